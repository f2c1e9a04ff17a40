"""The tables and drawings for 3.1: passenger ships."""

__all__: list[str] = []
