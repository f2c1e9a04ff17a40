"""Two Results compared."""
