"""What a stow on deck adds to her windage, for the pages that describe it."""

from collections.abc import Sequence

from booklet.rules.ship import Exposure
from booklet.statics.windage import Lateral
from booklet.vessel.schema import Item


def added_windage(exposure: Exposure, stow: Sequence[Item]) -> Lateral:
    """At her least draught, and without ice."""
    sail = exposure.sail
    return sail.lateral(sail.least, stow, iced=False) + -sail.lateral(sail.least, (), iced=False)
