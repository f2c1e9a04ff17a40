"""A boat to her design category."""
