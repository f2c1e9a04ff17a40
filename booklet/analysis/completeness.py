"""What Appendix 1 asks for and the vessel file does not give."""

from collections.abc import Iterable
from operator import attrgetter

from booklet.results import Kind
from booklet.rules.choice import Rules
from booklet.rules.service import Service
from booklet.vessel.compartments import compartments, has_shape
from booklet.vessel.lightship_keys import IncliningReport
from booklet.vessel.schema import VesselFile

DESCRIPTIVE = (
    *("document.id", "document.date", "document.sources"),
    *("ship.name", "ship.imo", "ship.purpose", "ship.builder", "ship.hull_number"),
    *("ship.keel_laid", "ship.completed", "ship.class_notation", "ship.society"),
    *("ship.register_number", "ship.flag", "ship.port", "ship.speed"),
    *("subdivision", "frames", "draught_marks", "load_line", "rooms"),
    *("operating_limits.least_draught_fore", "operating_limits.least_draught_aft"),
    *("operating_limits.greatest_draught_fore", "operating_limits.strength"),
)
# The keys of the vessel file that each document prints, by how they begin.
DESCRIBED: dict[Kind, tuple[str, ...]] = {
    "booklet": ("",),
    "inclining": ("lightship",),
    "damage": ("document.id", "document.date", "ship.name", "ship.imo"),
}


def lacking(file: VesselFile, rules: Rules, kind: Kind) -> tuple[str, ...]:
    """The keys that this document would print, with what her chapters add and excuse."""
    keys = [*not_supplied(file, rules.services.values())]
    keys += [key for chapter in rules.chapters for key in chapter.not_supplied()]
    needless = {key for chapter in rules.chapters for key in chapter.not_needed()}
    return tuple(
        key
        for key in dict.fromkeys(keys)
        if key not in needless and key.startswith(DESCRIBED[kind])
    )


def not_supplied(file: VesselFile, services: Iterable[Service]) -> tuple[str, ...]:
    """Keys of the vessel file. What she does not have is not asked for."""
    contents = {tank.content for tank in file.tanks}
    asked = [*DESCRIPTIVE]
    light = file.lightship
    inclined = light is not None and light.basis in ("inclined", "sister")
    reports = ["lightship.report"] * inclined
    reports += ["lightship.weighing.report"] * bool(light and light.weighing)
    asked += [f"{report}.{key}" for report in reports for key in IncliningReport.model_fields]
    asked += ["ship.converted"] * bool(light and light.changes and light.basis == "inclined")
    if not file.hull.has_lines:
        asked[asked.index("rooms")] = "dimensions.length_overall"
    if file.hull.keel_area or "anti-roll" in contents:
        asked.append("ship.anti_rolling")
    if "ballast" in contents:
        asked.append("operating_limits.ballasting_wave_height")
    # A stow that has a regime for each of its tiers is limited by those, and not by one height.
    if any(each.deck_cargo and each.tabulated and not each.lesser for each in services):
        asked += ["operating_limits.deck_cargo_top", "operating_limits.deck_load"]
    missing = [key for key in asked if not attrgetter(key)(file)]
    for number, hold in enumerate(file.holds):
        keys = ["bale", "load", *["bulk_mass"] * file.in_bulk]
        missing += [f"holds[{number}].{key}" for key in keys if getattr(hold, key) is None]
    missing += [
        f"{name}[{number}].extent"
        for (name, number), member in compartments(file)
        if not (has_shape(member) or member.mirror_of or member.extent)
    ]
    kinds = {attachment.kind for attachment in file.document.attachments}
    wanted = ["inclining"] * bool(inclined and light and not light.inclining)
    if not file.hull.has_lines:
        wanted.append("arrangement")
    if not (file.hull.has_lines and file.openings) and (
        file.openings or file.tables.flooding_angle
    ):
        wanted.append("openings")
    wanted += ["volumes"] * bool(file.tables.kn)
    missing += [f"document.attachments (kind: {kind})" for kind in wanted if kind not in kinds]
    return tuple(
        missing + ["openings"] * (file.openings is None and not file.tables.flooding_angle)
    )
