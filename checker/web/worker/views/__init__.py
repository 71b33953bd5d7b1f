"""What each screen shows. A view gives the values for the template of the same name."""
