"""What differs between two assessments of a boat, besides her inputs."""

from collections.abc import Iterator
from typing import Any

from booklet.boat_results import BoatResults
from booklet.document import vocabulary
from booklet.document.boat import parts, terms
from booklet.document.boat.masses import LIGHT, LOADED, MAXIMUM_LOAD, floated
from booklet.document.boat.owner import SIGNS
from booklet.document.vocabulary import YES_NO
from booklet.quantities import UNITS, Quantity
from booklet.reports.boat import BoatCheck, OptionResult
from booklet.revision.changes import Change, figure_change
from booklet.revision.verdicts import margin
from booklet.text import Phrase, Tagged, Words, phrase

BOAT = phrase("Boat")
# In place of what the comparison says of a ship.
WORDING = parts.WORDING | {
    "Loading condition": phrase("Option"),
    "A margin is by how much a value clears its limit. It shrank in n conditions; shown is the "
    "one that is left with the least.": phrase(
        "A margin is by how much a value clears its limit. It shrank in n of the options that "
        "govern; shown is the one that is left with the least."
    ),
    "The booklets are equal: no input differs, and no result by as much as "
    "a printed digit.": phrase(
        "The documents are equal: no input differs, and no result by as much as a printed digit."
    ),
}
RANKS = {None: 0, "D": 1, "C": 2}
MASSES = {
    "light": LIGHT,
    "maximum_load": MAXIMUM_LOAD,
    "loaded": LOADED,
    "arrival": phrase("Boat on arrival"),
}
AFLOAT = {
    "draught": (phrase("Draught at the middle of her length"), "m"),
    "trim": (phrase("Trim, negative by the stern"), "m"),
    "heel": (phrase("Angle of heel"), "deg"),
    "gm": (phrase("Corrected metacentric height"), "m"),
    "freeboard": (phrase("Freeboard amidships"), "m"),
    "downflooding_height": (phrase("Downflooding height"), "m"),
    "downflooding_angle": (phrase("Downflooding angle"), "deg"),
}


def _quantity(name: Phrase, unit: str) -> Quantity:
    return Quantity(name, "", unit if unit in UNITS else "", terms.DECIMALS.get(unit, 1))


def _options(results: BoatResults) -> dict[str, OptionResult]:
    return {terms.option_id(each): each for use in results.boat.uses for each in use.options}


def _governing(results: BoatResults) -> list[str]:
    return [terms.option_id(use.governing) for use in results.boat.uses]


def _title(option: OptionResult) -> Words:
    return Tagged(terms.option_id(option), phrase("Option"), after=True)


def _pairs(old: BoatResults, new: BoatResults) -> Iterator[tuple[str, OptionResult, OptionResult]]:
    earlier = _options(old)
    return ((name, earlier[name], now) for name, now in _options(new).items() if name in earlier)


def _checks(
    was: OptionResult, now: OptionResult
) -> Iterator[tuple[BoatCheck, BoatCheck | None, BoatCheck | None]]:
    """The one that names the pair, and then the pair."""
    before, after = ({check.id: check for check in each.checks} for each in (was, now))
    return ((check, before.get(name), after.get(name)) for name, check in (before | after).items())


def _verdict(
    path: str, group: Words, name: Words, values: list[Any], shown: list[Any], *, worse: bool
) -> Iterator[Change]:
    (old, new), (was, now) = values, shown
    if old != new:
        yield Change("verdict", path, old, new, group, name, (was, now), worse=worse)


def _outcome(
    path: str, group: Words, name: Words, *pair: BoatCheck | OptionResult | None
) -> Iterator[Change]:
    """What comes or goes is told only if it is not met."""
    if len({each.passed if each else True for each in pair}) > 1:
        old, new = (each.passed if each else None for each in pair)
        was, now = (vocabulary.OUTCOMES[each.passed] if each else None for each in pair)
        worse = pair[1] is not None and not new
        yield Change("verdict", path, old, new, group, name, (was, now), worse=worse)


def _crew(
    path: str, group: Words, name: Words, old: float | None, new: float | None
) -> Iterator[Change]:
    shown = [terms.persons(old), terms.persons(new)]
    return _verdict(path, group, name, [old, new], shown, worse=(new or 0) < (old or 0))


