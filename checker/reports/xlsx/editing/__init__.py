"""Change an XLSX or XLSM workbook, and keep all that is not changed. Rows and columns count from 0."""
