"""Find the band tables in a sheet, and read what their labels say."""
