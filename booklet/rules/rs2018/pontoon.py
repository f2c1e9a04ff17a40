"""4.2: pontoons."""

from booklet.rules.chapter import Chapter


class PontoonChapter(Chapter):
    name, keys = "pontoon", ("pontoon",)
