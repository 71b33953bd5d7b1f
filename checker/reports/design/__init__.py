"""A design to each of its output formats."""
