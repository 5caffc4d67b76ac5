"""Small widgets, and their colours, fonts and icons."""
