"""What she has, and the ranges of her tables."""

from itertools import groupby, pairwise

from booklet.document import vocabulary
from booklet.document.table import figure
from booklet.results import CaseResult, Results
from booklet.text import Figure, Phrase, Words, phrase

__all__ = [
    *("closed_openings", "deck_cargo_area", "displacement_range", "frame_spacing", "from_keel"),
    *("has", "has_bilge_keels", "has_damage_limit", "has_half_stores", "has_least_kg"),
    *("has_limits", "has_load_line", "model_case", "perpendiculars", "steps_in_curves"),
    *("trim_limits", "trim_validity", "weather_limits_her"),
    *("approved_tables", "flooding_unknown", "no_flooding_angle"),
    *("has_criterion", "has_deck_cargo", "has_dry_cargo", "has_wind_pages", "pressure_varies"),
]

Values = dict[str, Words]


def said(key: str, value: float | None) -> Words:
    return figure(key, value) or vocabulary.NOT_SUPPLIED


def at_sea(results: Results) -> list[CaseResult]:
    return [case for case in results.floated if case.purpose in ("cargo", "ballast")]


def midship(results: Results) -> float:
    return results.vessel.dimensions.x_ap + results.vessel.dimensions.lpp / 2


def water_at(results: Results, draught: float, trim: float, x: float) -> float:
    """Above the baseline."""
    return draught + trim * (x - midship(results)) / results.vessel.dimensions.lpp


def has(results: Results, content: str) -> bool:
    return any(tank.content == content for tank in results.vessel.tanks)


def has_bilge_keels(results: Results) -> bool:
    """That are credited: not in an Arc class, nor with a sharp bilge."""
    hull, ice_class = results.vessel.hull, results.vessel.ship.ice_class or ""
    credited = hull.bilge == "round" and not ice_class.startswith("Arc")
    return credited and hull.keel_area > hull.bar_keel_area


def has_criterion(results: Results, name: str) -> bool:
    return any(each.id == name for each in results.criteria)


def has_deck_cargo(results: Results) -> bool:
    return bool(results.vessel.deck_cargo) or any(each.deck_cargo for each in results.regimes)


def has_dry_cargo(results: Results) -> bool:
    vessel = results.vessel
    cargoless = {"tanker", "passenger", "berth-connected", "other"}
    without = vessel.standard_cases and {*vessel.ship.types} <= cargoless
    vehicles = vessel.passengers and vessel.passengers.vehicles
    return bool(vessel.holds or vehicles or has_deck_cargo(results) or not without)


def has_wind_pages(results: Results) -> bool:
    """The acceleration criterion needs the roll, even with no weather criterion."""
    return has_criterion(results, "weather") or has_least_kg(results)


def pressure_varies(results: Results) -> bool:
    """Whether the wind pressure is to be read from the table of windage."""
    return any(row.pressure not in (None, results.wind.pressure) for row in results.windage)


def has_damage_limit(results: Results) -> bool:
    return results.vessel.subdivision not in (None, "not-required")


def has_half_stores(results: Results) -> bool:
    return any(case.id.endswith("-50") for case in results.cases)


def has_least_kg(results: Results) -> bool:
    return any(row.kg_min is not None for row in results.limits)


def has_limits(results: Results) -> bool:
    return any(row.kg_max is not None for row in results.limits)


def has_load_line(results: Results) -> bool:
    """Its marks are given, or her type must have them."""
    return results.vessel.load_line is not None or "load_line" in results.not_supplied


def weather_limits_her(results: Results) -> bool:
    limiting = [row.limiting for row in results.limits] + [case.limiting for case in results.cases]
    return "weather" in limiting or "steady_heel" in limiting


def steps_in_curves(results: Results) -> list[Phrase]:
    """1.4.9.3: each opening that floods one buoyant volume alone."""
    if results.vessel.tables.kn:
        return []
    parts = {part.id: part.name for part in results.buoyant if part.counted and part.confines}
    return [
        phrase(
            "Opening {opening} floods only “{part}”. From the heel at which it immerses, that "
            "volume is left out, and the curves have a step (1.4.9.3).",
            opening=opening.id or opening.title,
            part=parts[opening.leads_to],
        )
        for opening in results.vessel.openings or ()
        if opening.closure == "open" and opening.leads_to in parts
    ]


def approved_tables(results: Results) -> Words:
    """Those that stood in for a calculation; empty if none did."""
    vessel = results.vessel
    calibrated = vessel.tables.calibration or any(
        space.calibration for space in (*vessel.tanks, *vessel.holds)
    )
    tables = [
        (vessel.tables.hydrostatics, phrase("the hydrostatic particulars")),
        (vessel.tables.kn, phrase("the cross-curves")),
        (vessel.tables.windage, phrase("the windage")),
        (vessel.tables.flooding_angle, phrase("the angles of down-flooding")),
        (vessel.tables.deck_edge_angle, phrase("the angles of deck edge immersion")),
        (calibrated, phrase("the calibration of tanks and holds")),
    ]
    names = [name for given, name in tables if given]
    return vocabulary.listed(names) if names else ""


