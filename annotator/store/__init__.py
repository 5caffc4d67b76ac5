"""The project file: its schema, migrations and queries."""
