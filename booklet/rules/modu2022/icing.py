"""2.5.5: ice and snow on a unit."""

import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from booklet.geometry.boolean import union
from booklet.geometry.cutting import Array
from booklet.geometry.solid import point
from booklet.rules.methods.icing import SHARE, Ice
from booklet.rules.modu2022.wind_areas import area_vectors, slices, toward
from booklet.rules.modu2022.wind_members import Part, exposed_parts
from booklet.rules.modu2022.wind_speeds import weather_keys
from booklet.rules.ship import Ship
from booklet.statics.decks import LEVEL
from booklet.statics.weights import Weight, total
from booklet.text import Phrase, phrase
from booklet.vessel.schema import Item, VesselFile

# 2.5.5.2.1, in t/m², for each band of height above the waterline.
BANDS = 0.0, 10.0, 30.0, math.inf
ON_DECKS = (
    (phrase("Ice on the decks, up to 10 m above the water"), 0.030),
    (phrase("Ice on the decks, 10 to 30 m above the water"), 0.015),
)
ON_WINDAGE = (
    (phrase("Ice on the windage area, up to 10 m above the water"), 0.015),
    (phrase("Ice on the windage area, 10 to 30 m above the water"), 0.0075),
)
SNOW_MANNED, SNOW_UNMANNED = 0.010, 0.100
AZIMUTHS = np.array([toward(each) for each in range(0, 180, 5)])
ON_EDGE = 1e-5  # m: a deck just 10 or 30 m above the water is in the lower band


def _sum(areas: Array, triangles: Array) -> Weight:
    """An area, as if it were a mass."""
    area = float(areas.sum())
    return Weight(area, point(areas @ triangles.mean(axis=1) / (area or np.inf)))


def _decks(file: VesselFile, parts: Sequence[Part], levels: Sequence[float]) -> list[Weight]:
    """Of each band. A deck under another counts too, as one under an awning does."""
    bands: list[list[Weight]] = [[] for _ in levels[1:]]
    if file.ice_surfaces is not None:
        for each in file.ice_surfaces:
            if each.z > levels[0]:
                band = int(np.searchsorted(levels, each.z)) - 1
                bands[band].append(Weight(each.area, (each.x, each.y, each.z)))
        return list(map(total, bands))
    solids = [part.solid for part in parts if part.solid and (part.role or part.filling == 1)]
    for band, triangles in slices(union(solids[0], solids[1:]), levels):
        vectors = area_vectors(triangles)
        upward = vectors[:, 2] > LEVEL * np.linalg.norm(vectors, axis=1)
        bands[band].append(_sum(vectors[:, 2] * upward, triangles))
    return list(map(total, bands))


def _sides(parts: Sequence[Part], levels: Sequence[float]) -> list[Weight]:
    """Of each band that ices, with no shielding, from the side on which they have most ice."""
    found = np.zeros((len(ON_WINDAGE), len(AZIMUTHS), 4))  # the area, and its three moments
    iced = levels[: len(ON_WINDAGE) + 1]
    for part in parts:
        if part.solid is None:
            if iced[0] < part.at[2] <= iced[-1]:
                band = int(np.searchsorted(iced, part.at[2])) - 1
                found[band] += part.filling * part.area * np.array([1.0, *part.at])
            continue
        for band, triangles in slices(part.solid, iced):
            areas = part.filling * np.abs(AZIMUTHS @ area_vectors(triangles).T) / 2
            found[band] += areas @ np.insert(triangles.mean(axis=1), 0, 1.0, axis=1)
    masses = np.array([norm for _, norm in ON_WINDAGE]) @ found[:, :, 0]
    # Of sides that are alike, the mean: the ice of a symmetric unit does not list her.
    worst = found[:, masses >= masses.max() * (1 - 1e-6)].mean(axis=1)
    return [Weight(float(row[0]), point(row[1:] / (row[0] or np.inf))) for row in worst]


@lru_cache(maxsize=64)
def ice_and_snow(
    ship: Ship, draught: float, legs_lowered: float, cargo: tuple[Item, ...]
) -> list[Ice]:
    keys, share = weather_keys(ship.file), SHARE[ship.file.ship.icing]  # 2.5.5.2.2
    parts = exposed_parts(ship, legs_lowered, cargo)
    levels = [draught + height + ON_EDGE for height in BANDS]
    decks = _decks(ship.file, parts, levels)
    usual = share * (SNOW_MANNED if keys.manned else SNOW_UNMANNED)
    norms = (*ON_DECKS, *ON_WINDAGE)
    surfaces = zip(norms, (*decks[: len(ON_DECKS)], *_sides(parts, levels)), strict=True)
    found = [_layer(name, surface, share * norm) for (name, norm), surface in surfaces]
    snow = usual if keys.snow is None else keys.snow / 1000
    found.append(_layer(phrase("Snow on the decks"), total(decks), snow))
    return [each for each in found if each.weight.mass > 1e-6]


def _layer(name: Phrase, surface: Weight, load: float) -> Ice:
    return Ice(name, surface.mass, load, Weight(surface.mass * load, surface.centre))
