"""A rules engine and specification checker for pipe acoustics."""
