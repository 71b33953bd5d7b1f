"""One result model to each output format."""
