"""The tables and drawings for 1.6.4: fire monitors."""

__all__: list[str] = []
