"""The report as a workbook: the user's own rows, marked up."""
