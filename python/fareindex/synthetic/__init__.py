"""Seeded synthetic input for the demo, the tests and the benchmark."""
