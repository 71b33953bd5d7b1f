"""HTML tables and Excel 2003 XML to grids."""
