"""Appendix 1, 2.1.11 and 4.1.2.4: the timber load lines, for the table and the drawings."""

from booklet.results import Results
from booklet.text import Phrase, Text, phrase

TIMBER_LOAD_LINE = phrase("Timber load line")


def timber_marks(results: Results) -> list[tuple[Phrase, Text, float, bool]]:
    """From the deepest: the name, the letters, the moulded draught, and whether in fresh water."""
    lines = results.vessel.timber.load_line if results.vessel.timber else None
    if lines is None:
        return []
    marks = [
        (
            phrase("Timber tropical, in fresh water"),
            Text("ЛТП", "LTF"),
            lines.tropical_fresh,
            True,
        ),
        (phrase("Timber summer, in fresh water"), Text("ЛП", "LF"), lines.fresh, True),
        (phrase("Timber tropical"), Text("ЛТ", "LT"), lines.tropical, False),
        (phrase("Timber summer"), Text("ЛЛ", "LS"), lines.summer, False),
        (phrase("Timber winter"), Text("ЛЗ", "LW"), lines.winter, False),
        (
            phrase("Timber winter, North Atlantic"),
            Text("ЛЗСА", "LWNA"),
            lines.winter_north_atlantic,
            False,
        ),
    ]
    given = [(name, letters, draught, fresh) for name, letters, draught, fresh in marks if draught]
    return sorted(given, key=lambda mark: -mark[2])
