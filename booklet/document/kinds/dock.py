"""The tables and drawings for 4.3: floating docks."""

__all__: list[str] = []
