"""Special purpose ships, where they differ."""

from booklet.rules.rs2018 import special_purpose


class SpecialPurposeChapter(special_purpose.SpecialPurposeChapter):
    pass
