"""Typed text to numbers with units; levels; spectra."""
