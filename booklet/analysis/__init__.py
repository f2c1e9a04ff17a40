"""The pipeline: a Vessel and her rule book to Results."""
