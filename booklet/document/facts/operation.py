"""Appendix 1, 3.4: the figures in the guidance on operating her."""

import math
from itertools import groupby

from booklet.document import vocabulary
from booklet.document.facts.ship import (
    Values,
    at_sea,
    closed_openings,
    has_dry_cargo,
    has_least_kg,
    has_limits,
    said,
)
from booklet.document.tables.cases import case_number, criterion_title, restrictions
from booklet.results import Ballasting, CaseBeyondTables, CaseResult, Results
from booklet.text import Figure, Phrase, Words, phrase

__all__ = [
    *("ballasting", "bridge_rules", "case_remarks", "deck_cargo_ballast", "flooded_hold"),
    *("ice_mass", "keel_effect", "light_correction", "light_ship", "listing_moment"),
    *("raised_weight", "roll_periods", "stores_effect", "stores_order", "worst_slack"),
]

SMALL_SHIP = 500.0  # t: a lighter one is told of 1 t raised by 1 m, and not 10 t by 10 m
UPRIGHT = 0.05  # degrees: a smaller list prints as none


def _afloat(results: Results, case: CaseResult) -> Phrase:
    keel = results.vessel.dimensions.keel_thickness
    values = {
        "fore": said("draught", case.draught_fore + keel),
        "aft": said("draught", case.draught_aft + keel),
        "trim": said("trim", case.trim),
        "gm": said("gm", case.gm),
    }
    if case.heel is None:
        heel = phrase("capsizes")
    elif abs(case.heel) < UPRIGHT:
        heel = phrase("is upright")
    else:
        side = vocabulary.SIDES["starboard" if case.heel > 0 else "port"]
        heel = phrase("lists {angle}° to {side}", angle=said("heel", abs(case.heel)), side=side)
    return phrase(
        "draws {fore} m forward and {aft} m aft (trim {trim} m), has a GM of {gm} m, and {heel}",
        heel=heel,
        **values,
    )


def light_ship(results: Results) -> Phrase:
    if isinstance(results.light, CaseBeyondTables):
        return phrase("The light ship is outside her approved tables, which give no trim for her.")
    return phrase("The light ship {afloat}.", afloat=_afloat(results, results.light))


def ballast_of(results: Results, case: CaseResult) -> list[Words]:
    ballast = {tank.key for tank in results.vessel.tanks if tank.content == "ballast"}
    return [
        phrase("{tank} ({mass} t)", tank=load.id or "", mass=Figure(load.mass, 1))
        for load in case.loads
        if load.kind == "tank" and load.id in ballast and load.mass
    ]


def light_correction(results: Results) -> Words:
    if results.righted is None:
        return ""
    values: Values = {
        "tanks": vocabulary.listed(ballast_of(results, results.righted), "; "),
        "afloat": _afloat(results, results.righted),
    }
    if results.light.heel is not None and abs(results.light.heel) < UPRIGHT:
        return phrase("To correct her trim, take ballast in {tanks}. She then {afloat}.", **values)
    return phrase(
        "To correct her trim and list, take ballast in {tanks}. She then {afloat}.", **values
    )


def stores_order(results: Results) -> list[Phrase]:
    stored = {load.id for stores in results.stores[:1] for load in stores.loads if load.mass}
    lines = []
    for content, title in vocabulary.CONTENTS.items():
        tanks = [t for t in results.vessel.tanks if t.content == content and t.key in stored]
        turns = groupby(sorted(tanks, key=lambda tank: tank.use_order), lambda tank: tank.use_order)
        names = [" + ".join(tank.key for tank in turn) for _, turn in turns]
        if names:
            lines.append(vocabulary.listed([title, " → ".join(names)], ": "))
    return lines


def stores_effect(results: Results) -> list[Phrase]:
    cases = {case.id: case for case in results.floated}
    voyages = [
        (case, cases[arrival])
        for case in results.floated
        if case.id.endswith("-100") and (arrival := case.id.removesuffix("0")) in cases
    ]
    return [
        phrase(
            "from condition {first} to condition {last}, the corrected KG goes from {before} to "
            "{after} m, and the trim from {trim_before} to {trim_after} m",
            first=case_number(results, first),
            last=case_number(results, last),
            before=said("kg", first.kg_corrected),
            after=said("kg", last.kg_corrected),
            trim_before=Figure(first.trim, 2),
            trim_after=Figure(last.trim, 2),
        )
        for first, last in voyages
    ]


