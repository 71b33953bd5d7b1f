"""Workbooks that hold one document, such as a laboratory test, with a row for each value."""
