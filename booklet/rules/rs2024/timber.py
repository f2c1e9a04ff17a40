"""Timber on deck, where they differ."""

from booklet.rules.rs2018 import timber


class TimberChapter(timber.TimberChapter):
    pass
