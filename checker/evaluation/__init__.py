"""Rules over columns to findings and verdicts; waivers; traces."""
