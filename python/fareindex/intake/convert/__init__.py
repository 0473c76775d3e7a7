"""From a table and its mapping to the contract's rows, in SQL."""
