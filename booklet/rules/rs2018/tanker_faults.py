"""The keys of a tanker, checked against one another and against her tanks."""

from collections.abc import Iterator, Sequence

from booklet.rules.chapter import Fault
from booklet.rules.rs2018.tanker_cargo import FULL, CargoTanks
from booklet.rules.rs2018.tanker_criteria import pool
from booklet.vessel.kinds.tanker import Tanker
from booklet.vessel.model import KeyPath
from booklet.vessel.schema import Dimensions
from booklet.vessel.wording import quoted, suggestion

REACH = 0.6  # of her length or breadth, from her middle


def faults(cargo: CargoTanks, own: Tanker, measured: Sequence[str]) -> Iterator[Fault]:
    """`measured` are the tanks whose breadth her rule book asks about."""
    if own.combination_carrier and not own.oil:
        yield ("tanker", "oil"), "a combination carrier is an oil tanker: remove one of these keys"
    yield from _coamings(cargo, own)
    yield from _breadths(cargo, own, measured)
    for number, sequence in enumerate(own.sequences):
        key: KeyPath = ("tanker", "sequences", number, "stages")
        if not sequence.stages:
            yield key, "there is no stage: add one, such as `- {CT1: 0%}`"
        for index, stage in enumerate(sequence.stages):
            if not stage:
                yield (*key, index), "no tank is worked in this stage: name one, or remove it"
            for tank, per_cent in stage.items():
                if tank not in cargo.worked:
                    yield _unknown(cargo, (*key, index), tank)
                elif tank in cargo.tanks and per_cent > FULL:
                    yield (*key, index, tank), f"a cargo tank is full at {FULL:g}%: give no more"


def _unknown(cargo: CargoTanks, key: KeyPath, tank: str) -> Fault:
    cure = suggestion(tank, cargo.worked)
    return (*key, tank), f"there is no cargo or ballast tank {quoted(tank)}: {cure}"


def _coamings(cargo: CargoTanks, own: Tanker) -> Iterator[Fault]:
    for number, coaming in enumerate(own.coamings or ()):
        key, box = ("tanker", "coamings", number, "box"), coaming.box
        if any(high - low < 1e-6 for low, high in zip(box[::2], box[1::2], strict=True)):
            yield key, "each upper limit must exceed the lower: write [x0, x1, y0, y1, z0, z1]"
        elif not _on_deck(cargo.ship.dimensions, box):
            cure = "give it in metres, with z above the baseline and not above the deck"
            yield key, f"no coaming on her deck can be there: {cure}"
        elif pool(cargo.ship, coaming, 1.0) is None:
            yield key, "all of it is under the deck: make z1 the height of the coaming’s top"


def _on_deck(size: Dimensions, box: Sequence[float]) -> bool:
    aft, fore, port, starboard, _, top = box
    along = max(abs(x - size.x_ap - size.lpp / 2) for x in (aft, fore)) <= REACH * size.lpp
    across = max(-port, starboard) <= REACH * size.breadth
    return along and across and size.summer_draught < top <= 3 * size.depth


def _breadths(cargo: CargoTanks, own: Tanker, measured: Sequence[str]) -> Iterator[Fault]:
    key, ship = ("tanker", "breadths"), cargo.ship
    for tank, breadth in (own.breadths or {}).items():
        if tank not in cargo.worked:
            yield _unknown(cargo, key, tank)
        elif tank in ship.vessel.tanks:
            yield (*key, tank), "this tank has a shape, which gives its breadth: remove this entry"
        elif breadth > ship.dimensions.breadth:
            yield (*key, tank), f"{breadth:g} is more than her breadth: give it in metres"
    if unknown := [tank for tank in measured if cargo.breadth(tank) is None]:
        yield (
            key,
            f"the breadth of a tank decides which criteria apply, and a calibration table does not "
            f"give it. Add that of {', '.join(unknown)}: `breadths: {{{unknown[0]}: …}}`",
        )
