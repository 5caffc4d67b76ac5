"""Read mode's dialogs."""
