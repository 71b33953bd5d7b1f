"""A grid of cells to a batch of subjects: find the header, name the columns, read the rows."""
