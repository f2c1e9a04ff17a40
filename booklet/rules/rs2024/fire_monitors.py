"""Fire monitors, where they differ."""

from booklet.rules.rs2018 import fire_monitors


class FireMonitorsChapter(fire_monitors.FireMonitorsChapter):
    pass
