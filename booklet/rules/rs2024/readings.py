"""The text of rs-2024, and the readings of it that touch a ship."""

from booklet.rules.rs2018 import readings as earlier
from booklet.rules.rs2018.weather import WIND
from booklet.rules.ship import Ship
from booklet.text import Figure, Phrase, phrase

PART_IV = phrase(
    "Russian Maritime Register of Shipping, Rules for the Classification and Construction of "
    "Sea-Going Ships, 2024, Part IV “Stability”"
)


def texts(ship: Ship) -> list[Phrase]:
    return [PART_IV, *earlier.subdivision(ship)]


def readings(ship: Ship) -> list[Phrase]:
    stated = earlier.readings(ship)
    if ship.file.ship.wind_pressure is not None:
        stated.append(
            phrase(
                "The 2024 edition gives no addition for gusts in area R3. That of Circular Letter "
                "No. 314-26-1044c, {gustiness}, is taken.",
                gustiness=Figure(WIND["R3"][1], 2),
            )
        )
    if ship.file.ship.early_maximum:
        stated.append(
            phrase(
                "The designer states that she is allowed the criteria of 2.2.3 of 2024 for the "
                "angle of the maximum lever. If the 2008 IS Code covers her, that must be agreed "
                "with the Administration too."
            )
        )
    if ship.vessel.tables.windage:
        stated.append(
            phrase(
                "The 2024 edition measures the windage lever to the centre of the underwater "
                "profile. It does not provide for half the draught in its place."
            )
        )
    if ship.file.openings:
        stated.append(
            phrase(
                "Which openings are open is the designer’s statement. Vents of machinery, "
                "passenger and closed ro-ro spaces and of the emergency generator room must be "
                "among them (1.4.5.3 of 2024)."
            )
        )
    return stated
