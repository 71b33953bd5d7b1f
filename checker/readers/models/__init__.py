"""Piping models in PCF files, to the components of each line."""
