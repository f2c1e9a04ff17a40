"""The tables and drawings for 3.3: timber on deck."""

__all__: list[str] = []
