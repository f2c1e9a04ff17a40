"""The tables and drawings for 3.7: tugs."""

__all__: list[str] = []
