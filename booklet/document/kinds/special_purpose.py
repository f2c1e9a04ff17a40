"""The tables and drawings for 3.6: special purpose ships."""

__all__: list[str] = []
