"""The tables and drawings for 1.7: a passage outside her area of navigation."""

__all__: list[str] = []
