"""3.13: fire monitors. It is 1.6.4 of 2018, under a new number."""

from booklet.rules.rs2018 import fire_monitors


class FireMonitorsChapter(fire_monitors.FireMonitorsChapter):
    clause = "3.13.2"
