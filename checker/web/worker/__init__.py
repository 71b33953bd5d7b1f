"""The process that does the work of one tab: it edits the project, checks it, and draws the page."""
