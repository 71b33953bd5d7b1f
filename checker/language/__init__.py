"""Parse, type-check and evaluate expressions."""
