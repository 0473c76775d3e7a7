"""The evidence that a benchmark's committee needs, and the record of what it decides."""
