"""Spectra as documents give them, and as meters and people write them in tables."""
