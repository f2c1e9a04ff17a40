"""3.4: tankers."""

from booklet.rules.chapter import Chapter


class TankerChapter(Chapter):
    name, keys = "tanker", ("tanker",)
