"""For those who write rules: examples, mutation, starters, schemas and the reference."""
