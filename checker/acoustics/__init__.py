"""Primitives that an expression cannot state: band conversion and curve shifting."""
