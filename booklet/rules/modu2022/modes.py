"""1.2.2: the design conditions of a unit, each a service with its own allowable KG."""

from dataclasses import dataclass

import numpy as np

from booklet.geometry.boolean import lowered, union
from booklet.geometry.solid import Solid
from booklet.language import translated
from booklet.reports.unit import State
from booklet.rules.condition import Condition
from booklet.rules.modu2022.unit_types import on_columns
from booklet.rules.modu2022.weather import Exposed, weather_of
from booklet.rules.service import Situation
from booklet.rules.ship import Ship
from booklet.statics.azimuths import Afloat
from booklet.statics.body import Body
from booklet.statics.hydrostatics import Hydrostatics
from booklet.statics.solid_form import SolidForm
from booklet.text import Phrase, phrase
from booklet.vessel.bodies import IN_WELLS
from booklet.vessel.kinds import unit as keys
from booklet.vessel.schema import Item
from booklet.vessel.work_keys import Work

TRANSIT, LEGS_LOWERED, OPERATING, SURVIVAL, CHANGING = (
    "transit",
    "legs-lowered",
    "operating",
    "survival",
    "changing-draught",
)
IMMERSED = 0.3  # of the length of her legs, 3.2.2.1.2
SHALLOWEST = 0.9  # of its draught: where a table begins, unless the file says


@dataclass(frozen=True, eq=False, kw_only=True)
class Mode(Exposed):
    state: State
    seaway: keys.Seaway
    least_gm: float  # 3.1.2
    least_ratio: float  # 3.2
    moved: tuple[Item, ...] = ()  # her legs, taken from where they were and put where they are

    def at_work(self, work: Work) -> tuple[Item, ...]:
        return self.moved

    def metacentric_height(self, condition: Condition) -> float:
        """The least about any axis."""
        from booklet.rules.modu2022.axes import axes  # which itself needs the modes

        return axes(condition).least_gm[1]

    def searched_roughly(self, condition: Condition) -> bool:
        from booklet.rules.modu2022.axes import axes

        return axes(condition).swings

    def highest_kg(self, ship: Ship, upright: Hydrostatics) -> float:
        """No limit is sought beyond that of 3.1.2, but for a millimetre to find that one."""
        above = (upright.lcb, upright.tcb, 0.0)
        afloat = Afloat(body_in(ship, self).intact, upright.volume, above)
        return max(afloat.level.least_gm(above) - self.least_gm + 0.001, 0.001)


def body_in(ship: Ship, mode: Exposed) -> Body:
    form = ship.form_in(mode)
    assert isinstance(form, SolidForm)
    return form.body


def unit_of(ship: Ship) -> keys.Unit:
    assert ship.file.unit
    return ship.file.unit


def draughts_on_station(unit: keys.Unit) -> list[float]:
    """Those that are given, of operating and then of survival."""
    return [each.draught for each in (unit.operating, unit.survival) if each and each.draught]


def bodies(ship: Ship, *roles: str) -> list[Solid]:
    return [ship.vessel.bodies[body.key] for body in ship.file.hull.shapes if body.role in roles]


def leg_extent(ship: Ship) -> tuple[float | None, float | None]:
    """The z of their tips when they are fully raised, and their length."""
    legs, drawn = unit_of(ship).legs, bodies(ship, *IN_WELLS)
    tip = legs.tip if legs else None
    if tip is None and drawn:
        tip = min(float(each.low[2]) for each in drawn)
    length = legs.length if legs else None
    if length is None and tip is not None and bodies(ship, "leg"):
        length = max(float(each.high[2]) for each in drawn) - tip
    return tip, length


def modes(ship: Ship) -> list[Mode]:
    unit, summer = unit_of(ship), ship.dimensions.summer_draught
    found = [_mode(ship, TRANSIT, phrase("transit"), "transit", unit.transit)]
    if unit.legs:
        own = unit.legs_lowered or keys.Mode()
        taken = {"draught", "least_draught", "loads", "tanks"} - own.model_fields_set
        own = own.model_copy(update={name: getattr(unit.transit, name) for name in taken})
        tip, length = leg_extent(ship)
        assert tip is not None
        assert length
        drop = max(tip + IMMERSED * length - (own.draught or summer), 0.0)
        title = phrase("transit, legs lowered")
        found.append(_mode(ship, LEGS_LOWERED, title, "transit", own, drop))
    if unit.operating:
        found.append(_mode(ship, OPERATING, phrase("operating"), "operating", unit.operating))
    if storm := unit.survival:
        found.append(_mode(ship, SURVIVAL, phrase("survival"), "survival", storm, storm.legs_down))
    if changing := unit.changing_draught:
        spans = [mode.draughts for mode in found if mode.draughts]
        span = min(low for low, _ in spans), changing.draught or max(high for _, high in spans)
        title = phrase("changing draught")
        found.append(_mode(ship, CHANGING, title, "temporary", changing, span=span))
    return found


