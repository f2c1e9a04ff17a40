"""4.3: the ship in the dock, as a mass, a sail and a buoyant body; and the dock's regimes."""

from dataclasses import dataclass

import numpy as np

from booklet.geometry.cutting import Array
from booklet.geometry.solid import UP, Solid
from booklet.rules.service import Service
from booklet.statics.body import Permeable
from booklet.text import phrase
from booklet.vessel.kinds.dock import Dock, Docked, DockedShip
from booklet.vessel.schema import Item, VesselFile
from booklet.vessel.work_keys import Work

GREATEST, SUBMERGING = "greatest", "submerging"
STATIONS = np.array([-1.0, -0.9, -0.75, -0.5, 0.5, 0.75, 0.9, 1.0])  # in half her length
WATERLINES = np.array([0.0, 0.03, 0.12, 0.3, 0.6, 1.0, 2.0])  # in her draught
NARROWEST = 0.01  # of her breadth: the stem, the stern and the keel


def keys_of(file: VesselFile) -> Dock:
    assert file.dock is not None
    return file.dock


def pontoon_deck(file: VesselFile) -> float:
    return keys_of(file).pontoon_deck or file.dimensions.depth


def block_tops(file: VesselFile) -> float:
    return pontoon_deck(file) + keys_of(file).keel_blocks


def heaviest(keys: Dock) -> DockedShip:
    return max(keys.ships, key=lambda each: (each.mass, each.vcg))


def block_coefficient(ship: DockedShip, file: VesselFile) -> float:
    return ship.mass / (file.water_density * ship.length * ship.breadth * ship.draught)


def hull_of(ship: DockedShip, file: VesselFile) -> Solid:
    """On the blocks. Her waterlines are parabolas of her waterplane coefficient α, and their area
    grows as z^(α/δ − 1), which gives her block coefficient δ. She is wall-sided above the water."""
    fullness, keel = ship.waterplane_coefficient, block_tops(file)
    along = np.ones(len(STATIONS))
    if fullness < 1:
        along -= np.abs(STATIONS) ** (fullness / (1 - fullness))
    power = max(fullness / block_coefficient(ship, file) - 1, 0.0)
    upward = np.minimum(WATERLINES, 1.0) ** round(power, 9)
    half = np.maximum(np.outer(upward, along), NARROWEST) * ship.breadth / 2
    x = ship.lcg + STATIONS * ship.length / 2
    rings = [
        np.column_stack([[*x, *x[::-1]], [*-row, *row[::-1]], np.full(2 * len(x), z)])
        for row, z in zip(half, keel + WATERLINES * ship.draught, strict=True)
    ]
    drawn = _skinned(np.array(rings))
    afloat = float(drawn.cut(UP, keel + ship.draught).volume[0])
    # The dock's form counts every cubic metre with her own shell factor.
    wanted = ship.mass / (file.water_density * file.hull.shell_factor)
    return Solid(drawn.vertices * [1.0, wanted / afloat, 1.0], drawn.faces)


def _skinned(rings: Array) -> Solid:
    """Level rings, from the lowest. Each runs forward along the port side and back along the
    other. Its quarters are cut into triangles as mirror images, so that her centre is amidships."""
    count, size = rings.shape[:2]
    faces: list[tuple[int, int, int]] = []
    for first in range(0, (count - 1) * size, size):
        for place in range(size):
            a, b = first + place, first + (place + 1) % size
            c, d = b + size, a + size
            mirrored = 4 * place // size % 2
            faces += [(a, b, d), (b, c, d)] if mirrored else [(a, b, c), (a, c, d)]
    top = (count - 1) * size
    for a in range(size // 2 - 1):
        b, c, d = a + 1, size - 2 - a, size - 1 - a
        faces += [(a, c, b), (a, d, c), (top + a, top + b, top + c), (top + a, top + c, top + d)]
    return Solid(rings.reshape(-1, 3), faces)


def item_of(ship: DockedShip, keel: float, own: Docked | None = None) -> Item:
    """In the dock's axes."""
    own = own or Docked()
    return Item(
        id=ship.id,
        name=ship.title,
        mass=own.mass or ship.mass,
        lcg=ship.lcg if own.lcg is None else own.lcg,
        tcg=own.tcg,
        vcg=keel + (own.vcg or ship.vcg),
        outline=tuple((x, keel + z) for x, z in ship.outline),
        breadth=ship.breadth,
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class Docking(Service):
    submerging: bool = False
    ship: DockedShip | None = None
    keel: float = 0.0  # above the dock's baseline

    def at_work(self, work: Work) -> tuple[Item, ...]:
        return (item_of(self.ship, self.keel, work.docked),) if self.ship else ()

    def work_misfit(self, work: Work) -> str | None:
        ship, own = self.ship, work.docked
        if ship is None or own is None:
            return None
        if own.vcg and not plausible_vcg(ship, own.vcg):
            return f"`docked.vcg` is {own.vcg:g}: give metres above the docked ship's own keel"
        if own.lcg is not None and abs(own.lcg - ship.lcg) > ship.length / 4:
            return (
                f"`docked.lcg` is {own.lcg:g}, and her hull lies about x = {ship.lcg:g}: "
                "give it along the dock, or add her to `dock.ships` in the other place"
            )
        return None


def plausible_vcg(ship: DockedShip, vcg: float) -> bool:
    return ship.draught / 4 < vcg < max(z for _, z in ship.outline)


def working(file: VesselFile, ship: DockedShip) -> Docking:
    return Docking(
        f"working-{ship.key}",
        phrase("supporting “{ship}”", ship=ship.title),
        tabulated=False,
        work=("docked",),
        ship=ship,
        keel=block_tops(file),
    )


def submerging(file: VesselFile, ship: DockedShip | None) -> Docking:
    return Docking(
        f"{SUBMERGING}-{ship.key}" if ship else SUBMERGING,
        phrase("submerging with “{ship}”", ship=ship.title)
        if ship
        else phrase("submerging with no ship"),
        buoyant=(Permeable(hull_of(ship, file), 0.0),) if ship else (),
        load_line=keys_of(file).deepest_draught,
        purpose="port",
        tabulated=False,
        work=("docked",) if ship else (),
        submerging=True,
        ship=ship,
        keel=block_tops(file),
    )


def greatest(file: VesselFile) -> Docking:
    """4.3.3.1: with the windage of all her ships together. A case gives the mass as an item."""
    sails = tuple(item_of(ship, block_tops(file)) for ship in keys_of(file).ships)
    return Docking(GREATEST, phrase("with a ship"), deck_cargo=sails)
