"""An open engine for air-travel benchmarks."""

__version__ = "0.1.0"
