"""The vessel file: its schema, and its readers."""