def _whole(old: BoatResults, new: BoatResults) -> Iterator[Change]:
    pair = old, new
    flags = [each.complies for each in pair]
    shown: list[Any] = [YES_NO[each] for each in flags]
    name = phrase("Reaches the category that is sought")
    yield from _verdict("complies", BOAT, name, flags, shown, worse=not new.complies)
    flags = [bool(each.not_supplied) for each in pair]
    shown = [YES_NO[each] for each in flags]
    yield from _verdict("draft", BOAT, phrase("Is marked DRAFT"), flags, shown, worse=flags[1])
    shown, worse = [old.category, new.category], RANKS[new.category] < RANKS[old.category]
    yield from _verdict("category", BOAT, phrase("Design category"), shown, shown, worse=worse)
    for category in ("C", "D"):
        name = vocabulary.listed([phrase("Largest crew in category"), category], " ")
        crews = (each.boat.largest_crew.get(category) for each in pair)
        yield from _crew(f"largest_crew.{category}", BOAT, name, *crews)
    chosen = [_governing(each) for each in pair]
    shown, name = [", ".join(each) for each in chosen], phrase("Options that govern")
    yield from _verdict("governing", BOAT, name, chosen, shown, worse=False)
    signs = [list(each.boat.signs) for each in pair]
    shown = [", ".join(SIGNS[sign][0] for sign in each) or None for each in signs]
    name, worse = phrase("Safety signs, by their figures"), not set(signs[1]) <= set(signs[0])
    yield from _verdict("signs", BOAT, name, signs, shown, worse=worse)


def verdicts(old: BoatResults, new: BoatResults) -> Iterator[Change]:
    yield from _whole(old, new)
    earlier, later = _options(old), _options(new)
    for name, option in (earlier | later).items():
        was, now = earlier.get(name), later.get(name)
        path, title = f"options.{name}", _title(option)
        if not (was and now):
            there = [was is not None, now is not None]
            shown, said = [YES_NO[each] for each in there], phrase("Is open to her")
            yield from _verdict(f"{path}.open", title, said, there, shown, worse=not now)
            continue
        yield from _outcome(f"{path}.passed", title, phrase("Result"), was, now)
        crews = was.largest_crew, now.largest_crew
        yield from _crew(f"{path}.largest_crew", title, phrase("Largest crew"), *crews)
        for check, *pair in _checks(was, now):
            yield from _outcome(f"{path}.checks.{check.id}.passed", title, check.title, *pair)


def margins(old: BoatResults, new: BoatResults) -> Iterator[Change]:
    """Those that shrank, in an option that governs or governed."""
    chosen = {*_governing(old), *_governing(new)}
    for name, was, now in _pairs(old, new):
        for check, before, after in _checks(was, now) if name in chosen else ():
            first, second = margin(before), margin(after)
            if first is not None and second is not None and second < first:
                path = f"options.{name}.checks.{check.id}.margin"
                quantity = _quantity(check.title, check.unit)
                yield from figure_change("margin", path, _title(now), quantity, first, second)


def effects(old: BoatResults, new: BoatResults) -> Iterator[Change]:
    """In kilograms, as her pages have them."""
    for key, title in MASSES.items():
        masses = getattr(old.boat.masses, key), getattr(new.boat.masses, key)
        quantity = _quantity(title, "kg")
        yield from figure_change("ship", f"masses.{key}", phrase("Masses"), quantity, *masses)
    quantity = _quantity(phrase("Buoyant volume V_B"), "m³")
    volumes = old.boat.flotation.volume, new.boat.flotation.volume
    yield from figure_change("ship", "flotation.volume", phrase("Flotation"), quantity, *volumes)
    earlier = dict(floated(old))
    for case in new.cases:
        after = dict(floated(new)).get(case.name)
        for key, named in AFLOAT.items():
            pair = getattr(earlier.get(case.name), key, None), getattr(after, key, None)
            path = f"cases.{case.id}.{key}"
            yield from figure_change("case", path, case.name, _quantity(*named), *pair)
    for name, was, now in _pairs(old, new):
        for check, *checks in _checks(was, now):
            limit = vocabulary.listed([check.title, phrase("Limit")], ": ")
            for key, title in (("value", check.title), ("limit", limit)):
                pair = getattr(checks[0], key, None), getattr(checks[1], key, None)
                path, quantity = (
                    f"options.{name}.checks.{check.id}.{key}",
                    _quantity(title, check.unit),
                )
                yield from figure_change("table", path, _title(now), quantity, *pair)
