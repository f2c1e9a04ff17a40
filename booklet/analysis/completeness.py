"""What Appendix 1 asks for and the vessel file does not give."""

from operator import attrgetter

from booklet.vessel.schema import VesselFile

DESCRIPTIVE = (
    *("document.id", "document.date", "document.sources"),
    *("ship.name", "ship.imo", "ship.purpose", "ship.builder", "ship.hull_number"),
    *("ship.keel_laid", "ship.completed", "ship.class_notation", "ship.society"),
    *("ship.register_number", "ship.flag", "ship.port", "ship.speed"),
    *("lightship.report.number", "lightship.report.place", "lightship.report.date"),
    "lightship.report.endorsed_by",
    "subdivision",
)


def not_supplied(file: VesselFile) -> tuple[str, ...]:
    return tuple(key for key in DESCRIPTIVE if not attrgetter(key)(file))
