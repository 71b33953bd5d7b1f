"""Text tables and workbooks to grids of cells, with no idea yet of what the cells mean."""
