"""The page of `acoustilint serve`: a server that guards it, and for each tab a worker that does its work."""
