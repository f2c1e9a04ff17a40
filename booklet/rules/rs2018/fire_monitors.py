"""1.6.4: fire monitors."""

from booklet.rules.chapter import Chapter


class FireMonitorsChapter(Chapter):
    name, keys = "fire_monitors", ("fire_monitors",)
