"""Every approved table that a vessel file names."""

from collections.abc import Callable
from functools import cache, partial
from typing import TypeVar

from booklet.errors import InputError
from booklet.vessel.approved.calibration import read_calibrations
from booklet.vessel.approved.form import FormReader
from booklet.vessel.approved.tabulated import Approved, Sheet
from booklet.vessel.compartments import compartments, has_shape
from booklet.vessel.model import KeyPath
from booklet.vessel.report import Report
from booklet.vessel.schema import Compartment, Tank, VesselFile
from booklet.vessel.tables import Table
from booklet.vessel.wording import quoted, suggestion

Content = TypeVar("Content")


def read_approved(file: VesselFile, report: Report) -> Approved:
    """A table with a mistake is left out."""
    if not (report.sound(("dimensions",)) and report.readable(("tables",))):
        return Approved()
    reader = FormReader(file)

    def read(name: str, parse: Callable[[Table], Content]) -> Content | None:
        if name == "windage" and not report.sound(("tables",), "windage_lever_from"):
            return None
        return _read(getattr(file.tables, name), ("tables", name), parse, report)

    kn, heels = read("kn", reader.kn) or (None, ())
    return Approved(
        hydrostatics=read("hydrostatics", reader.hydrostatics),
        kn=kn,
        heels=heels,
        windage=read("windage", reader.windage),
        flooding_angle=read("flooding_angle", partial(reader.angles, name="flooding_angle")),
        deck_edge_angle=read("deck_edge_angle", partial(reader.angles, name="deck_edge_angle")),
        calibrations=_calibrations(file, report),
    )


def _read(
    name: str | None, key: KeyPath, parse: Callable[[Table], Content], report: Report
) -> Content | None:
    if name is None:
        return None
    try:
        return parse(Table(report.source.file(name), report.warnings))
    except InputError as error:
        report.adopt(key, error)
        return None


def _calibrations(file: VesselFile, report: Report) -> dict[str, Sheet]:
    places: dict[str, KeyPath] = {}

    @cache
    def spaces(name: str) -> dict[str, Sheet] | None:
        return _read(name, places[name], partial(read_calibrations, size=file.dimensions), report)

    found = {}
    for key, member in compartments(file):
        shared = None if has_shape(member) or member.mirror_of else file.tables.calibration
        name = member.calibration or shared
        if name is None or not report.sound(key):
            continue
        place = (*key, "calibration") if member.calibration else ("tables", "calibration")
        places.setdefault(name, place)
        if (table := spaces(name)) is not None and (sheet := _own(table, member, key, report)):
            found[member.key] = sheet
    for _, member in compartments(file):
        if twin := found.get(member.mirror_of or ""):
            found.setdefault(member.key, twin | {"tcg": 0.0 - twin["tcg"]})
    return found


def _own(
    spaces: dict[str, Sheet], member: Compartment, key: KeyPath, report: Report
) -> Sheet | None:
    names = [member.key, member.title.ru, member.title.en]
    if member.calibration and list(spaces) == [""]:
        names = [""]
    sheet = next((spaces[name] for name in names if name in spaces), None)
    if sheet is None:
        ids = [code for code in spaces if code]
        cure = suggestion(member.key, ids[:200]) if ids else "add a column `code` of ids to it"
        report.refuse(key, f"the calibration table has no rows for {quoted(member.key)}: {cure}")
    elif isinstance(member, Tank) and "inertia" not in sheet:
        report.refuse(
            key, "its calibration table gives no inertia of the surface: add a column `it`, in m⁴"
        )
    elif getattr(member, "permeability", 1) != 1:
        report.refuse(
            (*key, "permeability"), "a calibration table is already net of structure: remove this"
        )
    return sheet
