"""The tables and drawings for 3.12: ships of river-sea navigation."""

__all__: list[str] = []
