"""Closed solids cut by a plane. Knows no ship."""
