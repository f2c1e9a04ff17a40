"""A flag's or an owner's criteria, from the vessel file."""

import math
from collections.abc import Collection, Iterator, Mapping
from functools import partial

from booklet.rules.chapter import Criteria, Fault
from booklet.rules.check import (
    Check,
    Criterion,
    Unit,
    as_far_as,
    each_side,
    monotone,
    needs_openings,
)
from booklet.rules.condition import Condition, Heeled
from booklet.rules.curve_checks import angle_of_flooding, largest_lever
from booklet.rules.service import Service, Situation
from booklet.rules.ship import Ship
from booklet.statics.curve import LAST_HEEL
from booklet.text import Figure, Phrase, Words, phrase
from booklet.vessel.criteria_keys import OwnCriterion
from booklet.vessel.wording import suggestion

RULES = "own"  # stands for the name of a book
UNITS: dict[str, Unit] = {"gm": "m", "lever": "m", "area": "m·rad"}  # the rest are angles


def criteria(ship: Ship, situation: Situation) -> Criteria:
    return tuple(
        _criterion(keys)
        for keys in ship.file.criteria
        if situation.purpose in ("cargo", "ballast", situation.service.purpose)
        and (situation.service.name in keys.regimes if keys.regimes else situation.at_sea)
    )


def _criterion(keys: OwnCriterion) -> Criterion:
    def of_side(condition: Condition, side: Heeled) -> Check:
        return _check(keys, condition, side)

    test = partial(_gm, keys) if keys.kind == "gm" else needs_openings(each_side(of_side))
    title = Phrase("{name}: {what}", {"name": keys.title, "what": _measured(keys)})
    return Criterion(
        keys.key, title, UNITS.get(keys.kind, "deg"), "upper", test, monotone, False, RULES
    )


def _gm(keys: OwnCriterion, condition: Condition) -> Check:
    return Check.at_least(keys.clause or "", condition.gm, keys.limit)


def _check(keys: OwnCriterion, condition: Condition, side: Heeled) -> Check:
    clause, limit = keys.clause or "", keys.limit
    end = LAST_HEEL if keys.end is None else keys.end
    first, last = side.positive_range or (0.0, 0.0)
    match keys.kind:
        case "area":
            check, needed = Check.at_least(clause, side.area(keys.start, end), limit), end
        case "lever":
            return largest_lever(clause, condition, side, limit, keys.start or 0.0, end)
        case "peak-angle":
            check, needed = Check.at_least(clause, side.peak and side.peak[0], limit), limit
        case "vanishing-angle":
            check, needed = Check.at_least(clause, last, limit), limit
        case "range":
            check, needed = Check.at_least(clause, last - first, limit), first + limit
        case "flooding-angle":
            return angle_of_flooding(clause, condition, side, limit)
        case _:
            heel = side.heel_under((keys.moment or 0.0) / condition.displacement)
            return Check.at_most(clause, heel, limit)
    # What a part of the curve meets, the whole does.
    return check if check.passed else as_far_as(needed, check, condition, side)


def _measured(keys: OwnCriterion) -> Words:
    start, end = (f"{heel:g}°" if heel is not None else None for heel in (keys.start, keys.end))
    span = f"{start or '0°'}…{end or 'θ_f'}" if start != end or not start else start
    return {
        "gm": phrase("corrected GM"),
        "area": phrase("area under the curve, {span}", span=span),
        "lever": phrase("largest lever, {span}", span=span),
        "peak-angle": phrase("angle of the maximum lever"),
        "vanishing-angle": phrase("angle at which the curve ends"),
        "range": phrase("range of positive stability"),
        "flooding-angle": phrase("angle of down-flooding"),
        "heel": phrase("heel under {moment} t·m", moment=Figure(keys.moment or 0.0, 1)),
    }[keys.kind]


def faults(ship: Ship, services: Mapping[str, Service], taken: Collection[str]) -> Iterator[Fault]:
    """`taken` are the ids of her rule books' checks."""
    for number, keys in enumerate(ship.file.criteria):
        at, spans = ("criteria", number), keys.kind in ("area", "lever")
        if not keys.id:
            yield at, "results name a check by its id: add one, such as `id: owner-gm`"
        elif keys.id in taken:
            yield (*at, "id"), f"her rules have a check `{keys.id}` already: choose another id"
        for name, used in (("start", spans), ("end", spans), ("moment", keys.kind == "heel")):
            if getattr(keys, name) is not None and not used:
                yield (*at, name), f"it means nothing for the kind `{keys.kind}`: remove it"
        if keys.kind == "heel" and keys.moment is None:
            yield at, "a heel needs its heeling moment: add `moment`, in t·m"
        length = (LAST_HEEL if keys.end is None else keys.end) - (keys.start or 0.0)
        if spans and (length < 0 or (not length and keys.kind == "area")):
            yield (*at, "end"), "it is not beyond `start`: correct one of them"
        if keys.kind not in UNITS and keys.limit >= LAST_HEEL:
            yield (*at, "limit"), "no curve is followed beyond 90°: give a smaller angle"
        if keys.kind not in (*UNITS, "heel") and keys.limit <= math.radians(LAST_HEEL):
            yield (*at, "limit"), "any ship would meet so small an angle: give degrees, not radians"
        if keys.regimes == ():
            yield (*at, "regimes"), "it would never apply: name a regime, or remove this key"
        for name in keys.regimes or ():
            if (clear := "plain" if name == "ice" else name.removesuffix("-ice")) not in services:
                yield (*at, "regimes"), f"she has no regime `{name}`: {suggestion(name, services)}"
            elif clear != name:
                yield (*at, "regimes"), f"a criterion applies iced or not: write `{clear}`"
