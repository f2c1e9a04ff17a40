"""2.4: the heeling lever of a unit, for any azimuth and wind."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from booklet.geometry.cutting import Array
from booklet.quantities import GRAVITY
from booklet.rules.condition import Loading
from booklet.rules.levers import CORNER
from booklet.rules.methods.windage import ALLOWANCE
from booklet.rules.modu2022 import mooring, wind_tests
from booklet.rules.modu2022.unit_types import ship_shaped
from booklet.rules.modu2022.weather import Exposed, rigged
from booklet.rules.modu2022.wind_areas import Planes, Seen, Windage, toward
from booklet.rules.modu2022.wind_lift import BeyondCharts
from booklet.rules.modu2022.wind_rose import Load, from_four
from booklet.rules.modu2022.wind_speeds import (
    height_coefficient,
    pressure,
    weather_keys,
)
from booklet.rules.ship import Ship
from booklet.statics.curve import Curve
from booklet.statics.hydrostatics import Hydrostatics
from booklet.statics.solid_form import SolidForm
from booklet.text import Phrase, phrase
from booklet.vessel.kinds.unit_weather import WeatherMode
from booklet.vessel.schema import Item

ANGLES = np.array([-90, -60, -40, -30, -20, -10, -5, 0, *range(5, 45, 5), 50, 60, 75, 90.0])
UPRIGHT = int(np.flatnonzero(ANGLES == 0)[0])
SMALL_PARTS = 0.02, 0.05  # of the force and of its moment, 2.4.3.2

ROSE_NOTE = phrase(
    "The oblique wind is by Appendix 3, with a division restored in its angle θ and with (3.2) "
    "taken below 7 %: to be compared with the printed rule."
)
DRIFT_NOTE = phrase(
    "The lever of (2.4.4.2.1) is taken as a depth below the waterline: to be compared with "
    "Fig. 2.3.2."
)


@dataclass(frozen=True, eq=False)
class WindHeeling:
    """The single figures are for the upright unit, and include the small parts."""

    speed: float
    displacement: float
    moments: Array  # kN·m at ANGLES
    force: float  # kN
    height: float  # h_V, above the waterline
    depth: float  # at which the wind is resisted, where that gives the largest moment
    added: float  # kN·m, of the current and of drifting ice, then
    missing: Phrase | None  # with it, the curve may be too low and no check is evaluated
    notes: tuple[Phrase, ...]

    @property
    def moment(self) -> float:
        return float(self.moments[UPRIGHT])

    @property
    def area(self) -> float:
        """A_VA."""
        return self.force / pressure(self.speed)

    @cached_property
    def curve(self) -> Curve:
        """In metres. It has a corner upright, where the wind leaves her deck for its underside."""
        levers = self.moments / (GRAVITY * self.displacement)
        windward, leeward = _WINDWARD @ levers[: UPRIGHT + 1], _LEEWARD @ levers[UPRIGHT:]
        values = levers.tolist()
        values.insert(UPRIGHT, values[UPRIGHT] - CORNER * windward[-1])
        return Curve(_NODES, values, [*windward.tolist(), *leeward.tolist()])


# Slopes from values, on each side of the corner.
_WINDWARD, _LEEWARD = (
    np.gradient(np.eye(len(side)), side, axis=0, edge_order=2)
    for side in (ANGLES[: UPRIGHT + 1], ANGLES[UPRIGHT:])
)
_NODES = np.insert(ANGLES, UPRIGHT, -CORNER).tolist()


def _mode(loading: Loading) -> Exposed:
    assert isinstance(loading.service, Exposed)
    return loading.service


def _waterplanes(form: SolidForm, upright: Hydrostatics, azimuth: float, angles: Array) -> Planes:
    """At her displacement, turned about a level axis from her upright waterplane."""
    waterline = form.waterline(upright.draught, upright.trim)
    vertical = np.array([-math.sin(waterline.pitch), 0.0, math.cos(waterline.pitch)])
    down = np.cross(toward(azimuth + 90), vertical)
    turn = np.radians(angles)[:, None]
    up = np.cos(turn) * vertical - np.sin(turn) * down / np.linalg.norm(down)
    flotation = np.array([upright.lcf, upright.tcb, waterline.at(upright.lcf)])
    volumes = np.full(len(angles), upright.volume)
    return Planes(up, form.body.intact.level(up, volumes, up @ flotation))


@lru_cache(maxsize=1024)
def projected(
    windage: Windage, form: SolidForm, upright: Hydrostatics, azimuth: float, inclined: bool
) -> tuple[Planes, Seen]:
    """The same for every wind. Unless `inclined`, the upright unit stands for every angle."""
    planes = _waterplanes(form, upright, azimuth, ANGLES if inclined else np.zeros(1))
    return planes, windage.seen(azimuth, planes)


def heeling(loading: Loading, azimuth: float, speed: float | None = None) -> WindHeeling:
    """In the design wind of her mode, if no speed is given."""
    service, unit, azimuth = _mode(loading), afloat(loading), round(azimuth, 9) % 360
    alike = service.weather.symmetric and unit.form.body.heels_alike and not unit.cargo
    return _heeling(
        unit,
        service.mode,
        360 - azimuth if alike and azimuth > 180 else azimuth,
        speed or service.weather.speed(service.mode),
        loading.ice is not None,
    )


def afloat(loading: Loading) -> "Floating":
    assert isinstance(loading.form, SolidForm)
    cargo = tuple(item for item in loading.deck_cargo if item.outline)
    return Floating(loading.ship, loading.form, loading.upright, _mode(loading).legs_lowered, cargo)


@dataclass(frozen=True)
class Floating:
    """All of a loading that the wind depends on."""

    ship: Ship
    form: SolidForm
    upright: Hydrostatics
    legs_lowered: float
    cargo: tuple[Item, ...] = ()

    @property
    def windage(self) -> Windage:
        return rigged(self.ship, self.legs_lowered, self.cargo)[0]

    def seen(self, azimuth: float) -> tuple[Planes, Seen]:
        inclined = not ship_shaped(self.ship)
        return projected(self.windage, self.form, self.upright, azimuth, inclined)

    def wind(self, azimuth: float, speed: float) -> Load:
        """(2.4.3.3-1), or the tests."""
        if tests := weather_keys(self.ship.file).model_tests:
            return wind_tests.tested(tests, ANGLES, azimuth, self.upright.draught, speed)
        _, seen = self.seen(azimuth)
        forces = seen.area * seen.shielding * self.windage.coefficients(speed)
        forces *= height_coefficient(seen.height, speed) * pressure(speed)
        if ship_shaped(self.ship):  # 2.4.1
            forces = forces * np.cos(np.radians(ANGLES))[:, None]
        return Load(forces.sum(axis=1), (forces * seen.height).sum(axis=1))

    def underwater(self, azimuth: float, speed: float) -> mooring.Underwater:
        _, seen = self.seen(azimuth)
        areas = seen.wet_area * seen.shielding * self.windage.coefficients(speed)
        area = areas.sum(axis=1)
        return mooring.Underwater(area, (areas * seen.depth).sum(axis=1) / np.maximum(area, 1e-12))


@lru_cache(maxsize=4096)
def _heeling(
    unit: Floating, mode: WeatherMode, azimuth: float, speed: float, iced: bool
) -> WindHeeling:
    file, draught = unit.ship.file, unit.upright.draught
    notes = [ROSE_NOTE] * (weather_keys(file).oblique_wind == "appendix-3")
    loads, missing = _loads(unit, azimuth, speed)
    # 2.5.5.3 has its moment about the baseline, and 2.4.3.2 is read likewise.
    of_force, of_moment = ALLOWANCE[file.ship.icing] if iced else SMALL_PARTS
    loads = [
        Load(
            force * (1 + of_force),
            moment * (1 + of_moment) + force * draught * (of_moment - of_force),
        )
        for force, moment in loads
    ]
    water = unit.underwater(azimuth, speed)
    depth = water.depth * np.ones(len(ANGLES))
    if tests := weather_keys(file).drift_depth:
        draughts, depths = zip(*tests, strict=True)
        depth[:] = np.interp(draught, draughts, depths)
        if not draughts[0] - wind_tests.NEAR <= draught <= draughts[-1] + wind_tests.NEAR:
            missing = missing or wind_tests.beyond(draught, "unit_weather.drift_depth")
    elif ship_shaped(unit.ship):
        by_form = mooring.ship_drift_depth(file.dimensions.breadth, draught)
        if by_form is not None and by_form > depth[UPRIGHT]:
            depth[:], notes = by_form, [*notes, DRIFT_NOTE]
    found = [mooring.Restraint(depth, np.zeros(1))]
    if holding := mooring.held(file, mode):
        found += mooring.restraints(holding, water, unit.seen(azimuth)[0], file.water_density)
    worst = max(found, key=lambda each: each.moments(loads[0])[UPRIGHT])
    held_at, added = (float(np.broadcast_to(each, ANGLES.shape)[UPRIGHT]) for each in worst)
    force, moment = (float(each[UPRIGHT]) for each in loads[0])
    return WindHeeling(
        speed,
        unit.upright.displacement,
        np.max([each.moments(wind) for each in found for wind in loads], axis=0),
        force,
        moment / force if force else 0.0,
        held_at,
        added,
        missing,
        tuple(notes),
    )


def _loads(unit: Floating, azimuth: float, speed: float) -> tuple[list[Load], Phrase | None]:
    """The worse of them counts at each angle: Appendix 4 knows nothing of what emerges."""
    keys, draught = weather_keys(unit.ship.file), unit.upright.draught
    if keys.oblique_wind == "appendix-3":
        wind = from_four(lambda each: unit.wind(each, speed), azimuth)
    else:
        wind = unit.wind(azimuth, speed)
    if keys.model_tests:
        return [wind], wind_tests.untested(keys.model_tests, draught)
    lifting = rigged(unit.ship, unit.legs_lowered, unit.cargo)[1]
    if not lifting.applies:
        return [wind], lifting.missing
    upright = Load(wind.force[UPRIGHT], wind.moment[UPRIGHT])
    try:
        lifted = lifting.load(upright, np.maximum(ANGLES, 0.0), azimuth, draught, speed)
    except BeyondCharts as error:
        return [wind], error.args[0]
    pairs = zip(wind, lifted, strict=True)
    return [wind, Load(*(np.where(ANGLES < 0, *pair) for pair in pairs))], lifting.missing
