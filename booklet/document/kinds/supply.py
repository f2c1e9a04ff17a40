"""The tables and drawings for 3.11: supply vessels."""

__all__: list[str] = []
