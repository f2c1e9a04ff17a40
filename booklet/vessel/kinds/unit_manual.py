"""The keys for what only a unit's designer can tell her crew (1.4.8.2 and 1.4.9)."""

from typing import Literal

from booklet.vessel.lightship_keys import SolidBallast
from booklet.vessel.sections import Section
from booklet.vessel.values import Positive, Words

ParagraphId = Literal[
    "unit.bridge", "unit.familiarization", "unit.solid-ballast", "unit.equipment", "unit.log",
    "unit.purpose", "unit.rules", "unit.owner", "unit.axes", "unit.azimuth", "unit.accuracy",
    "unit.criteria", "unit.areas", "unit.afloat", "unit.reverse", "unit.no-sequence",
    "unit.turning", "unit.modes", "unit.legs", "unit.forecasts",
    "unit.survival-time", "unit.survival", "unit.no-survival", "unit.storm-loads", "unit.keeping",
    "unit.movable", "unit.closures", "unit.damage", "unit.no-icing", "unit.conditions",
    "unit.computer", "unit.by-hand", "unit.masses", "unit.mooring", "unit.lowered",
    "unit.free-surfaces", "unit.comparison", "unit.upright", "unit.curve", "unit.example",
    "unit.system", "unit.pumps", "unit.pressure", "unit.slack", "unit.residues", "unit.gauging",
    "unit.manholes", "unit.cold", "unit.ballasting-weather", "unit.courses", "unit.forbidden",
    "unit.failures", "unit.records", "unit.ballasting-draughts", "unit.ballasting-stability",
    "unit.sequences", "unit.tanks", "unit.surfaces", "unit.hydrostatics", "unit.kg-max",
    "unit.levers", "unit.openings", "unit.methods", "unit.curves", "unit.around",
]  # fmt: skip


class BallastSystem(Section):
    description: Words | None = None
    pumps: Words | None = None
    """How the pumps and valves are worked, and the tanks and air pipes made ready."""
    residues: Words | None = None
    """What the pumps leave in the tanks."""
    gauging: Words | None = None
    manholes: Words | None = None
    """Those that may be open while she takes ballast."""
    wind_speed: Positive | None = None
    """m/s: the most in which she may ballast."""
    courses: Words | None = None
    """Those that are advised in regions of cyclones and of heavy icing."""


class UnitManual(Section):
    """What she needs and the file lacks is printed as not supplied, and makes the booklet a
    draft."""

    forecasts: Words | None = None
    """The sources that are recommended."""
    survival_hours: Positive | None = None
    """The whole time to reach the survival condition, with the work at the well."""
    survival_actions: tuple[Words, ...] = ()
    """What her crew does then, in order. They come before the booklet's own steps."""
    equipment: tuple[SolidBallast, ...] | None = None
    """In the light ship, and liable to be changed in service. `[]` declares that there is none."""
    computer_limits: Words | None = None
    """On the use of `ship.stability_program`."""
    ballast: BallastSystem = BallastSystem.blank()
