"""What reaches her owner: the safety signs (section 8) and the figures for the manual (Annex F)."""

from functools import partial

from booklet.boat_results import BoatResults
from booklet.document.boat import pictograms, terms
from booklet.document.boat.drawings import numbered_plan
from booklet.document.boat.masses import LIGHT, MAXIMUM_LOAD
from booklet.document.boat.terms import amount, line, sheet
from booklet.document.boat.verdict import attained
from booklet.document.figures.canvas import Canvas
from booklet.document.figures.view import View, bounds
from booklet.document.outline import Drawing
from booklet.document.table import Column, Row, Table, words
from booklet.document.vocabulary import NOT_SUPPLIED, listed
from booklet.quantities import KNOT, UNITS
from booklet.reports.boat import SignId
from booklet.text import Figure, Phrase, Words, phrase

__all__ = [
    "capsize_sign",
    "helm_sign",
    "limited_areas",
    "manual_masses",
    "named",
    "reefing_wind",
    "sign_sizes",
    "signs",
    "stays_afloat",
]

PLAN_LENGTH, PLAN_BREADTH = 120.0, 45.0  # mm, at most, on the sign at the helm
IN_VIEW, AT_THE_HELM = phrase("where it is well seen"), phrase("at each helm")
AT_THE_AREA = phrase("at each way into the area")
# The standard's figure for each sign, and where the sign goes.
SIGNS: dict[SignId, tuple[str, Phrase]] = {
    "no-access": ("5", AT_THE_AREA),
    "limited-access": ("6", AT_THE_AREA),
    "crew-areas": ("7", AT_THE_HELM),
    "capsize-or-swamping": ("8", IN_VIEW),
    "gunwale": ("9", phrase("where it is seen on boarding")),
    "capsize": ("10a", IN_VIEW),
    "capsize-cabin": ("10b", IN_VIEW),
    "reef-at-wind": ("14a", phrase("at the main helm")),
    "reef-before-water": ("14b", phrase("at the main helm")),
}
NO_ACCESS = phrase("No access")
LEGENDS: dict[SignId, Phrase] = {
    "no-access": NO_ACCESS,
    "capsize-or-swamping": phrase("The boat may capsize or be swamped"),
    "gunwale": phrase("No sitting on the gunwale"),
    "capsize": phrase("The boat may capsize!"),
    "capsize-cabin": phrase("The boat may capsize and trap those inside!"),
    "reef-before-water": phrase(
        "Reef before water comes aboard: once swamped, she may not recover"
    ),
}
# Table 8: the distance, m; the heights of the symbol, the capitals and the small letters, mm.
SIZES = (
    (0.6, 20.0, 2.4, 1.7),
    (1.2, 20.0, 4.8, 3.4),
    (1.8, 30.0, 7.2, 5.1),
    (2.4, 40.0, 9.6, 6.9),
    (2.4, 50.0, 12.0, 8.6),
)


def named(_: BoatResults, names: tuple[Words, ...]) -> Words:
    return listed(names, "; ") if names else NOT_SUPPLIED


def limited_areas(results: BoatResults) -> list[Words]:
    said: list[Words] = []
    for area in results.vessel.boat.crew_areas:
        if area.limit:
            most = phrase(
                "{area}: persons, at most {most}", area=area.title, most=terms.count(area.limit)
            )
            said.append(listed([most, phrase("on each side")], " ") if area.mirrored else most)
    return said


def reefing_wind(results: BoatResults) -> Words:
    """Rounded down, so that she is reefed in time."""
    uses = results.boat.uses
    options = (each for use in uses for each in (use.governing, attained(results, use)) if each)
    winds = (each.reefing_wind for each in options)
    if (speed := next(filter(None, winds), None)) is None:
        return phrase("… (not evaluated)")
    metres = terms.with_unit(amount(speed, "m/s", "down"), "m/s")
    knots = terms.with_unit(amount(speed / KNOT, "kn", "down"), "kn")
    return Phrase("{metres} ({knots})", {"metres": metres, "knots": knots})


def _free(area: Words) -> Words:
    return listed([area, phrase("no limit")], ": ")


def _legends(results: BoatResults, sign: SignId) -> list[list[Words]]:
    """The lines of each plate of that kind."""
    boat = results.vessel.boat
    if sign == "limited-access":
        return [[each] for each in limited_areas(results)]
    if sign == "crew-areas":
        aboard = phrase("Persons aboard at most: {most}", most=terms.count(boat.crew))
        shut = [listed([NO_ACCESS, each], ": ") for each in boat.no_access]
        limits = iter(limited_areas(results))
        areas = [
            listed([Figure(number, 0), next(limits) if area.limit else _free(area.title)], " — ")
            for number, area in enumerate(boat.crew_areas, start=1)
        ]
        return [[aboard, *areas, *shut]]
    if sign == "reef-at-wind":
        return [
            [phrase("Reef when the apparent wind reaches {speed}", speed=reefing_wind(results))]
        ]
    return [[LEGENDS[sign]]]


