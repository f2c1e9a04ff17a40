"""The tables and drawings for 4.4: berth-connected ships."""

__all__: list[str] = []
