"""A result to each output format."""
