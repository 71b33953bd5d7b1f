"""Delimited text, in any encoding, to a grid."""
