"""Flooding, by RD 31.60.27-85: of one case, and for the graphs of any."""
