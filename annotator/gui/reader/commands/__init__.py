"""Read mode's rows of the action table. A dialog is imported when it is first opened."""
