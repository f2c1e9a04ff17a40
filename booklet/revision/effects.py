"""What followed for the ship as a whole, and for each of her loading cases."""

from collections.abc import Iterator
from dataclasses import replace

from booklet.document import vocabulary
from booklet.document.table import CENTRE
from booklet.document.tables.case_form import LAST_TABULATED_HEEL
from booklet.document.vocabulary import YES_NO
from booklet.quantities import QUANTITIES, Quantity
from booklet.results import AnyCase, Results
from booklet.revision import unit
from booklet.revision.changes import Change, Kind, figure_change
from booklet.revision.interpolation import Series, largest
from booklet.revision.verdicts import (
    LIGHT_SHIP,
    case_pairs,
    case_title,
    check_pairs,
    check_quantity,
)
from booklet.revision.wording import stating
from booklet.text import Words, phrase

CASE_KEYS = (
    *("displacement", "draught", "draught_aft", "draught_fore", "trim", "heel", "lcg", "tcg", "kg"),
    *("free_surface_moment", "free_surface_correction", "kg_corrected", "kg_max", "gm"),
    "flooding_angle",
)
WEATHER_KEYS = ("windage_area", "windage_lever", "pressure", "lw1", "roll", "a", "b")
# The results' keys that QUANTITIES knows by another name, or not at all.
NAMED = {
    "free_surface_moment": QUANTITIES["fsm"],
    "moment": replace(QUANTITIES["fsm"], name=phrase("Largest free surface moment")),
    "gm_used": replace(QUANTITIES["gm"], name=phrase("Metacentric height adopted")),
    "probable_error": replace(QUANTITIES["gm"], name=phrase("Probable error")),
}


def quantity(key: str) -> Quantity:
    return NAMED.get(key) or QUANTITIES[key]


def _figures(
    kind: Kind,
    path: str,
    group: Words,
    keys: tuple[str, ...],
    old: object,
    new: object,
    of: Words | None = None,
) -> Iterator[Change]:
    for key in keys:
        name = of and vocabulary.listed([of, quantity(key).name], ": ")
        values = getattr(old, key, None), getattr(new, key, None)
        yield from figure_change(kind, f"{path}.{key}", group, quantity(key), *values, name)


def ship(old: Results, new: Results) -> Iterator[Change]:
    was, now = old.lightship, new.lightship
    yield from _figures("ship", "lightship", LIGHT_SHIP, ("mass", *CENTRE), was, now)
    if was.inclining and now.inclining:
        path, test = "lightship.inclining", phrase("Inclining test")
        means = was.inclining.gm, now.inclining.gm
        name = phrase("Mean of the good readings")
        yield from figure_change("ship", f"{path}.gm", test, "gm", *means, name)
        keys = ("probable_error", "gm_used")
        yield from _figures("ship", path, test, keys, was.inclining, now.inclining)
    summer = phrase("Summer load line")
    yield from _figures("ship", "summer", summer, ("displacement",), old.summer, new.summer)
    before, after = (each.summer.displacement - each.lightship.mass for each in (old, new))
    yield from figure_change("ship", "summer.deadweight", summer, "deadweight", before, after)
    yield from _spaces(old, new)
    yield from _buoyant(old, new)
    for regime in dict.fromkeys(row.regime for row in (*new.ice, *old.ice)):
        before, after = (sum(r.mass for r in each.ice if r.regime == regime) for each in (old, new))
        path, title = f"ice.{regime}.mass", vocabulary.regime(new, regime)
        yield from figure_change("ship", path, phrase("Mass of ice"), "mass", before, after, title)
    yield from _ballasting(old, new)
    if units := unit.reports(old, new):
        yield from unit.whole(*units)


def _spaces(old: Results, new: Results) -> Iterator[Change]:
    earlier = {(space.id, space.content is None): space for space in old.spaces}
    surfaces = [{row.tank: row for row in each.free_surfaces} for each in (old, new)]
    for space in new.spaces:
        is_hold = space.content is None
        path = f"{'holds' if is_hold else 'tanks'}.{space.id}"
        group = phrase("Cargo spaces") if is_hold else phrase("Tanks")
        title, was = vocabulary.coded(space.id, space.name), earlier.get((space.id, is_hold))
        keys = ("capacity", *CENTRE) if was else ("capacity",)
        yield from _figures("ship", path, group, keys, was, space, title)
        before, after = (each.get(space.id) for each in surfaces)
        if after and not is_hold:
            yield from _figures("ship", path, group, ("moment",), before, after, title)
            counted = bool(before and before.in_combination), after.in_combination
            if counted[0] != counted[1]:
                name = vocabulary.listed([title, phrase("design combination")], ": ")
                shown = YES_NO[counted[0]], YES_NO[counted[1]]
                yield Change("ship", f"{path}.in_combination", *counted, group, name, shown)


