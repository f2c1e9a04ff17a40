"""The tables and drawings for 3.9: ships under 24 m."""

__all__: list[str] = []
