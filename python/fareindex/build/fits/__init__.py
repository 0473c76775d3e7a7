"""The solvers that dbt's Python models call. SQL gives them their sums."""