def flooding_unknown(results: Results) -> bool:
    vessel = results.vessel
    if vessel.tables.flooding_angle:
        return False
    return vessel.openings is None or (
        not vessel.hull.has_lines and any(each.closure == "open" for each in vessel.openings)
    )


def no_flooding_angle(results: Results) -> Phrase:
    if results.vessel.hull.has_lines:
        return phrase(
            "The openings were not supplied. The angle of down-flooding, and every criterion that "
            "depends on it, were NOT EVALUATED."
        )
    return phrase(
        "No table of the angle of down-flooding was supplied. Every criterion that depends on it "
        "was NOT EVALUATED."
    )


def design_moment(results: Results) -> float:
    """Of the free surfaces that count in every condition at sea."""
    return sum(row.moment for row in results.free_surfaces if row.in_combination)


def closed_openings(results: Results) -> bool:
    return any(opening.closure != "open" for opening in results.vessel.openings or ())


def model_case(results: Results) -> str | None:
    """The id of a case whose form has every item."""
    return next((case.id for case in [*at_sea(results), *results.floated]), None)


def from_keel(results: Results, moulded: float | None) -> Words:
    return said("keel_draught", moulded and moulded + results.vessel.dimensions.keel_thickness)


def perpendiculars(results: Results) -> Values:
    aft, lpp = results.vessel.dimensions.x_ap, results.vessel.dimensions.lpp
    return {
        "aft": said("x", aft),
        "midship": said("x", midship(results)),
        "fore": said("x", aft + lpp),
    }


def displacement_range(results: Results) -> Values:
    """That every table covers."""
    tables = [
        [row.displacement for row in rows if row.trim == trim]
        for rows in (results.kn, results.hydrostatics)
        for trim in results.trims
    ]
    clear = [row.draught for row in results.limits if not row.regime.endswith("ice")]
    return {
        "light": said("displacement", max(min(table) for table in tables if table)),
        "heavy": said("displacement", min(max(table) for table in tables if table)),
        "deepest": from_keel(results, max(clear, default=None)),
    }


def trim_range(results: Results) -> tuple[float, float]:
    """Over which the tables hold, and within her own limits."""
    size = results.vessel.dimensions
    reach = 0.005 * min(size.length or size.lpp, size.lpp)
    low, high = results.valid_trim or (min(-reach, *results.trims), max(reach, *results.trims))
    least, greatest = results.vessel.operating_limits.trim or (low, high)
    return max(low, least), min(high, greatest)


def trim_limits(results: Results) -> Values:
    least, greatest = trim_range(results)
    return {"least": Figure(least, 2), "greatest": Figure(greatest, 2)}


def trim_validity(results: Results) -> Phrase:
    least, greatest = (Figure(trim, 2) for trim in trim_range(results))
    if len(results.trims) == 1:
        return phrase(
            "The tables are for an even keel. They hold for trims from {least} to {greatest} m, "
            "and she may not sail outside that range.",
            least=least,
            greatest=greatest,
        )
    return phrase(
        "The hydrostatic particulars, cross-curves, angles and permissible KG are tabulated for "
        "trims of {trims} m. The method by hand says how to go between two of these. The tables "
        "hold for trims from {least} to {greatest} m, and she may not sail outside that range.",
        trims=vocabulary.listed([Figure(trim, 2) for trim in sorted(results.trims)], "; "),
        least=least,
        greatest=greatest,
    )


def deck_cargo_area(results: Results) -> Values:
    row = next((row for row in results.windage_parts if row.id == "deck-cargo"), None)
    return {
        "area": said("area", row.area if row else None),
        "centre": said("z", row.z if row else None),
    }


def frame_spacing(results: Results) -> Phrase:
    gaps = [(aft[0], fore[0], round(fore[1] - aft[1], 4)) for aft, fore in pairwise(results.frames)]
    runs = [[*run] for _, run in groupby(gaps, key=lambda gap: gap[2])]
    parts = [
        phrase(
            "{spacing} m from frame {aft} to {fore}",
            spacing=Figure(run[0][2], 3),
            aft=Figure(run[0][0], 0),
            fore=Figure(run[-1][1], 0),
        )
        for run in runs
    ]
    number, x = min(results.frames, key=lambda frame: abs(frame[0]))
    return phrase(
        "The frame spacing is {parts}. Frame {number} is at x = {x} m.",
        parts=vocabulary.listed(parts, "; "),
        number=Figure(number, 0),
        x=said("x", x),
    )