def _mode(
    ship: Ship,
    name: str,
    title: Phrase,
    state: State,
    own: keys.Seaway,
    drop: float = 0.0,
    span: tuple[float, float] | None = None,
) -> Mode:
    hull, draught = _with_legs_down(ship, drop), None
    if isinstance(own, keys.Mode):
        draught, deepest = own.draught, own.draught or ship.dimensions.summer_draught
        span = own.least_draught or _shallowest(ship, own, deepest), deepest
    assert span
    columns = on_columns(ship)
    return Mode(
        name,
        title,
        state=state,
        seaway=own,
        least_gm=(0.3 if state == "temporary" else 1.0) if columns else 0.6,
        least_ratio=1.3 if columns or "submersible" in ship.file.ship.types else 1.4,
        deck_cargo=_stows(ship, own),
        moved=_legs_moved(ship, drop),
        weather=weather_of(ship),
        mode="changing-draught" if state == "temporary" else state,
        legs_lowered=drop,
        draught=span[1],
        hull=hull,
        draughts=span,
        load_line=span[1],
        levelled=True,
        ballast_draught=draught,
        usual=name == TRANSIT,
        costly=True,
    )


def _stows(ship: Ship, own: keys.Seaway) -> tuple[Item, ...]:
    """The loads whose windage its tables allow for. She changes her draught with any mode's."""
    unit = unit_of(ship)
    every = [own] if isinstance(own, keys.Mode) else [unit.transit, unit.operating, unit.survival]
    stows = (item for mode in every if mode for item in mode.loads if item.outline)
    return tuple({(item.outline, item.breadth, item.tcg): item for item in stows}.values())


def _shallowest(ship: Ship, own: keys.Mode, deepest: float) -> float:
    if own.draught or not 0 < ship.light_mass < ship.form.greatest_displacement:
        return round(SHALLOWEST * deepest, 2)
    light = ship.form.at_displacements([ship.light_mass], 0.0)[0].draught
    return round(min(light, SHALLOWEST * deepest), 2)


def _with_legs_down(ship: Ship, drop: float) -> Solid | None:
    if not (drop and (legs := bodies(ship, *IN_WELLS))):
        return None
    shapes = ship.file.hull.shapes
    fixed = [ship.vessel.bodies[body.key] for body in shapes if body.role not in IN_WELLS]
    return union(fixed[0], [*fixed[1:], *(lowered(each, drop) for each in legs)])


def _legs_moved(ship: Ship, drop: float) -> tuple[Item, ...]:
    if not (drop and (legs := unit_of(ship).legs)):
        return ()
    raised = Item(
        name=translated(phrase("Legs, from their highest position")),
        mass=-legs.mass,
        lcg=legs.lcg,
        tcg=legs.tcg,
        vcg=legs.vcg,
    )
    down = {"name": translated(phrase("Legs, lowered")), "mass": legs.mass, "vcg": legs.vcg - drop}
    return raised, raised.model_copy(update=down)


def amplitude(variance: keys.Variance, azimuth: float) -> float | None:
    """(3.1.4.1). Between the azimuths that are given, the variance is linear."""
    if isinstance(variance, tuple):
        given = {(each.azimuth + 180) % 360: each.variance for each in variance}
        given |= {each.azimuth: each.variance for each in variance}
        variance = float(np.interp(azimuth, list(given), list(given.values()), period=360))
    return None if variance is None else 3 * float(np.sqrt(variance))


def greatest_amplitude(variance: keys.Variance) -> float | None:
    if isinstance(variance, tuple):
        variance = max(each.variance for each in variance)
    return amplitude(variance, 0.0)


def under_part_iv(situation: Situation) -> bool:
    """3.2.4.2: where a ship-shaped unit is held to her book for ships too."""
    return situation.service.name == TRANSIT or situation.iced