def _plates(results: BoatResults, sign: SignId, caption: Words | None = None) -> list[Drawing]:
    figure, place = SIGNS[sign]
    forbids = sign == "no-access"
    caption = caption or phrase(
        "The sign of the standard’s Figure {figure}, with symbol {symbol}. It goes {place}",
        figure=figure,
        symbol="P004" if forbids else "W001",
        place=place,
    )
    drawings = []
    for number, legend in enumerate(_legends(results, sign)):
        height = max(28.0, pictograms.LINE * (2 * len(legend) + 1))
        draw = partial(pictograms.plate, legend=legend, forbids=forbids)
        drawings.append(Drawing(f"sign:{sign}:{number}", caption, min(height, 150.0), draw))
    return drawings


def _wanted(results: BoatResults) -> set[SignId]:
    """With those of the option that gives her a lower category than is sought."""
    lower = (attained(results, use) for use in results.boat.uses if not results.complies)
    return {*results.boat.signs, *(sign for option in lower if option for sign in option.signs)}


def signs(results: BoatResults) -> list[Drawing]:
    wanted = _wanted(results)
    return [each for sign in SIGNS if sign in wanted for each in _plates(results, sign)]


def helm_sign(results: BoatResults) -> Drawing | None:
    """Figure 7, which 6.5.1.7 offers instead of a sign at every area that is barred or limited."""
    if not _wanted(results) & {"no-access", "limited-access"}:
        return None
    (plate,), outlines = _plates(results, "crew-areas"), results.boat.outlines
    if outlines is None:
        return plate
    left, bottom, right, top = extent = bounds(outlines.plan)
    scale = min(PLAN_LENGTH / (right - left), PLAN_BREADTH / (top - bottom))
    below = (top - bottom) * scale + pictograms.MARGIN
    corner = (pictograms.WIDTH - (right - left) * scale) / 2, pictograms.MARGIN

    def draw(canvas: Canvas) -> None:
        pictograms.plate(canvas, _legends(results, "crew-areas")[0], forbids=False, below=below)
        numbered_plan(results, View(canvas, extent, corner, scale, flipped=True), outlines)

    return Drawing(plate.id, plate.caption, plate.height + below, draw)


def capsize_sign(results: BoatResults) -> Drawing | None:
    """F.2 g shows it in the manual under 6.9 too, where the boat herself carries Figure 8."""
    if _wanted(results) & {"capsize", "capsize-cabin"}:
        return None
    boat = results.vessel.boat
    sign: SignId = "capsize-cabin" if boat.cabin or boat.habitable else "capsize"
    return _plates(results, sign, phrase("The sign of the standard’s Figure F.3"))[0]


def stays_afloat(results: BoatResults) -> bool:
    """F.2 h says so of every boat under 7.7; it is printed only of one that has shown it."""
    options = (attained(results, use) for use in results.boat.uses)
    inverted = any(option and option.option == 11 for option in options)
    return inverted or "floats-swamped" in results.boat.manual


def sign_sizes(_: BoatResults) -> Table:
    rows = [
        Row([listed([sign, Figure(far, 1)], " "), *(Figure(each, 1) for each in heights)])
        for sign, (far, *heights) in zip("≤≤≤≤>", SIZES, strict=True)
    ]
    heads = [words(listed([phrase("Seen from"), UNITS["m"]]))]
    names = phrase("Symbol of the sign"), phrase("Capitals"), phrase("Small letters")
    heads += [Column(name, UNITS["mm"]) for name in names]
    return Table("sign-sizes", phrase("Least heights on a sign"), heads, rows)


def manual_masses(results: BoatResults) -> Table:
    found = results.boat.masses
    rest = found.maximum_load - found.fixed_liquids
    rows = [
        line(phrase("Load that the builder recommends at most (ISO 14946)"), "", "kg", rest),
        line(phrase("Liquids in fixed tanks"), "", "kg", found.fixed_liquids),
        line(MAXIMUM_LOAD, "m_L", "kg", found.maximum_load),
        line(phrase("Empty craft"), "m_EC", "kg", found.empty),
        line(LIGHT, "m_LC", "kg", found.light),
        line(phrase("Heaviest outboard engine"), "", "kg", found.outboard),
    ]
    note = phrase("All her standard equipment is taken to be aboard.")
    return sheet("manual-masses", phrase("Masses for which she is assessed"), rows, notes=[note])