def _ballasting(results: Results, step: Ballasting) -> Phrase:
    cases = {case.id: case for case in results.cases}
    work = [phrase("empty {tanks}", tanks=", ".join(step.emptied))] * bool(step.emptied)
    work += [phrase("fill {tanks}", tanks=", ".join(step.filled))] * bool(step.filled)
    sentences = [
        phrase(
            "Between conditions {earlier} and {later}, {work} before the stores fall below "
            "{stores} %. Otherwise the criterion “{criterion}” is not met.",
            earlier=case_number(results, cases[step.earlier]),
            later=case_number(results, cases[step.later]),
            work=vocabulary.listed(work, "; "),
            stores=Figure(step.least_stores, 0),
            criterion=criterion_title(results, step.criterion),
        )
    ]
    if step.most_stores is None:
        sentences.append(
            phrase(
                "Done all at once at that moment, it would break another limit: do it by stages "
                "as the stores are used, and check each stage."
            )
        )
    elif step.most_stores < 100:
        sentences.append(
            phrase(
                "Do not do it with more than {stores} % of the stores on board.",
                stores=Figure(step.most_stores, 0),
            )
        )
    if step.complies_meanwhile:
        slack = phrase(
            "While a tank or a pair is slack, her GM falls to {gm} m, and she meets the criteria.",
            gm=said("gm", step.gm_meanwhile),
        )
    else:
        slack = phrase(
            "While those tanks are slack she does not meet the criteria: do it in shelter."
        )
    return vocabulary.listed([*sentences, slack], " ")


def ballasting(results: Results) -> list[Phrase]:
    return [_ballasting(results, step) for step in results.ballasting]


def deck_cargo_ballast(results: Results) -> Phrase:
    loaded = [case for case in at_sea(results) if any(load.outline for load in case.loads)]
    alike: dict[str, tuple[Phrase, list[Words]]] = {}
    for case in loaded:
        if ballast := ballast_of(results, case):
            tanks = vocabulary.listed(ballast)
            alike.setdefault(str(tanks), (tanks, []))[1].append(case_number(results, case))
    patterns = [
        phrase("in condition {number}, {tanks}", number=numbers[0], tanks=tanks)
        if len(numbers) == 1
        else phrase(
            "in conditions {numbers}: {tanks}", numbers=vocabulary.listed(numbers), tanks=tanks
        )
        for tanks, numbers in alike.values()
    ]
    advice = phrase(
        "With heavy cargo on deck, or light cargo below, fill the lowest ballast tanks first, in "
        "pairs, and count their mass against the deadweight."
    )
    if patterns:
        typical = phrase(
            "The typical conditions take: {patterns}.", patterns=vocabulary.listed(patterns, "; ")
        )
    elif loaded:
        typical = phrase("The typical conditions with deck cargo need no ballast.")
    else:
        return advice
    return vocabulary.listed([advice, typical], " ")


def case_remarks(results: Results, case: CaseResult) -> list[Phrase]:
    """3.5.5.20: ballasting on her voyage, and the stowage of her deck cargo."""
    found = [_ballasting(results, step) for step in results.ballasting if step.earlier == case.id]
    if on_deck := [load for load in case.loads if load.outline and not load.of_work]:
        along, up = zip(*(point for load in on_deck for point in load.outline or ()), strict=True)
        name = (
            phrase("“{name}”", name=on_deck[0].name)
            if len(on_deck) == 1
            else phrase("the deck cargo")
        )
        found.append(
            phrase(
                "In this condition {name} lies between x = {aft} and {fore} m, and no higher "
                "than {top} m.",
                name=name,
                aft=said("x", min(along)),
                fore=said("x", max(along)),
                top=said("z", max(up)),
            )
        )
    return found


def worst_slack(results: Results) -> Values:
    row = max(results.free_surfaces, key=lambda row: row.moment, default=None)
    names = {space.id: space.name for space in results.spaces}
    light = _least_displacement(results)
    return {
        "tank": vocabulary.coded(row.tank, names[row.tank]) if row else "",
        "loaded": said("gm", row.moment / results.summer.displacement if row else None),
        "light": said("gm", row.moment / light if row else None),
        "displacement": Figure(light, 0),
    }


