"""The keys for RD 31.60.27-85: flooding."""

from typing import Literal

from booklet.vessel.cargo_keys import CargoKeys, CargoKind
from booklet.vessel.sections import Section
from booklet.vessel.values import Fraction, Number, Words

ParagraphId = Literal["damage.limit", "damage.compulsory", "damage.scope"]


class Damage(Section):
    compulsory: tuple[tuple[str, ...], ...] = ()
    """Floodings that she must survive in every condition at sea: each a list of the ids of
    compartments and tanks. They limit her KG."""
    cargo: CargoKind | CargoKeys | None = None
    """Of each item in a hold that has no `cargo` of its own. Default: the hold counts as empty."""
    permeabilities: tuple[Fraction, ...] = (0.6, 0.8, 1.0)
    """Of her cargo compartments, for which the graphs are drawn."""
    trim: tuple[Number, Number] | None = None
    """The least and greatest for which the graphs hold. Default: `operating_limits.trim`, or that
    of her cases at sea."""
    document_id: str | None = None
    """The number of the damage document. Default: that of the booklet, with -D."""
    actions: tuple[Words, ...] = ()
    """The first actions on the board, in place of the program's."""
    advice: tuple[Words, ...] = ()
    """The designer's, added to the instruction."""
