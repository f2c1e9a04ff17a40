"""4.4: berth-connected ships."""

from booklet.rules.chapter import Chapter


class BerthConnectedChapter(Chapter):
    name, keys = "berth", ("berth_connected",)
