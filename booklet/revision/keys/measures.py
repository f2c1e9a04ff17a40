"""A key's own name, with the unit and the digits of a quantity like it."""

from dataclasses import replace

from booklet.quantities import QUANTITIES, Quantity
from booklet.text import Phrase


def like(key: str, name: Phrase) -> Quantity:
    return replace(QUANTITIES[key], name=name, symbol="")


def metres(name: Phrase) -> Quantity:
    return like("draught", name)


def tonnes(name: Phrase) -> Quantity:
    return like("mass", name)


def ratio(name: Phrase, decimals: int) -> Quantity:
    return Quantity(name, "", "", decimals)
