"""What changed in the figures that only a unit's booklet prints."""

from collections.abc import Iterator
from dataclasses import replace

from booklet.document import vocabulary
from booklet.document.unit import terms
from booklet.quantities import QUANTITIES, Quantity
from booklet.reports.unit import FormRow, SequenceResult, UnitReport
from booklet.results import AnyCase, Results
from booklet.revision.changes import Change, figure_change
from booklet.revision.interpolation import Series, largest
from booklet.text import Figure, Words, phrase

MINUTES = Quantity(phrase("Time"), "", "min", 0)
OF_A_MODE = {
    "wind_speed": terms.WIND_SPEED,
    "wave_height": Quantity(phrase("Design wave height, of 3 % probability"), "", "m", 1),
    "roll": terms.ROLL,
    "legs_lowered": Quantity(phrase("Legs lowered by"), "", "m", 2),
}
OF_THE_WORST_AXIS = {
    "azimuth": replace(terms.AZIMUTH, name=phrase("Azimuth of the least ratio of areas")),
    "heeling_lever": replace(QUANTITIES["lw1"], symbol=""),
    "first_crossing": terms.FIRST_CROSSING,
    "second_crossing": terms.SECOND_CROSSING,
    "flooding_angle": terms.FLOODING,
    "turning_angle": terms.TURNING,
    "peak_lever": terms.PEAK_LEVER,
}


def reports(old: Results, new: Results) -> tuple[UnitReport, UnitReport] | None:
    """If both are of a unit."""
    was, now = old.reports.unit, new.reports.unit
    return (was, now) if was and now else None


def whole(was: UnitReport, now: UnitReport) -> Iterator[Change]:
    earlier = {mode.id: mode for mode in was.modes}
    for mode in (each for each in now.modes if each.id in earlier):
        for key, quantity in OF_A_MODE.items():
            values = getattr(earlier[mode.id], key), getattr(mode, key)
            yield from figure_change(
                "ship", f"modes.{mode.id}.{key}", mode.title, quantity, *values
            )
    first, second = ({each.id: each for each in own.sequences} for own in (was, now))
    for name, sequence in (first | second).items():
        yield from _sequence(name, sequence.name, first.get(name), second.get(name))


def _sequence(name: str, title: Words, *pair: SequenceResult | None) -> Iterator[Change]:
    path = f"sequences.{name}"
    least = [min(stage.gm for stage in each.stages) if each else None for each in pair]
    yield from figure_change("ship", f"{path}.gm", title, terms.LEAST_GM, least[0], least[1])
    times = [each.minutes if each else None for each in pair]
    yield from figure_change("ship", f"{path}.minutes", title, MINUTES, times[0], times[1])
    before, after = (
        [", ".join(s.tanks) for s in (each.stages if each else ()) if s.step and not s.between]
        for each in pair
    )
    if before != after:
        shown = "; ".join(before) or None, "; ".join(after) or None
        yield Change("ship", f"{path}.order", before, after, title, phrase("Order of tanks"), shown)


def case(was: UnitReport, now: UnitReport, own: AnyCase, title: Words) -> Iterator[Change]:
    before, after = was.cases.get(own.id), now.cases.get(own.id)
    if before and after:
        path = f"cases.{own.id}"
        for key, quantity in OF_THE_WORST_AXIS.items():
            values = getattr(before.worst.axis, key), getattr(after.worst.axis, key)
            yield from figure_change("case", f"{path}.worst.{key}", title, quantity, *values)


def form(was: UnitReport, now: UnitReport) -> Iterator[Change]:
    """For each mode, the largest change of each quantity at any azimuth."""
    title = phrase("Levers of form and angles of down-flooding, by azimuth")
    for mode in now.modes:
        old, new = ([row for row in own.form if row.mode == mode.id] for own in (was, now))
        if not (old and new and (was.azimuths, was.heels) == (now.azimuths, now.heels)):
            continue
        group = vocabulary.listed([title, mode.title], ": ")
        for key, quantity in (("kn", QUANTITIES["kn"]), ("flooding_angle", terms.FLOODING)):
            found: list[Change] = []
            for number, azimuth in enumerate(now.azimuths):
                curves = [
                    (
                        {} if heel is None else {"heel": now.heels[heel]},
                        _series(old, number, heel),
                        _series(new, number, heel),
                    )
                    for heel in (range(len(now.heels)) if key == "kn" else [None])
                ]
                name = phrase("{name}, χ = {to}°", name=quantity.name, to=Figure(azimuth, 0))
                found += largest("table", f"form.{mode.id}.{key}", group, quantity, curves, name)
            yield from sorted(found, key=_size)[-1:]


def _series(rows: list[FormRow], azimuth: int, heel: int | None) -> Series:
    """Of KN at that heel; with none, of the flooding angle."""
    own = ((row.draught, row.toward[azimuth]) for row in sorted(rows, key=lambda row: row.draught))
    return Series.of(
        "draught",
        ((None, d, each.flooding_angle if heel is None else each.kn[heel]) for d, each in own),
    )


def _size(change: Change) -> float:
    """A figure that has come or gone counts for less than one that has moved."""
    known = isinstance(change.old, float) and isinstance(change.new, float)
    return abs(change.new - change.old) if known else 0.0
