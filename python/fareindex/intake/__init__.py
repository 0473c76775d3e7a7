"""Taking users' files in: a reader for each format, and then loading."""
