"""A vessel file to a Vessel, or to all its mistakes at once."""

from pathlib import Path

from booklet.errors import InputError
from booklet.geometry.solid import Solid
from booklet.vessel.approved.agreement import check_agreement
from booklet.vessel.approved.loading import read_approved
from booklet.vessel.assembly import assemble
from booklet.vessel.boat import Boat
from booklet.vessel.checks import check_sections
from booklet.vessel.enclosures import read_enclosures
from booklet.vessel.file_kind import is_boat
from booklet.vessel.lineage import resolved, vessel_file
from booklet.vessel.model import DamageLimit, Vessel
from booklet.vessel.omissions import warn_of_omissions
from booklet.vessel.placement import check_placement
from booklet.vessel.plausibility import check_figures, compare_calibrations
from booklet.vessel.reading import read_draft, validated
from booklet.vessel.references import check_references
from booklet.vessel.report import Report
from booklet.vessel.schema import SubdivisionLimits, VesselFile
from booklet.vessel.standalone import standalone
from booklet.vessel.subdivision import read_damage_limit

ONLY_SHIPS = (
    "this is for ships, and ISO 12217-3 asks nothing like it of a boat: run `booklet check` for "
    "her category, crew and loading conditions, or `booklet build` for her worksheets"
)


def load(path: str | Path, *, only_drawn: bool = False, confined: bool = False) -> Vessel:
    """As `load_any`, for what only a ship has."""
    vessel = load_any(path, only_drawn=only_drawn, confined=confined)
    if isinstance(vessel, Boat):
        raise InputError([vessel.source.problem(("rules",), ONLY_SHIPS)])
    return vessel


def load_any(
    path: str | Path, *, only_drawn: bool = False, confined: bool = False
) -> Vessel | Boat:
    """Read a YAML file, or the vessel.yaml of a folder, with the files that it names.

    Raises one InputError with every mistake that can be judged, by line. For a model that is
    `only_drawn`, a space that is wholly outside the hull is a warning, so that it can be seen.
    One that is `confined` raises Outside before it would read anything beyond its folder.
    """
    report = Report(vessel_file(Path(path)), confined=confined)
    root, text = resolved(report)
    if is_boat(root):
        from booklet.vessel.boat_loading import read_boat

        return read_boat(root, text, report)
    draft = read_draft(root, report)
    check_sections(draft, report)
    draft = check_references(draft, report)
    assembly, parts = assemble(draft, report, only_drawn=only_drawn)
    tables = read_approved(draft, report)
    check_agreement(draft, tables, assembly.envelope if assembly else None, report)
    check_figures(draft, assembly, report)
    check_placement(draft, assembly, report)
    damage_limit = _damage_limit(draft, report)
    enclosures = read_enclosures(draft.document, report)
    if report.problems:
        raise InputError(report.in_order(report.problems))
    file = validated(draft)
    warn_of_omissions(file, report)
    compare_calibrations(file, parts, tables.calibrations, report)

    def solids(name: str) -> dict[str, Solid]:
        members = enumerate(getattr(file, name))
        return {m.key: parts[name, index] for index, m in members if (name, index) in parts}

    return Vessel(
        file=file,
        source=report.source,
        hull=assembly.hull if assembly else None,
        buoyant=solids("buoyant"),
        envelope=assembly.envelope if assembly else None,
        tanks=solids("tanks"),
        holds=solids("holds"),
        wells=solids("wells"),
        compartments=solids("compartments"),
        bodies={
            body.key: parts["hull", "shapes", index] for index, body in enumerate(file.hull.shapes)
        },
        tables=tables,
        damage_limit=damage_limit,
        enclosures=enclosures,
        warnings=report.in_order(report.warnings),
        model=standalone(root, text, report, enclosures.templates),
    )


def _damage_limit(file: VesselFile, report: Report) -> DamageLimit | None:
    key = ("subdivision", "limits")
    if not isinstance(file.subdivision, SubdivisionLimits) or not report.sound(key):
        return None
    try:
        path = report.source.file(file.subdivision.limits)
        return read_damage_limit(path, report.warnings)
    except InputError as error:
        report.adopt(key, error)
        return None
