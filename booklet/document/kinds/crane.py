"""The tables and drawings for 4.1 of 2018: floating cranes and crane ships."""

__all__: list[str] = []
