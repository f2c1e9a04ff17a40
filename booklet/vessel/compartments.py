"""The shapes of spaces: one, several less their deductions, or a twin's image."""

from collections.abc import Callable, Iterator, Sequence

from booklet.geometry.boolean import union
from booklet.geometry.solid import Solid
from booklet.vessel.model import KeyPath
from booklet.vessel.report import Report
from booklet.vessel.schema import Compartment, VesselFile
from booklet.vessel.shape_keys import SHAPE_KEYS, Shape
from booklet.vessel.shapes import deducted
from booklet.vessel.wording import listed, quoted, suggestion

SOURCES = (*SHAPE_KEYS, "shapes")
LOADED = ("tanks", "holds")


def compartments(
    file: VesselFile, lists: Sequence[str] = LOADED
) -> Iterator[tuple[KeyPath, Compartment]]:
    for name in lists:
        for index, member in enumerate(getattr(file, name)):
            yield (name, index), member


def has_shape(member: Compartment) -> bool:
    return any(getattr(member, name) for name in SOURCES)


def check_compartment(member: Compartment, key: KeyPath, file: VesselFile, report: Report) -> None:
    """That it is given in just one way. A calibration table may come with a shape, to draw it."""
    names = (*SOURCES, "mirror_of")
    if not report.sound(key, *names, "calibration"):
        return
    given = [name for name in names if getattr(member, name)]
    calibrated = key[0] in LOADED
    if not calibrated and (member.calibration or member.extent):
        unread = "calibration" if member.calibration else "extent"
        report.refuse((*key, unread), "a compartment floods by its shape alone: remove this")
    if len(given) > 1:
        report.refuse(key, f"it has more than one shape: keep one of {listed(given)}")
        report.distrust((*key, "box"))
    elif not (given or calibrated):
        report.refuse(key, f"it has no shape: add one of {listed(names)}")
        report.distrust((*key, "box"))
    elif not (given or member.calibration or file.tables.calibration):
        if report.sound(("tables", "calibration")):
            report.refuse(key, f"it has no shape: add one of {listed([*names, 'calibration'])}")
        report.distrust((*key, "box"))
    elif member.mirror_of:
        _check_twin(member, key, file, report)
    if member.deduct and not has_shape(member):
        report.refuse((*key, "deduct"), "there is no shape of its own to deduct from: remove this")
    if member.extent and report.sound(key, "extent") and member.extent[0] >= member.extent[1]:
        report.refuse((*key, "extent"), "give the x of its aft end first, and then of its fore end")


def _check_twin(member: Compartment, key: KeyPath, file: VesselFile, report: Report) -> None:
    others = {other.key: other for other in getattr(file, str(key[0])) if other is not member}
    name, place = member.mirror_of or "", (*key, "mirror_of")
    if name not in others:
        report.refuse(place, f"{quoted(name)} is no other of these: {suggestion(name, others)}")
    elif others[name].mirror_of:
        report.refuse(place, f"{quoted(name)} is itself an image: name the one that has a shape")
    else:
        return
    report.distrust(place)


def read_compartments(
    file: VesselFile,
    read: Callable[[Shape, KeyPath], Solid | None],
    report: Report,
    lists: Sequence[str] = LOADED,
) -> dict[KeyPath, Solid]:
    """As they are drawn, before they are cut to the hull."""
    members = list(compartments(file, lists))
    solids = {
        key: solid
        for key, member in members
        if has_shape(member) and (solid := _compound(member, key, read, report))
    }
    drawn = {member.key: solids[key] for key, member in members if key in solids}
    for key, member in members:
        if member.mirror_of in drawn and report.sound(key, "mirror_of", "box"):
            solids[key] = drawn[member.mirror_of].mirrored
    return {key: solids[key] for key, _ in members if key in solids}


def _compound(
    member: Compartment,
    key: KeyPath,
    read: Callable[[Shape, KeyPath], Solid | None],
    report: Report,
) -> Solid | None:
    if not (report.sound(key, "box") and report.readable((*key, "shapes"))):
        return None
    parts = [read(shape, (*key, "shapes", index)) for index, shape in enumerate(member.shapes)]
    parts = parts or [read(member, key)]
    cuts = [read(shape, (*key, "deduct", index)) for index, shape in enumerate(member.deduct)]
    if None in parts or None in cuts:
        return None
    first, *others = filter(None, parts)
    return deducted(union(first, others), filter(None, cuts), key, report)
