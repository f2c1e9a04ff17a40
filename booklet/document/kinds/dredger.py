"""The tables and drawings for 3.8: dredgers."""

__all__: list[str] = []
