"""The text that the book is, and how it is read where it leaves room."""

from collections.abc import Iterator, Sequence

from booklet.rules.modu2022.modes import LEGS_LOWERED, Mode, unit_of
from booklet.rules.ship import Ship
from booklet.text import Figure, Phrase, phrase


def texts(ship: Ship) -> list[Phrase]:
    return [
        phrase(
            "Rules for the Classification, Construction and Equipment of Mobile Offshore Drilling "
            "Units and Fixed Offshore Platforms, Part IV “Stability”, 2022"
        )
    ]


def readings(ship: Ship) -> list[Phrase]:
    return []


def of_the_unit(ship: Ship, modes: Sequence[Mode]) -> Iterator[Phrase]:
    unit = unit_of(ship)
    yield phrase(
        "Each criterion is checked about its own worst axis (1.4.2.1), found to within 1°. "
        "She is free to trim across the inclination. Where no trim holds her and she turns about "
        "the other axis, the curve ends, as it does at the flooding angle."
    )
    yield phrase(
        "The areas without roll run from upright. For 3.1.5.1 a list of up to 0.5° about any axis "
        "counts as upright."
    )
    if unit.roll_from == "upright":
        yield phrase(
            "Area C of Fig. 3.1.1-1 begins at the roll amplitude to windward of upright, which is "
            "stricter than a roll from φ_1: to be compared with the printed figure."
        )
    else:
        yield phrase(
            "Area C of Fig. 3.1.1-1 begins at the roll amplitude to windward of φ_1, as the "
            "designer states: to be compared with the printed figure."
        )
    yield phrase(
        "The variances of her roll and of the relative motion at her openings (3.1.4) are the "
        "designer’s, and hold for every loading of a mode."
    )
    yield phrase(
        "In 3.1.3 the flooding angle, its opening and the metacentric height are those of one "
        "axis, and the worst axis governs."
    )
    yield phrase(
        "In 3.1.3 nothing is taken off φ_f for an opening that is higher than it is far from the "
        "axis, and is still 0.6 m above the water at 15°."
    )
    if any(each.extremes for each in unit.movable):
        yield phrase(
            "The operating cases have each movable load where it leaves the least margin of KG "
            "(2.2.1), with ballast that keeps her upright."
        )
    if lowered := next((mode for mode in modes if mode.name == LEGS_LOWERED), None):
        yield phrase(
            "For 3.2.2.1.2 the legs are lowered by {drop} m, which immerses 30 % of their length "
            "at the deepest draught of that mode.",
            drop=Figure(lowered.legs_lowered, 2),
        )
        if unit.survival is None:
            yield phrase(
                "No survival condition afloat is checked: she must stand on her legs or find "
                "shelter before the wind exceeds that of transit (1.2.2)."
            )
    if unit.survival and unit.survival.alternative:
        yield phrase(
            "In survival 3.2.1.3 takes the place of both ratios of areas. The waterplane’s inertia "
            "and r are about the axis in question, and the cap of 2.44 m is on h_2."
        )
