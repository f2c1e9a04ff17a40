"""The booklet's tables, each column summarised by its largest change and where that lies."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from operator import attrgetter
from typing import TypeVar

from booklet.document import vocabulary
from booklet.document.vocabulary import YES_NO
from booklet.quantities import QUANTITIES
from booklet.results import AngleRow, CrossCurvePoint, LimitRow, Results
from booklet.revision import unit
from booklet.revision.changes import Change
from booklet.revision.interpolation import Series, largest
from booklet.text import Words, phrase

Key = TypeVar("Key")
Row = TypeVar("Row")

HYDROSTATIC_KEYS = (
    *("displacement", "volume", "lcb", "kb", "lcf", "waterplane_area", "kmt", "kml", "tpc", "mct"),
)
_KN = attrgetter("kn")
LEVEL_KEYS = {"volume": "capacity", "lcg": "lcg", "tcg": "tcg", "vcg": "vcg", "inertia": "inertia"}
CROSS_CURVES, ANGLES = phrase("Cross-curves of stability"), phrase("Angles of down-flooding")
ANGLE_KEYS = ("flooding_angle", "deck_edge_angle")


def tables(old: Results, new: Results) -> Iterator[Change]:
    yield from _limits(old, new)
    units = unit.reports(old, new)
    yield from unit.form(*units) if units else _angles(old, new)
    for key in HYDROSTATIC_KEYS:
        group, rows = phrase("Hydrostatic particulars"), (old.hydrostatics, new.hydrostatics)
        yield from _column(f"hydrostatics.{key}", group, key, rows, attrgetter(key))
    if not units:
        yield from _cross_curves("kn", CROSS_CURVES, old.kn, new.kn)
        yield from _services(old, new)
    for regime, winds in _shared(old.windage, new.windage, attrgetter("regime")).items():
        for key in ("windage_area", "windage_lever"):
            title = _in_regime(new, phrase("Windage"), regime)
            yield from _column(f"wind.{regime}.{key}", title, key, winds, attrgetter(key))
    yield from _levels(old, new)


def _shared(
    old: Iterable[Row], new: Iterable[Row], by: Callable[[Row], Key]
) -> dict[Key, tuple[list[Row], list[Row]]]:
    """The rows of each regime, heel or tank that both have."""
    found: dict[Key, tuple[list[Row], list[Row]]] = {}
    for side, rows in ((1, new), (0, old)):
        for row in rows:
            found.setdefault(by(row), ([], []))[side].append(row)
    return {key: pair for key, pair in found.items() if all(pair)}


def _series(rows: Iterable[Row], argument: str, read: Callable[[Row], float | None]) -> Series:
    return Series.of(
        argument, ((getattr(row, "trim", None), getattr(row, argument), read(row)) for row in rows)
    )


def _column(
    path: str,
    group: Words,
    quantity: str,
    rows: tuple[Sequence[Row], Sequence[Row]],
    read: Callable[[Row], float | None],
    name: Words | None = None,
    argument: str = "draught",
) -> Iterator[Change]:
    was, now = (_series(each, argument, read) for each in rows)
    return largest("table", path, group, QUANTITIES[quantity], [({}, was, now)], name)


def _of_criterion(name: str) -> Callable[[LimitRow], float | None]:
    return lambda row: row.by_criterion.get(name)


def _of_opening(name: str) -> Callable[[AngleRow], float | None]:
    return lambda row: row.by_opening.get(name)


def _in_regime(results: Results, title: Words, regime: str) -> Words:
    return vocabulary.listed([title, vocabulary.regime(results, regime)], ": ")


def _limits(old: Results, new: Results) -> Iterator[Change]:
    title, shared = phrase("Permissible KG"), _shared(old.limits, new.limits, attrgetter("regime"))
    for regime, rows in shared.items():
        path, group = f"limits.{regime}", _in_regime(new, title, regime)
        for key in ("kg_max", "kg_min"):
            yield from _column(f"{path}.{key}", group, key, rows, attrgetter(key))
        for each in new.criteria:
            own, read = f"{path}.by_criterion.{each.id}", _of_criterion(each.id)
            yield from _column(own, group, "kg_max", rows, read, each.title)
    earlier = {row.regime for row in old.limits}
    for regime in dict.fromkeys(row.regime for row in (*old.limits, *new.limits)):
        if regime not in shared:
            had, group = (
                regime in earlier,
                _in_regime(old if regime in earlier else new, title, regime),
            )
            shown = YES_NO[had], YES_NO[not had]
            yield Change("table", f"limits.{regime}", had, not had, group, phrase("Table"), shown)


def _cross_curves(
    path: str, group: Words, old: Iterable[CrossCurvePoint], new: Iterable[CrossCurvePoint]
) -> Iterator[Change]:
    curves = [
        ({"heel": heel}, _series(was, "displacement", _KN), _series(now, "displacement", _KN))
        for heel, (was, now) in _shared(old, new, attrgetter("heel")).items()
    ]
    return largest("table", path, group, QUANTITIES["kn"], curves)


def _services(old: Results, new: Results) -> Iterator[Change]:
    """Those with tables of their own, as a buoyant deck cargo or an open hatch gives."""
    for name, ([was], [now]) in _shared(old.services, new.services, attrgetter("id")).items():
        curves, angles = (vocabulary.listed([t, now.title], ": ") for t in (CROSS_CURVES, ANGLES))
        yield from _cross_curves(f"services.{name}.kn", curves, was.kn, now.kn)
        for key in ANGLE_KEYS:
            path, rows = f"services.{name}.angles.{key}", (was.angles, now.angles)
            yield from _column(path, angles, key, rows, attrgetter(key))


def _angles(old: Results, new: Results) -> Iterator[Change]:
    group, rows = ANGLES, (old.angles, new.angles)
    for key in ANGLE_KEYS:
        yield from _column(f"angles.{key}", group, key, rows, attrgetter(key))
    earlier = {key for row in old.angles for key in row.by_opening}
    for opening in new.vessel.openings or ():
        if opening.key in earlier:
            path, read = f"angles.by_opening.{opening.key}", _of_opening(opening.key)
            name = vocabulary.coded(opening.id, opening.title)
            yield from _column(path, group, "flooding_angle", rows, read, name)


def _levels(old: Results, new: Results) -> Iterator[Change]:
    titles = {space.id: vocabulary.coded(space.id, space.name) for space in new.spaces}
    for kind, was, now in (("holds", old.holds, new.holds), ("tanks", old.tanks, new.tanks)):
        spaces = _shared(was, now, attrgetter("tank"))
        for name, rows in spaces.items():
            for key, quantity in LEVEL_KEYS.items():
                path, group = f"{kind}.{name}.levels.{key}", titles.get(name, name)
                yield from _column(path, group, quantity, rows, attrgetter(key), argument="level")
