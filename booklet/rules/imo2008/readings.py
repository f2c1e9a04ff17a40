"""The text of imo-2008, and how it is read."""

from booklet.rules.rs2018 import readings as registers
from booklet.rules.ship import Ship
from booklet.text import Phrase, phrase


def _alone(ship: Ship) -> bool:
    return len(ship.file.books) == 1


def texts(ship: Ship) -> list[Phrase]:
    code = phrase(
        "IMO, International Code on Intact Stability, 2008 (2008 IS Code). Its clauses are cited "
        "with the letter of their part"
    )
    form = phrase(
        "Russian Maritime Register of Shipping, Part IV “Stability”, 2024: only for the methods "
        "of calculation, the light ship, the loading conditions and the form of this booklet. "
        "Its criteria are NOT checked"
    )
    return [code, form, *registers.subdivision(ship)] if _alone(ship) else [code]


def readings(ship: Ship) -> list[Phrase]:
    shared = [each for each in registers.readings(ship) if each != registers.ROLL]
    stated = [
        phrase(
            "The figures of the IS Code are taken from secondary sources, and are to be compared "
            "with its printed text. Its loading conditions, free surfaces, windage and mass of "
            "ice are taken as Part IV has them."
        ),
        phrase(
            "Under the IS Code the wind is that of the open sea in every area. The roll amplitude "
            "uses the moulded draught amidships, and KG and GM corrected for free surfaces. It is "
            "not rounded, and r has no upper limit."
        ),
    ]
    if ship.ices:
        stated.append(phrase("Under the IS Code ice adds nothing to the windage area (B 6)."))
    return shared + stated
