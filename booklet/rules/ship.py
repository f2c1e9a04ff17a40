"""A vessel made ready for calculation: her form, her spaces, and her exposure to wind and ice."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from booklet.geometry.solid import Solid
from booklet.geometry.views import shadow
from booklet.rules.methods.buoyancy import CountedPart, counted_parts, form_of
from booklet.rules.methods.free_surfaces import Liquids
from booklet.rules.methods.icing import ExposedDecks, Icing
from booklet.rules.methods.lightship import Reckoning
from booklet.rules.methods.unit_surfaces import liquids_of
from booklet.rules.methods.windage import Sail
from booklet.rules.service import Service
from booklet.statics.form import Form
from booklet.statics.spaces import AnySpace, CalibratedSpace, Space
from booklet.vessel.model import Vessel
from booklet.vessel.schema import Hold, Tank


class Ship:
    def __init__(self, vessel: Vessel) -> None:
        self.vessel, self.file, self.dimensions = vessel, vessel.file, vessel.file.dimensions
        self.length = self.dimensions.length or self.dimensions.lpp
        self.tanks = _spaces(self.file.tanks, vessel.tanks, vessel)
        self.holds = _spaces(self.file.holds, vessel.holds, vessel)
        self.wells = {key: Space(solid, 1.0) for key, solid in vessel.wells.items()}
        self.ballast_tanks = {t.key: t for t in self.file.tanks if t.content == "ballast"}
        self.exposed_decks = ExposedDecks(vessel)
        self._forms: dict[str, Form] = {}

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

    def form_in(self, service: Service) -> Form:
        """With what that service adds to her buoyancy and her openings."""
        if not (service.buoyant or service.opened or service.hull):
            return self.form
        if service.name not in self._forms:
            vessel = replace(self.vessel, hull=service.hull) if service.hull else self.vessel
            form = form_of(vessel, self.parts, service.buoyant, service.opened)
            self._forms[service.name] = form
        return self._forms[service.name]

    @property
    def deepest_load_line(self) -> float:
        """Of the summer ones."""
        timber = self.file.timber and self.file.timber.load_line
        summer = timber.summer if timber else self.dimensions.summer_draught
        zones = self.file.dredger.zones if self.file.dredger else ()
        return max([summer, *(zone.draught for zone in zones if zone.draught)])

    def load_line(self, service: Service) -> float:
        return service.load_line or self.dimensions.summer_draught

    @cached_property
    def reckoning(self) -> Reckoning | None:
        keys = self.file.lightship
        if keys is None:
            return None
        later = keys.inclining.fitted_since if keys.inclining else ()
        parts = [each for each in self.parts if each.part.key not in later]
        as_tested = form_of(self.vessel, parts) if later else self.form
        return Reckoning(self.vessel, self.form, as_tested, keys)

    @cached_property
    def light_mass(self) -> float:
        """0 if the file gives no light ship."""
        return self.reckoning.carried().adopted.mass if self.reckoning else 0.0

    @cached_property
    def liquids(self) -> Liquids:
        return liquids_of(self.vessel, self.tanks, self.light_mass)

    @cached_property
    def profile(self) -> BaseGeometry:
        """Empty if she has no lines."""
        envelope = self.vessel.envelope
        return shadow(envelope, "profile") if envelope else shapely.Polygon()


class Exposure:
    """Windage and ice. Both are fixed at the least draught in service (1.4.6.1, 2.4.4)."""

    def __init__(self, ship: Ship, least_draught: float) -> None:
        table = ship.vessel.tables.windage
        if table:  # a case beyond it is not evaluated, and so is not in service
            least_draught = float(np.clip(least_draught, *table["draught"][[0, -1]]))
        self.least_draught = least_draught
        self.sail = Sail(ship.file, ship.profile, ship.form.waterline(least_draught, 0.0), table)
        self.icing = Icing(ship.vessel, ship.exposed_decks, self.sail)


def _spaces(
    members: Sequence[Tank | Hold], solids: Mapping[str, Solid], vessel: Vessel
) -> dict[str, AnySpace]:
    """A calibration table governs, where there is a shape too."""
    spaces: dict[str, AnySpace] = {}
    extents = {member.key: member.extent for member in members}
    for member in members:
        if member.key in solids:
            spaces[member.key] = Space(solids[member.key], member.permeability)
        if sheet := vessel.tables.calibrations.get(member.key):
            drawn = spaces.get(member.key)
            extent = member.extent or (
                drawn.extent if drawn else extents.get(member.mirror_of or "")
            )
            spaces[member.key] = CalibratedSpace(sheet, extent)
    return spaces
