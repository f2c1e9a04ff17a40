"""3.3: timber on deck."""

from booklet.rules.chapter import Chapter


class TimberChapter(Chapter):
    name, keys = "timber", ("timber",)
