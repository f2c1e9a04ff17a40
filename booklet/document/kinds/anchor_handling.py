"""The tables and drawings for Appendix 3, section 1: anchor handling."""

__all__: list[str] = []
