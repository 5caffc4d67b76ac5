"""The main window, and what stands around the page of a mode."""
