"""The tables and drawings for 3.2: dry cargo ships."""

__all__: list[str] = []
