"""The airline stock index: its inputs, its base, and the run that loads and builds it."""