def _buoyant(old: Results, new: Results) -> Iterator[Change]:
    earlier = {part.id: part for part in old.buoyant}
    for part in new.buoyant:
        if (was := earlier.get(part.id)) and was.counted != part.counted:
            path, group = f"buoyant.{part.id}.counted", phrase("In the cross-curves")
            shown = was.reason, part.reason
            yield Change("ship", path, was.counted, part.counted, group, part.name, shown)


def _ballasting(old: Results, new: Results) -> Iterator[Change]:
    """The tanks that are to be filled or emptied at sea, by the case that she then comes to."""
    was, now = ({step.later: step for step in each.ballasting} for each in (old, new))
    titles = {"filled": phrase("tanks filled"), "emptied": phrase("tanks emptied")}
    for later in now | was:
        for key, title in titles.items():
            before, after = (sorted(getattr(each.get(later), key, ())) for each in (was, now))
            if before != after:
                path, name = f"ballasting.{later}.{key}", vocabulary.listed([later, title], ": ")
                shown = ", ".join(before) or None, ", ".join(after) or None
                yield Change("ship", path, before, after, phrase("Ballasting at sea"), name, shown)


def cases(old: Results, new: Results) -> Iterator[Change]:
    for was, now in case_pairs(old, new):
        yield from _case(was, now, old, new)
    earlier, later = ({case.id: case for case in each.cases} for each in (old, new))
    for name, case in (earlier | later).items():
        if not (name in earlier and name in later):
            keys = ("displacement", "kg_corrected", "gm")
            brief = {key: value for key in keys if (value := getattr(case, key)) is not None}
            before, after = (None, brief) if name in later else (brief, None)
            shown = (None, stating(brief)) if name in later else (stating(brief), None)
            title = phrase("Loading condition")
            yield Change("case", f"cases.{name}", before, after, case_title(case), title, shown)


def _case(was: AnyCase, now: AnyCase, old: Results, new: Results) -> Iterator[Change]:
    path, title = f"cases.{now.id}", case_title(now)
    units = unit.reports(old, new)  # her curve abeam is not the one that she prints
    keys = tuple(key for key in CASE_KEYS if not (units and key == "flooding_angle"))
    figures = list(_figures("case", path, title, keys, was, now))
    yield from figures
    # Criteria that tie may change places for no cause.
    if was.limiting != now.limiting and any(each.path.endswith(".kg_max") for each in figures):
        titles: dict[str | None, Words] = {c.id: c.title for c in (*old.criteria, *new.criteria)}
        shown, name = (
            (titles.get(was.limiting), titles.get(now.limiting)),
            phrase("Limiting criterion"),
        )
        yield Change("case", f"{path}.limiting", was.limiting, now.limiting, title, name, shown)
    before, after = (
        Series.of(
            "heel",
            [
                (None, lever.heel, lever.gz)
                for lever in case.gz
                if lever.heel <= LAST_TABULATED_HEEL
            ],
        )
        for case in (was, now)
    )
    if units:
        yield from unit.case(*units, now, title)
    else:
        yield from largest("case", f"{path}.gz", title, QUANTITIES["gz"], [({}, before, after)])
    yield from _figures("case", f"{path}.weather", title, WEATHER_KEYS, was.weather, now.weather)
    for named, (first, second) in check_pairs(was, now).items():
        check = second or first
        assert check
        measure, own = check_quantity(check, new, old), f"{path}.checks.{named}"
        names = measure.name, vocabulary.listed([measure.name, phrase("— its limit")], " ")
        # Of a range, a check holds the nearer end, and may go over to the other.
        turned = first and second and first.sense != second.sense
        for key, name in zip(("value",) if turned else ("value", "limit"), names, strict=False):
            values = getattr(first, key, None), getattr(second, key, None)
            yield from figure_change("case", f"{own}.{key}", title, measure, *values, name)
    if now.clause:
        yield from _loads(path, title, was, now)


def _loads(path: str, title: Words, was: AnyCase, now: AnyCase) -> Iterator[Change]:
    """The cargo, stores and ballast that the program found for a standard case."""
    first, second = (
        sorted(load.id or "" for load in case.loads if load.content == "ballast" and load.mass > 0)
        for case in (was, now)
    )
    if first != second:
        shown = ", ".join(first) or None, ", ".join(second) or None
        yield Change("case", f"{path}.ballast", first, second, title, phrase("Ballast"), shown)
    masses: dict[str, list[float]] = {}
    names: dict[str, Words] = {}
    for side, case in enumerate((was, now)):
        for load in case.loads:
            if load.kind in ("item", "tank"):
                key = load.id or load.name.en
                masses.setdefault(key, [0.0, 0.0])[side] += load.mass
                names[key] = vocabulary.coded(load.id if load.kind == "tank" else None, load.name)
    for key, (before, after) in masses.items():
        own = f"{path}.loads.{key}.mass"
        name = vocabulary.listed([QUANTITIES["mass"].name, names[key]], ": ")
        yield from figure_change("case", own, title, "mass", before, after, name)
