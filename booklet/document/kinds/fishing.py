"""The tables and drawings for 3.5: fishing vessels."""

from booklet.document import vocabulary
from booklet.document.facts.formulas import written
from booklet.document.facts.operation import ballast_of
from booklet.document.facts.ship import at_sea, said
from booklet.document.figures.canvas import INK
from booklet.document.figures.two_views import CARGO, two_views, waterline
from booklet.document.figures.view import View
from booklet.document.outline import Drawing
from booklet.document.table import NUMBER, Column, Row, Table, columns, figures, words
from booklet.document.tables.cases import case_number
from booklet.language import translated
from booklet.quantities import UNITS
from booklet.reports.fishing import FishingReport
from booklet.results import CaseResult, Load, Results
from booklet.text import Figure, Phrase, Words, phrase

__all__ = [
    "ballast",
    "catch_table",
    "deck_catch",
    "formulas",
    "hatches",
    "hoisting",
    "loads",
    "loads_plan",
    "on_the_grounds",
    "stores",
    "superseded",
    "worst_icing",
]

PLAN = 32.0  # mm: the most that her breadth takes on the drawing
AT_THE_MARK = 0.01  # m


def _report(results: Results) -> FishingReport:
    assert results.reports.fishing is not None
    return results.reports.fishing


def superseded(results: Results) -> list[str]:
    """She has no Cargo Securing Manual (Appendix 1, 3.4.1.11). Her cases are not one voyage with
    one cargo, so the general paragraph does not see a change of ballast between them."""
    return ["weights.securing", *["ballast.none"] * bool(ballast(results))]


def deck_catch(results: Results) -> float | None:
    keys = results.vessel.fishing
    return None if not keys or keys.deck_catch is None else sum(i.mass for i in keys.deck_catch)


def _groups(results: Results) -> list[tuple[Phrase, list[Load]]]:
    if (keys := results.vessel.fishing) is None:
        return []
    groups = [
        (title, [*map(Load.of, items)])
        for title, items in (
            (phrase("The most fish on deck"), keys.deck_catch),
            (phrase("Wet nets"), keys.nets),
            (phrase("Full supply of ice and salt"), keys.ice_and_salt),
        )
        if items
    ]
    if (derrick := keys.derrick) and _report(results).grounds:
        name = translated(phrase("Load on the derrick"))
        hook = Load("item", None, name, derrick.load, derrick.x, derrick.y, derrick.height)
        groups.append((phrase("At the derrick’s head"), [hook]))
    return groups


def loads(results: Results) -> Table:
    rows, count, keys = [], 0, ("mass", "lcg", "tcg", "vcg")
    for title, group in _groups(results):
        rows.append(Row([title], "heading"))
        for number, load in enumerate(group, start=count + 1):
            rows.append(Row([Figure(number, 0), load.name, *figures(load, keys)]))
        count += len(group)
    heads = [NUMBER, words(phrase("Item"), 5), *columns(*keys)]
    return Table("fishing-loads", phrase("Masses that fishing puts on board"), heads, rows)


def loads_plan(results: Results) -> Drawing:
    report, breadth = _report(results), results.vessel.dimensions.breadth
    holds = {row.hold for row in report.catch.stowed} if report.catch else set()
    opened = report.grounds.hatches if report.grounds else ()

    def paint(side: View, plan: View) -> None:
        for key, views in results.outlines.spaces.items():
            if key in holds:
                side.fill(views.profile, CARGO)
                plan.fill(views.plan, CARGO)
        waterline(side, results, results.vessel.dimensions.summer_draught, 0.0)
        every = (load for _, group in _groups(results) for load in group)
        for number, load in enumerate(every, start=1):
            side.fill([load.outline] if load.outline else [], CARGO)
            for view, across in ((side, load.vcg), (plan, load.tcg)):
                view.line([load.lcg], [across], width=0, marker="o", markerfacecolor=INK)
                if view is plan and abs(across) > breadth / 2:  # the row of labels would cross it
                    view.text(load.lcg, across, str(number), (2.2, 0))
                else:
                    view.point_to(load.lcg, across, str(number))
        side.finish(all_above=True)
        plan.finish(all_above=True)
        for opening in results.vessel.openings or ():
            x, y, z = opening.at
            if opening.key in opened:
                for view, places in ((side, [z]), (plan, [y, -y] if opening.mirrored else [y])):
                    along = [x] * len(places)
                    view.line(along, places, width=0, marker="s", markerfacecolor="white")

    caption = phrase("Fish holds (shaded), masses by number, and □ hatches open while fishing")
    reach = max((abs(load.tcg) for _, group in _groups(results) for load in group), default=0.0)
    outboard = max(reach / breadth - 0.5, 0.0) * PLAN
    return two_views(
        results, "fishing-plan", caption, 6, 9 + outboard, 3 + outboard, paint, heights=(52, PLAN)
    )


