"""The text that the book is, and how it is read where it leaves room."""

from booklet.rules.ship import Ship
from booklet.text import Phrase, phrase


def texts(ship: Ship) -> list[Phrase]:
    return [
        phrase(
            "Rules for the Classification, Construction and Equipment of Mobile Offshore Drilling "
            "Units and Fixed Offshore Platforms, Part IV “Stability”, 2022"
        )
    ]


def readings(ship: Ship) -> list[Phrase]:
    return []
