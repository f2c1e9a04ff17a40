"""Dry cargo ships, where they differ."""

from booklet.rules.rs2018 import dry_cargo


class DryCargoChapter(dry_cargo.DryCargoChapter):
    pass
