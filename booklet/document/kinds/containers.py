"""The tables and drawings for 3.10: containers."""

__all__: list[str] = []
