"""Keys that take the place of what the program would find, and leave some of it out.

Each is the designer's right, and each flatters her stability, so each is a warning.
"""

import re

from booklet.vessel.report import Report
from booklet.vessel.schema import STORES, VesselFile
from booklet.vessel.wording import listed

LEAST_DECK = 0.5  # of L·B: under the deck area of the finest ship
DECK_CARGO_CASE = re.compile(r"deck-cargo-\d+(-ice)?")
ALWAYS_COUNTED = ("anti-heeling", "anti-roll")  # in the design combination, named or not


def warn_of_omissions(file: VesselFile, report: Report) -> None:
    """For a file that was read without a mistake."""
    _deck_ice(file, report)
    _small_windage(file, report)
    _deck_cargo(file, report)
    _combination(file, report)
    _drawn_together(file, report)


def _deck_ice(file: VesselFile, report: Report) -> None:
    if file.ice_surfaces is None or file.ship.icing == "none":
        return
    area = sum(surface.area for surface in file.ice_surfaces)
    plan = file.dimensions.lpp * file.dimensions.breadth
    if area < LEAST_DECK * plan:
        found = (
            f"only {area:g} m² of deck gathers ice, though L·B is {plan:.0f} m²"
            if area
            else "an empty list leaves her decks with no ice"
        )
        report.warn(
            ("ice_surfaces",),
            f"{found}: list every exposed deck, or remove the key to have them found",
        )


def _small_windage(file: VesselFile, report: Report) -> None:
    # A box is an idealised ship, and a part given by its area may stand for anything.
    itemised = any(part.area or part.surface not in ("solid", "round") for part in file.windage)
    if file.tables.windage:
        _tabulated_windage(file, report)
    elif not (file.windage_allowance or file.hull.box or file.hull.shapes or itemised):
        report.warn(
            ("windage_allowance",),
            "no part of `windage` is rails, lattice or rigging, so their wind and ice are left "
            "out: list them with their `surface`, or remove this key",
        )


def _tabulated_windage(file: VesselFile, report: Report) -> None:
    if file.windage:
        report.warn(
            ("windage",),
            "`tables.windage` replaces the whole windage, so these parts are only drawn and iced: "
            "see that the table includes them",
        )
    if not file.windage_allowance and file.ship.icing != "none":
        report.warn(
            ("windage_allowance",),
            "ice on rails and rigging then adds nothing to `tables.windage`: give the table for "
            "the continuous surfaces, and remove this key",
        )


def _deck_cargo(file: VesselFile, report: Report) -> None:
    if not file.deck_cargo:
        return
    for index, case in enumerate(file.cases):
        bare = case.items is not None and not any(item.outline for item in case.items)
        if bare and DECK_CARGO_CASE.fullmatch(case.key):
            report.warn(
                ("cases", index, "items"),
                "these replace `deck_cargo` and none has an `outline`, so the deck cargo's "
                "windage and ice are left out: give the item on deck its `outline`",
            )


def _combination(file: VesselFile, report: Report) -> None:
    named = file.free_surfaces.combination
    # With `ignore_small`, a liquid may be missing from a list because its tanks are small.
    if named is None or (named and file.free_surfaces.ignore_small):
        return
    counted = {*ALWAYS_COUNTED, *(tank.content for tank in file.tanks if tank.key in named)}
    if missing := {tank.content for tank in file.tanks if tank.variable} - counted:
        report.warn(
            ("free_surfaces", "combination"),
            f"it names no tank of {listed(sorted(missing))}, so the design free surface of "
            "1.4.7.3 is left out there: name a tank or pair for each liquid of variable "
            "filling, or remove the key to have them found",
        )


def _drawn_together(file: VesselFile, report: Report) -> None:
    if file.free_surfaces.combination is not None or not file.standard_cases:
        return
    turns: dict[tuple[str, int], list[str]] = {}
    for tank in file.tanks:
        if tank.variable and tank.content in STORES:
            turns.setdefault((tank.content, tank.use_order), []).append(tank.key)
    for keys in turns.values():
        if len(keys) > 2:
            report.warn(
                ("tanks",),
                f"{listed(keys)} are drawn on together, but with full stores only the largest tank "
                "or pair counts as slack (1.4.7.3): give each pair its own `use_order`, or name "
                "them all in `free_surfaces.combination`",
            )
