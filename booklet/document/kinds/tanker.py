"""The tables and drawings for 3.4: tankers."""

__all__: list[str] = []