def catch_table(results: Results) -> Table:
    catch = _report(results).catch
    assert catch is not None
    keys, rows = ["level", "mass", "lcg", "tcg", "vcg", *["fsm"] * catch.liquid], []
    for hold in results.vessel.holds:
        if own := [row for row in catch.stowed if row.hold == hold.key]:
            rows.append(Row([vocabulary.coded(hold.id, hold.title)], "heading"))
            rows += [Row([Figure(row.per_cent, 0), *figures(row, keys)]) for row in own]
    heads = [Column(phrase("Catch"), UNITS["%"]), *columns(*keys)]
    return Table("catch", phrase("The catch in the holds"), heads, rows)


def _on_the_grounds(results: Results) -> list[CaseResult]:
    grounds = _report(results).grounds
    regimes = [each.id for each in results.regimes if grounds and each.service == grounds.regime]
    return [case for case in at_sea(results) if case.regime in regimes]


def on_the_grounds(results: Results) -> list[str]:
    return [case.id for case in _on_the_grounds(results)]


def hatches(results: Results) -> list[Words]:
    """Each, with the least heel at which it floods her in her table at the load line."""
    grounds = _report(results).grounds
    assert grounds is not None
    rows = [row for each in results.services if each.id == grounds.regime for row in each.angles]
    summer = results.vessel.dimensions.summer_draught
    rows = [row for row in rows if abs(row.draught - summer) < AT_THE_MARK]
    found: list[Words] = []
    for opening in results.vessel.openings or ():
        if opening.key in grounds.hatches:
            name = vocabulary.coded(opening.id, opening.title)
            angles = [angle for row in rows if (angle := row.by_opening[opening.key]) is not None]
            least = Figure(min(angles, default=0.0) // 1, 0)
            at = phrase("{name}: at the load line it floods at {angle}°", name=name, angle=least)
            found.append(at if angles else name)
    return found


def hoisting(results: Results) -> dict[str, Words]:
    """In the condition on the grounds that lists the most."""
    keys, cases = results.vessel.fishing, _on_the_grounds(results)
    worst = max(cases, key=lambda case: abs(case.heel or 0.0), default=None)
    if not (keys and keys.derrick and worst and worst.heel is not None):
        return {}
    return {"number": case_number(results, worst), "heel": said("heel", abs(worst.heel))}


def stores(results: Results) -> dict[str, Words]:
    """From the grounds home, with the full catch."""
    catch, cases = _report(results).catch, {case.id: case for case in results.floated}
    if not (catch and catch.homeward):
        return {}
    leaving, arriving = (cases[key] for key in catch.homeward)
    return {
        "first": case_number(results, leaving),
        "last": case_number(results, arriving),
        "before": said("kg", leaving.kg_corrected),
        "after": said("kg", arriving.kg_corrected),
    }


def ballast(results: Results) -> list[Phrase]:
    return [
        phrase(
            "in condition {number}, {tanks}",
            number=case_number(results, case),
            tanks=vocabulary.listed(tanks),
        )
        for case in at_sea(results)
        if (tanks := ballast_of(results, case))
    ]


def worst_icing(results: Results) -> dict[str, Words]:
    margins = [
        (case.kg_max - case.kg_corrected, case)
        for case in at_sea(results)
        if case.iced and case.kg_max is not None
    ]
    margin, case = min(margins, key=lambda pair: pair[0], default=(0.0, None))
    if case is None or margin < 0:
        return {}
    return {"number": case_number(results, case), "margin": said("kg_margin", margin)}


def formulas(results: Results) -> list[Phrase]:
    grounds = _report(results).grounds
    assert grounds is not None
    found = []
    if grounds.gustiness is not None:
        roll, gust = Figure(grounds.roll, 0), Figure(1 + grounds.gustiness, 2)
        found.append(written("θ_1r = {roll}°;     l_w2 = {gust}·l_w1", roll=roll, gust=gust))
    if grounds.derrick_moment:
        moment = Figure(grounds.derrick_moment, 1)
        found.append(written("GZ = KN − KG_c·sin θ − {moment}·cos θ / Δ", moment=moment))
    return found
