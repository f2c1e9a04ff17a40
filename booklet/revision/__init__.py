"""Two Results compared: what changed, its report as a PDF, and the change bars of a reissue."""

from booklet.revision.changes import Change, Comparison
from booklet.revision.comparison import compare

__all__ = ["Change", "Comparison", "compare"]
