"""The Buckwalter tables and what is added to them, compiled into stems."""
