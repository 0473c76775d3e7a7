"""From a table to a mapping: which column takes each role, or why that cannot be told."""
