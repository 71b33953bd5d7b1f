"""A take-off to each output format."""
