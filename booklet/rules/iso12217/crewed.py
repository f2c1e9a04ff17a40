"""A boat with one crew limit: what every option asks about."""

from booklet.rules.iso12217.craft import Craft, Loading
from booklet.rules.iso12217.flotation import Flotation
from booklet.rules.iso12217.form import BoatForm
from booklet.rules.iso12217.hull import assessed_form
from booklet.rules.iso12217.masses import Masses, mass_of, weight_of
from booklet.vessel.boat import Boat


def hull_of(boat: Boat) -> BoatForm:
    keys = boat.keys
    return assessed_form(
        Craft(
            keys=keys,
            length=keys.length,
            beam=keys.beam,
            multihull=keys.hulls > 1,
            enclosed=keys.decking == "enclosed",
            hull=boat.hull,
            openings=boat.file.openings,
            outboard=keys.engine is not None and keys.engine.kind == "outboard",
            sailing=Masses(keys, keys.crew).sailing,
            density=1000 * keys.water_density,
        )
    )


class Crewed:
    def __init__(self, boat: Boat, hull: BoatForm, crew: float) -> None:
        self.boat, self.hull, self.has_hull = boat.keys, hull, boat.hull is not None
        masses = Masses(self.boat, crew, hull.crew(crew).centre if self.has_hull else None)
        self.masses, self.flotation = masses, Flotation(masses)
        self.buoyancy = 1000 * self.boat.water_density * boat.hull.volume if boat.hull else None
        self.loading = Loading(
            crew=crew,
            light=weight_of(masses.light),
            laden=weight_of(each for each in masses.loaded if each.kind != "crew"),
            tested=weight_of(masses.offset_without_crew),
            free_surface=sum(each.fsm for each in masses.offset_without_crew),
            arrival=mass_of(masses.arrival),
        )

    @property
    def uses(self) -> tuple[bool, ...]:
        """Whether each is under sail (5.3.1)."""
        if not self.masses.sailing:
            return (False,)
        return (True, False) if self.boat.engine or self.boat.oars else (True,)

    @property
    def beyond_scope(self) -> bool:
        """5.3.1.1."""
        return self.masses.sailing and self.boat.habitable and self.boat.hulls > 1
