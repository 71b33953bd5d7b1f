"""XLSX, XLSB, XLS and ODS workbooks to grids."""
