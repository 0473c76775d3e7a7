"""One module for each file format. Each yields a `Table`, and no format is known beyond this package."""
