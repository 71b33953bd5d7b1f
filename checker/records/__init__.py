"""Typed columns that remember where each value came from, and inheritance."""
