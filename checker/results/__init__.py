"""The whole result as typed objects: all that any report says."""
