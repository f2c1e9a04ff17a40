"""The tables and drawings for 4.4: berth-connected ships."""

from booklet.document.facts.ship import Values, from_keel
from booklet.document.table import Cell, Column, Row, Table, columns, figure, words
from booklet.document.tables.cases import case_number
from booklet.quantities import Quantity
from booklet.reports.berth import BerthConnectedReport, Moored
from booklet.results import CaseResult, Results
from booklet.text import Figure, phrase

__all__ = ["by_draught", "decks", "gust_in", "heels", "superseded", "zones"]

MOMENT = Quantity(phrase("Heeling moment of the gust"), "M_v", "kN·m", 0, "up")
LEVER = Quantity(phrase("Heeling lever of the gust"), "l_v", "m", 4, "up")
HEEL = Quantity(phrase("Heel under the gust, with any list"), "θ_v", "deg", 2)
LIMITS = (
    Quantity(phrase("Angle of deck edge immersion"), "θ_d", "deg", 2, "down"),
    Quantity(phrase("Angle at which the fender is immersed"), "θ_n", "deg", 2, "down"),
    Quantity(phrase("Angle at which the middle of the bilge emerges"), "θ_b", "deg", 2, "down"),
    Quantity(phrase("Permissible heel at the berth"), "θ_p", "deg", 2, "down"),
)


def _report(results: Results) -> BerthConnectedReport:
    assert results.reports.berth
    return results.reports.berth


def superseded(results: Results) -> list[str]:
    """What is for a ship under way stays only if she has a passage to make."""
    always = [
        "bridge.rules",
        "use.deck-cargo",
        "limits.least-draughts",
        "limits.visibility",
        "limits.area",
    ]
    under_way = [
        *("general.seamanship", "ballast.weather", "sea.following", "sea.icing", "sea.no-icing"),
        *("sea.southern-icing", "sea.half-icing"),
    ]
    no_cargo = ["general.shifting", "weights.securing", "use.no-deck-cargo"]
    vessel = results.vessel
    laden = vessel.holds or vessel.deck_cargo
    always += ["limits.bow"] * (not vessel.operating_limits.greatest_draught_fore)
    return always + under_way * (not vessel.passage) + no_cargo * (not laden)


def decks(results: Results) -> Table:
    keys = results.vessel.berth_connected
    assert keys
    rows = [
        Row(
            [
                deck.title,
                Figure(min(deck.capacity, keys.most), 0),
                figure("mass", min(deck.capacity, keys.most) * keys.person_mass),
                figure("lcg", deck.lcg),
                figure("tcg", deck.tcg),
                figure("vcg", deck.level + _report(results).standing),
            ]
        )
        for deck in keys.decks
    ]
    heads = [
        words(phrase("Deck open to persons"), 4),
        Column(phrase("Persons, at most"), width=1.5),
        *columns("mass", "lcg", "tcg", "vcg"),
    ]
    return Table("berth-decks", phrase("Persons allowed on each deck"), heads, rows)


def _wind(found: Moored) -> list[Cell]:
    wind = found.gust
    return [figure(MOMENT, wind.moment), figure(LEVER, wind.lever)] if wind else [None, None]


def _limits(found: Moored) -> list[Cell]:
    angles = found.angles.deck, found.angles.fender, found.angles.bilge, found.permissible
    return list(map(figure, LIMITS, angles))


def heels(results: Results) -> Table:
    found, rows = _report(results).cases, []
    for case in results.cases:
        check = next((each for each in case.checks if each.id == "berth_heel"), None)
        if check and case.id in found:
            cells = [*_wind(found[case.id]), *_limits(found[case.id]), figure(HEEL, check.value)]
            rows.append(Row([case_number(results, case), *cells], "" if check.passed else "failed"))
    heads = [Column(phrase("No."), width=0.6), *columns(MOMENT, LEVER, *LIMITS, HEEL)]
    return Table("berth-heels", phrase("Heel under the gust in her conditions"), heads, rows)


def by_draught(results: Results) -> list[Table]:
    titles = {regime.id: regime.title for regime in results.regimes}
    return [
        Table(
            f"berth-{regime}",
            phrase("The gust and the permissible heel: {regime}", regime=titles[regime]),
            columns("keel_draught", "displacement", MOMENT, LEVER, *LIMITS),
            [
                Row(
                    [
                        from_keel(results, row.draught),
                        figure("displacement", row.displacement),
                        *_wind(row),
                        *_limits(row),
                    ]
                )
                for row in rows
            ],
        )
        for regime, rows in _report(results).tables.items()
    ]


def zones(results: Results) -> Table | None:
    """Of the condition with the largest moment."""
    found = _report(results).cases
    winds = [(c, wind) for c in results.cases if c.id in found and (wind := found[c.id].gust)]
    if not winds:
        return None
    case, wind = max(winds, key=lambda pair: pair[1].moment)
    rows = [
        Row(
            [
                Figure(zone.bottom, 0),
                figure("pressure", wind.pressure * zone.factor),
                figure("windage_area", zone.area),
                figure("windage_lever", zone.lever),
                Figure(2 * wind.pressure * zone.factor * zone.area * zone.lever / 1000, 0),
            ]
        )
        for zone in wind.zones
    ]
    heads = [
        Column(phrase("Foot of the zone, above the water"), phrase("m"), width=2),
        *columns("pressure", "windage_area", "windage_lever", MOMENT),
    ]
    caption = phrase("The gust in condition {number}, by zone", number=case_number(results, case))
    return Table("berth-zones", caption, heads, rows)


def gust_in(results: Results, case: CaseResult) -> Values:
    """Empty if it was not evaluated."""
    found = _report(results).cases.get(case.id)
    if not (found and found.gust):
        return {}
    return {
        "moment": figure(MOMENT, found.gust.moment) or "",
        "lever": figure(LEVER, found.gust.lever) or "",
    }
