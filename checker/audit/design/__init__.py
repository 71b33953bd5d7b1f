"""Choose a class and a system for each line, by running the rules on each that could serve."""
