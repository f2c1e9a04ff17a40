"""1.6.1 and 1.6.2: what a pontoon and a berth-connected ship have in common."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from booklet.rules.chapter import Fault
from booklet.rules.rs2018.general import General
from booklet.rules.standard import StandardCase, voyage
from booklet.vessel.schema import STORES, VesselFile

UNPROPELLED = ("pontoon", "floating-dock", "berth-connected")  # values of `ship.type`
# The criteria of section 2, but for the well, and those of section 3 that go by a length or a load.
SPARED = (
    *(each.id for each in General.at_sea if each.id != "gm_well"),
    *("area_to_maximum", "stern_freeboard", "trial_heel"),
)


def faults(file: VesselFile, own: str, instead: Mapping[str, str]) -> Iterator[Fault]:
    """`instead` has the cure for each section whose chapter is not for her."""
    if others := [name for name in file.ship.types if name != own]:
        cause = f"a ship of the type `{own}` is held to section 4 in place of 2 and 3 (1.6.2)"
        yield ("ship", "type"), f"{cause}, so she cannot be `{others[0]}` too: keep one"
        return
    for key, cure in instead.items():
        if getattr(file, key):
            yield (key,), f"it is not read for the type `{own}`: {cure}"
    for key in ("wind_pressure", "early_maximum"):
        if getattr(file.ship, key) and not (file.passage and own != "pontoon"):
            yield ("ship", key), "section 2 does not apply to her (1.6.2): remove this key"


def has_stores(file: VesselFile) -> bool:
    return bool(file.provisions) or any(tank.content in STORES for tank in file.tanks)


def as_stores_go(
    file: VesselFile, first: StandardCase, *, half: bool = False
) -> list[StandardCase]:
    """With no stores there is one case. Its id is the same, so that a new tank renames nothing."""
    if not has_stores(file):
        return [replace(first, id=f"{first.id}-100")]
    return voyage(first, *[(50, "App. 1, 3.5.2")] * half, (10, first.clause))
