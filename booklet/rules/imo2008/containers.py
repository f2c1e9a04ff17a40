"""Containers, where they differ."""

from booklet.rules.rs2018 import containers


class ContainersChapter(containers.ContainersChapter):
    pass
