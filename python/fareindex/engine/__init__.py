"""Holds the name under which profiles load the dbt plugin."""
