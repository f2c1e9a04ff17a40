"""The tables and drawings for 4.2: pontoons."""

__all__: list[str] = []
