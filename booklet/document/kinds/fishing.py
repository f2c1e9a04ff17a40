"""The tables and drawings for 3.5: fishing vessels."""

__all__: list[str] = []
