"""A way of sailing or working that has its own criteria, and so its own allowable KG."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from booklet.geometry.solid import Solid
from booklet.rules.methods.icing import Ice, Icing
from booklet.statics.body import Permeable
from booklet.statics.form import Heeling
from booklet.statics.hydrostatics import Hydrostatics
from booklet.statics.weights import Weight
from booklet.text import Phrase, phrase
from booklet.vessel.schema import Area, Item, Opening, Purpose
from booklet.vessel.work_keys import Work

if TYPE_CHECKING:
    from booklet.rules.condition import Condition, Loading
    from booklet.rules.ship import Ship

AT_SEA = ("cargo", "ballast")


@dataclass(frozen=True, eq=False)
class Service:
    """A chapter that needs more than these fields overrides the methods. Its tables are the
    regime of its name, and, iced, that name with `-ice`."""

    name: str
    title: Phrase  # a few words, to head a column
    _: KW_ONLY
    deck_cargo: tuple[Item, ...] = ()  # whose outlines give its windage and ice
    buoyant: tuple[Permeable, ...] = ()  # with any, it has its own cross-curves
    opened: tuple[Opening, ...] = ()  # besides those that are always open
    area: Area | None = None  # if not her own
    load_line: float | None = None  # moulded, if not the summer draught
    tropical: float | None = None  # moulded, if it has such a mark of its own
    overload: float = 0.0  # t besides ice, by which its tables go beyond those
    least_displacement: float = 0.0  # its tables begin at the row below this
    purpose: Purpose = "cargo"  # that its tables are for
    ice_patterns: Mapping[str, Phrase] = field(default_factory=dict)  # besides the usual one
    tabulated: bool = True
    usual: bool = False  # it takes the place of PLAIN, in her tables and in a case with no regime
    by_hand: bool = True  # whether her KN and the usual formulas give its curve and its roll
    symmetric: bool = True  # whether its own `heeling` is alike to both sides, where her form is
    work: tuple[str, ...] = ()  # the keys of a case, such as `hook`, that it reads
    pulled: bool = False  # her work is a pull from outside, and her own limits hold before it
    moored: bool = False  # she may ice, but is spared the limits of trim and draught of a voyage
    # Regimes for less of the same cargo, from the least. A case of this one whose cargo is found
    # by calculation takes the first that the cargo fits.
    lesser: tuple[str, ...] = ()
    hull: Solid | None = None  # if not her own, as with legs lowered
    draughts: tuple[float, float] | None = None  # the ends of its tables, if not the usual ones
    levelled: bool = False  # its cases take the ballast that brings her upright, on an even keel
    ballast_draught: float | None = None  # and to this draught
    # Its criteria are slow, and themselves heel her anew as G moves: its limits are sought once,
    # in few trials, and to a millimetre.
    costly: bool = False

    def ice(self, icing: Icing, on_deck: Sequence[Item], pattern: str | None) -> list[Ice]:
        return icing.on(on_deck)

    def listing_moment(self, icing: Icing, *, iced: bool) -> float:
        """t·m to starboard, that its allowable KG must be safe for."""
        return 0.0

    def at_work(self, work: Work) -> tuple[Item, ...]:
        """The masses that it brings on board or moves, such as the load at the jib head."""
        return ()

    def work_misfit(self, work: Work) -> str | None:
        """Why a case cannot do this work in this regime, and the cure."""
        return None

    def heeling(self, loading: "Loading") -> Heeling | None:
        """If she does not heel as her form alone would."""
        return None

    def metacentric_height(self, condition: "Condition") -> float:
        """That which is given for a case."""
        return condition.gm

    def searched_roughly(self, condition: "Condition") -> bool:
        """Whether the short cuts of its criteria may misplace a limit that is found here. It is
        then sought again with each trial as a case of its own."""
        return False

    def highest_kg(self, ship: "Ship", upright: Hydrostatics) -> float:
        """Corrected: no limit is sought beyond it."""
        return upright.kmt

    def taken_on(self, weighed: Callable[[], Weight]) -> tuple[Item, ...]:
        """What comes on board by itself. `weighed` gives her weight before that, without ice."""
        return ()

    def misfit(self, items: Sequence[Item]) -> str | None:
        """Why a designer's case with these items cannot have this regime, and the cure."""
        return None


PLAIN = Service("plain", phrase("no deck cargo"))
DECK_CARGO = "deck-cargo"


class Situation(NamedTuple):
    """All that decides which criteria a loading is held to."""

    service: Service = PLAIN
    purpose: Purpose = "cargo"
    iced: bool = False

    @property
    def at_sea(self) -> bool:
        return self.purpose in AT_SEA
