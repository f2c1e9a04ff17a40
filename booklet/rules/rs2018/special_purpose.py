"""3.6: special purpose ships."""

from booklet.rules.chapter import Chapter


class SpecialPurposeChapter(Chapter):
    name, keys = "special_purpose", ("special_purpose",)
