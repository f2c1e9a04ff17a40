"""The PDF as an archive: what is attached to it, and whether that still gives its figures."""