def _least_displacement(results: Results) -> float:
    return min((case.displacement for case in at_sea(results)), default=results.lightship.mass)


def raised_weight(results: Results) -> Values:
    light = _least_displacement(results)
    size = 1 if light < SMALL_SHIP else 10
    return {
        "mass": Figure(size, 0),
        "height": Figure(size, 0),
        "light": said("kg", size**2 / light),
        "displacement": Figure(light, 0),
        "loaded": said("kg", size**2 / results.summer.displacement),
    }


def listing_moment(results: Results) -> Values:
    case = min(at_sea(results) or results.floated, key=lambda case: case.gm, default=None)
    if case is None:
        return {"moment": vocabulary.OUTCOMES[None]}
    return {"moment": Figure(max(0.0, case.displacement * case.gm * math.tan(math.radians(1))), 1)}


def keel_effect(results: Results) -> Values:
    factors = [case.weather.roll_factors.k for case in results.cases if case.weather]
    return {"increase": Figure(math.ceil(100 * (1 / min(factors, default=1.0) - 1)), 0)}


def flooded_hold(results: Results) -> Values:
    """By the widest surface in the lowest metre of any hold."""
    floors = [row for row in results.holds if row.level <= 1.0]
    row = max(floors, key=lambda row: row.inertia, default=None)
    if row is None or not row.inertia:
        return {"hold": "", "loss": ""}
    name = next(space.name for space in results.spaces if space.id == row.tank)
    loss = results.vessel.water_density * row.inertia / results.summer.displacement
    return {"hold": name, "loss": Figure(loss, 2)}


def roll_periods(results: Results) -> Values:
    found = [case.weather.roll_factors.period for case in results.cases if case.weather]
    periods = [period for period in found if period is not None]
    return (
        {"shortest": Figure(min(periods), 1), "longest": Figure(max(periods), 1)} if periods else {}
    )


def ice_mass(results: Results) -> Values:
    """From the least to the most, by what she carries on deck."""
    names = {row.regime for row in results.ice}
    masses = [round(sum(row.mass for row in results.ice if row.regime == name)) for name in names]
    ends = dict.fromkeys([min(masses, default=0), max(masses, default=0)])
    return {"mass": vocabulary.listed([Figure(mass, 0) for mass in ends], "–")}


def bridge_rules(
    results: Results, manual: str, limits: str, closed: str, ballast: str
) -> list[Words]:
    """The arguments are references to those parts of the booklet."""
    rules: list[Words] = [
        phrase(
            "Work out Δ, the draughts and the corrected KG for departure and arrival (section "
            "{manual}), and compare KG with its permissible value (section {limits}).",
            manual=manual,
            limits=limits,
        ),
        phrase("Bring her upright, secure the cargo, and press up or empty the tanks not in use.")
        if has_dry_cargo(results)
        else phrase("Bring her upright, and press up or empty the ballast and stores not in use."),
    ]
    if not has_limits(results):
        rules.append(
            phrase("No permissible KG could be given: this booklet cannot be used to load her.")
        )
    if has_least_kg(results):
        rules.append(
            phrase(
                "With cargo, compare the uncorrected KG with KG_min: below it, waves are limited."
            )
        )
    if closed_openings(results):
        rules.append(phrase("Close the hatches and the openings of Table {table}.", table=closed))
    if results.ballasting:
        rules.append(
            phrase("Plan the ballast to be taken at sea (section {section}).", section=ballast)
        )
    barred = [case_number(results, case) for case in results.cases if not case.complies]
    if barred:
        numbers = vocabulary.listed(barred)
        rules.append(phrase("Do not load her as in these conditions: {numbers}.", numbers=numbers))
    restricted: dict[str, tuple[Phrase, list[Words]]] = {}
    for case in results.cases:
        for restriction in restrictions(results, case):
            restricted.setdefault(str(restriction), (restriction, []))[1].append(
                case_number(results, case)
            )
    rules += [
        phrase(
            "Conditions {numbers}, and those like them. {text}",
            numbers=vocabulary.listed(numbers),
            text=text,
        )
        for text, numbers in restricted.values()
    ]
    return rules
