"""3.1: passenger ships."""

from booklet.rules.chapter import Chapter


class PassengersChapter(Chapter):
    name, keys = "passenger", ("passengers",)
