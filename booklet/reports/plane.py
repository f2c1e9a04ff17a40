"""Lines in a plane, as the reports give them for drawing."""

Points = tuple[tuple[float, float], ...]
Ring = Points  # of a closed outline
