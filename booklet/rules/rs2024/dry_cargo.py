"""3.2, where it differs."""

from booklet.rules.rs2018 import dry_cargo


class DryCargoChapter(dry_cargo.DryCargoChapter):
    def ballast_with_deck_cargo(self) -> bool:
        """3.2.3.1: she sails with none."""
        return False
