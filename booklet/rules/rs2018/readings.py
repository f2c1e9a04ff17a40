"""The texts that make up rs-2018, and the readings of them that touch a ship."""

from booklet.rules.methods.buoyancy import SMALL
from booklet.rules.methods.editions import under_circular_1335
from booklet.rules.ship import Ship
from booklet.text import Figure, Phrase, phrase


def texts(ship: Ship) -> list[Phrase]:
    listed = [
        phrase(
            "Russian Maritime Register of Shipping, Rules for the Classification and Construction "
            "of Sea-Going Ships, 2018, Part IV “Stability”"
        ),
        phrase("Circular Letter No. 314-26-1044c of 2 October 2017 (wind pressures)"),
        phrase("Circular Letter No. 314-08-1112c of 26 March 2018"),
    ]
    if under_circular_1335(ship.file):
        listed.append(
            phrase(
                "Circular Letter No. 314-30-1335c of 21 February 2020, which was written for the "
                "2020 edition and is applied here to that of 2018"
            )
        )
    return listed + subdivision(ship)


def subdivision(ship: Ship) -> list[Phrase]:
    text = phrase("Part V “Subdivision”, through the limit of damage stability")
    return [text] if ship.vessel.damage_limit else []


ROLL = phrase(
    "The roll amplitude (2.1.5) uses the moulded draught amidships, and KG and GM corrected for "
    "free surfaces. It is rounded to a whole degree."
)


def readings(ship: Ship) -> list[Phrase]:
    file = ship.file
    stated = [
        *_sources(ship),
        phrase(
            "Areas run from the angle of equilibrium to limits measured from upright. For every "
            "criterion the curve ends at the angle of down-flooding (1.4.9.2)."
        ),
        *[ROLL] * (ship.length >= SMALL or "dry-cargo" in file.ship.types),
        phrase(
            "The light ship is exempt from every criterion that does not name it (1.1.3). Docking "
            "is held to GM alone."
        ),
    ]
    if not file.standard_cases:
        stated.append(
            phrase(
                "The loading conditions are the designer’s. The program has not checked that they "
                "include those which the Rules require."
            )
        )
    if file.dimensions.length is None:
        stated.append(
            phrase("The length between perpendiculars stands in for the rules’ length L.")
        )
    if file.deck_edge is None and ship.vessel.hull and not file.tables.deck_edge_angle:
        stated.append(
            phrase(
                "The deck edge is found from the hull. Its angle of immersion is that of the first "
                "of its points to reach the water, anywhere between the perpendiculars."
            )
        )
    if file.ship.wind_pressure is not None:
        stated.append(
            phrase(
                "The wind pressure for area R3, {pressure} Pa, is the designer’s. The factor S is "
                "that of the other restricted areas.",
                pressure=Figure(file.ship.wind_pressure, 0),
            )
        )
    if ship.ices and file.ice_surfaces is None:
        stated.append(
            phrase(
                "The iced decks are all the surfaces of the model that face upward above the "
                "summer waterline. A windage part whose breadth is not given has no deck."
            )
        )
    if ship.ices and not file.framing_ice:
        stated.append(
            phrase("No open deck is taken to be framed outside, which would hold more ice.")
        )
    if file.subdivision == "not-required":
        stated.append(phrase("The designer states that Part V “Subdivision” does not apply."))
    elif file.subdivision is None:
        stated.append(
            phrase(
                "It is not stated whether Part V “Subdivision” applies. The permissible KG takes "
                "no account of damage stability."
            )
        )
    else:
        stated.append(
            phrase("The damage stability limit is the designer’s input, and is used at every trim.")
        )
    return stated


def _sources(ship: Ship) -> list[Phrase]:
    """What her form and her spaces were taken from."""
    tables, stated = ship.vessel.tables, []
    if tables.kn:
        stated.append(
            phrase(
                "The curve of each loading case comes from the approved cross-curves: linearly "
                "between their displacements and trims, and by a cubic spline between their "
                "heels. It ends where they end, at {end}°. With a list both sides are checked.",
                end=Figure(tables.heels[-1], 0),
            )
        )
        stated.append(
            phrase(
                "The angle of the maximum lever depends on the slope of the curve between those "
                "heels, which the tables do not give. Where that angle limits KG, the permissible "
                "KG may be out by some {error} m either way: compare it with her approved booklet.",
                error=Figure(0.2, 1),
            )
        )
    else:
        stated.append(
            phrase(
                "The curve of each loading case is computed from the hull, free to trim, with the "
                "case’s own centre of gravity. With a list or an asymmetry both sides are checked, "
                "and the worse governs each criterion."
            )
        )
    if trims := ship.file.tables.valid_trim:
        stated.append(
            phrase(
                "The designer states that the approved tables hold for trims from {least} to "
                "{greatest} m. Beyond the tabulated trims the nearest table is used.",
                least=Figure(trims[0], 2),
                greatest=Figure(trims[1], 2),
            )
        )
    if tables.windage:
        stated.append(
            phrase(
                "The windage is read from its approved table by the draught amidships. Where that "
                "gives no centre of the underwater profile, half the draught is taken. Deck cargo "
                "is added to it."
            )
        )
        if ship.vessel.hull is None and "waterline_length" not in tables.windage:
            stated.append(
                phrase("The length between perpendiculars stands in for that of the waterline.")
            )
    if calibrated := [tank.key for tank in ship.file.tanks if tank.key in tables.calibrations]:
        stated.append(
            phrase(
                "Tanks known by their calibration tables: {count}. Their correction to GZ is "
                "δh·sin θ, and none of them is left out as small (1.4.7.7).",
                count=Figure(len(calibrated), 0),
            )
        )
    return stated
