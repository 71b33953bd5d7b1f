"""Files to typed columns that remember where each value came from."""
