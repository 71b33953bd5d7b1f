"""The command `takeoff`: lengths and counts from the models, amounts for each metre, and their sums."""
