"""Rules over records to outcomes, and traces of them."""
