"""The project file: schema, migrations and queries."""
