"""Compare two revisions by meaning."""
