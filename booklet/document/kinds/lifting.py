"""The tables and drawings for Appendix 3, section 3: lifting."""

__all__: list[str] = []
