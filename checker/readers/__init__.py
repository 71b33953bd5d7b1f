"""One reader for each sort of file, found through one registry."""
