"""3.10: containers."""

from booklet.rules.chapter import Chapter


class ContainersChapter(Chapter):
    name, keys = "containers", ("containers",)
