"""A vessel made ready for calculation: her form, her spaces, and her exposure to wind and ice."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from shapely.geometry.base import BaseGeometry

from booklet.geometry.solid import Solid
from booklet.geometry.views import shadow
from booklet.rules.methods.buoyancy import CountedPart, counted_parts, form_of
from booklet.rules.methods.free_surfaces import Liquids
from booklet.rules.methods.icing import Icing
from booklet.rules.methods.windage import Sail
from booklet.statics.form import Form
from booklet.statics.spaces import Space
from booklet.vessel.model import Vessel
from booklet.vessel.schema import Hold, Tank


class Ship:
    def __init__(self, vessel: Vessel) -> None:
        self.vessel, self.file, self.dimensions = vessel, vessel.file, vessel.file.dimensions
        self.length = self.dimensions.length or self.dimensions.lpp
        self.tanks = _spaces(self.file.tanks, vessel.tanks)
        self.holds = _spaces(self.file.holds, vessel.holds)
        self.wells = {key: Space(solid, 1.0) for key, solid in vessel.wells.items()}
        self.ballast_tanks = {t.key: t for t in self.file.tanks if t.content == "ballast"}
        self.liquids = Liquids(self.file, self.tanks)

    @property
    def restricted(self) -> bool:
        return self.file.ship.area != "unrestricted"

    @property
    def ices(self) -> bool:
        return self.file.ship.icing != "none"

    @cached_property
    def parts(self) -> list[CountedPart]:
        return counted_parts(self.vessel)

    @cached_property
    def form(self) -> Form:
        return form_of(self.vessel, self.parts)

    @cached_property
    def profile(self) -> BaseGeometry:
        return shadow(self.vessel.envelope, "profile")


class Exposure:
    """Windage and ice. Both are fixed at the least draught in service (1.4.6.1, 2.4.4)."""

    def __init__(self, ship: Ship, least_draught: float) -> None:
        self.least_draught = least_draught
        self.sail = Sail(ship.file, ship.profile, ship.form.waterline(least_draught, 0.0))
        self.icing = Icing(ship.vessel, self.sail)


def _spaces(members: Iterable[Tank | Hold], solids: Mapping[str, Solid]) -> dict[str, Space]:
    return {member.key: Space(solids[member.key], member.permeability) for member in members}
