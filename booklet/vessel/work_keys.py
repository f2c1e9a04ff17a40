"""What a case says of the work that she is doing."""

from booklet.vessel.kinds.anchor_handling import Wire
from booklet.vessel.kinds.dock import Docked
from booklet.vessel.kinds.dredger import Spoil
from booklet.vessel.kinds.lifting import Hook
from booklet.vessel.sections import Section


class Work(Section):
    hook: Hook | None = None
    """The load that she is lifting."""
    wire: Wire | None = None
    """The wire that she is handling an anchor with."""
    spoil: Spoil | None = None
    """What is in her hopper."""
    docked: Docked | None = None
    """The ship in the dock."""

    @property
    def given(self) -> dict[str, Section]:
        return {key: each for key in Work.model_fields if (each := getattr(self, key)) is not None}

    def updated(self, other: "Work") -> "Work":
        return self.model_copy(update=other.given) if other.given else self


IDLE = Work.model_construct()
