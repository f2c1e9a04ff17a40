"""Mesh and CAD files to closed solids: a reader for each format, and the repairs."""
