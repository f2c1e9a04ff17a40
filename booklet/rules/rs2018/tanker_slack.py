"""Which of a tanker's tanks may be slack together, whatever the others hold.

At each displacement her G is no higher than with her highest tanks filled first. What the
allowable KG leaves above that, times the displacement, is the free surface moment she can bear.
"""

import math
from collections.abc import Mapping, Sequence
from itertools import accumulate, pairwise

import numpy as np

from booklet.geometry.cutting import Array
from booklet.reports.tanker import Allowance, Permitted, SlackGroup, SlackTanks
from booklet.rules.methods.free_surfaces import Liquids
from booklet.rules.rs2018.tanker_cargo import FULL, CargoTanks
from booklet.statics.spaces import pairs
from booklet.statics.weights import Weight

BANDS = 8  # about
SAMPLES = 41  # in a band

Table = Sequence[tuple[float, float | None]]  # displacement and allowable KG, at one trim


class Envelope:
    """`bases` are the ship with no cargo or ballast, at each share of her stores. `liquids` has
    the cargoes at their greatest densities."""

    def __init__(self, cargo: CargoTanks, liquids: Liquids, bases: Sequence[Weight]) -> None:
        self._bases, ship = bases, cargo.ship
        surfaces = {key: liquids.at_worst_level(key) for key in ship.tanks}
        self.others_moment = sum(s.moment for key, s in surfaces.items() if key not in cargo.worked)
        self.groups = tuple(
            SlackGroup(
                keys,
                tanks is cargo.tanks,
                max(surfaces[key].tank.density for key in keys),
                sum(surfaces[key].moment for key in keys),
            )
            for tanks in (cargo.tanks, ship.ballast_tanks)
            for keys in pairs({key: ship.tanks[key] for key in tanks})
        )
        heights = []
        for key in cargo.worked:
            most = FULL if key in cargo.tanks else 100.0
            full = cargo.weight({key: most}, {key: surfaces[key].tank.density})
            # A full cargo tank keeps a free surface (1.4.7.1), which acts as a higher centre.
            kept = liquids.as_filled(key, 1.0)
            heights.append((full.centre[2] + (kept.moment if kept else 0.0) / full.mass, full.mass))
        heights.sort(reverse=True)
        self._masses = np.array([*accumulate((mass for _, mass in heights), initial=0.0)])
        self._moments = np.array([*accumulate((z * mass for z, mass in heights), initial=0.0)])
        self.lightest = min(base.mass for base in bases)
        self.heaviest = max(base.mass for base in bases) + float(self._masses[-1])

    def greatest_moment(self, displacements: Array) -> Array:
        """Of her masses about the baseline, with every free surface but those in question."""
        moments = [
            np.where(
                displacements >= base.mass,
                base.mass * base.centre[2]
                + np.interp(displacements - base.mass, self._masses, self._moments),
                -math.inf,
            )
            for base in self._bases
        ]
        return np.array(np.max(moments, axis=0) + self.others_moment)

    def bearable(self, tables: Sequence[Table], lightest: float, heaviest: float) -> float | None:
        """The least between two displacements, at any trim. None if a table gives no KG there."""
        if not tables:
            return None
        knots = [mass for table in tables for mass, _ in table if lightest < mass < heaviest]
        knots += [base.mass for base in self._bases if lightest < base.mass < heaviest]
        masses = np.append(np.linspace(lightest, heaviest, SAMPLES), knots)
        heights = [np.interp(masses, *np.array(table, dtype=float).T) for table in tables]
        least = float(np.min(masses * np.min(heights, axis=0) - self.greatest_moment(masses)))
        return least if least >= 0 else None


def slack_tanks(
    envelope: Envelope, tables: Mapping[str, Sequence[Table]], at_sea: float, deepest: float
) -> SlackTanks:
    """`tables` are for the `port` and the `sea`. She is never lighter at sea than `at_sea`."""
    low, high = envelope.lightest, min(deepest, envelope.heaviest)
    at_sea = min(max(at_sea, low), high)
    step = _round_step((high - low) / BANDS)
    inner = np.arange(math.ceil(low / step + 0.3), high / step - 0.3) * step
    edges = {low, at_sea, high, *(mass for mass in inner.tolist() if abs(mass - at_sea) > step / 3)}
    allowances = tuple(
        Allowance(
            *band,
            envelope.bearable(tables["port"], *band),
            envelope.bearable(tables["sea"], *band) if band[0] >= at_sea else None,
        )
        for band in pairwise(sorted(edges))
    )
    in_port = _least([each.in_port for each in allowances])
    afloat = _least([each.at_sea for each in allowances if each.lightest >= at_sea])
    cargo, ballast = (
        sorted((group.moment for group in envelope.groups if group.cargo is wanted), reverse=True)
        for wanted in (True, False)
    )
    rows = [
        Permitted(count, *(_count(cargo, room, taken) for room in (in_port, afloat)))
        for count, taken in enumerate(accumulate(ballast, initial=0.0))
    ]
    # A row that allows no more cargo tanks than the next says nothing that the next does not.
    telling = [
        row
        for row, following in zip(rows, [*rows[1:], Permitted(0, None, None)], strict=True)
        if (row.in_port, row.at_sea) != (following.in_port, following.at_sea)
    ]
    unrestricted = rows[-1].in_port == rows[-1].at_sea == len(cargo)
    return SlackTanks(
        envelope.groups, envelope.others_moment, at_sea, allowances, tuple(telling), unrestricted
    )


def _round_step(about: float) -> float:
    unit = 10.0 ** math.floor(math.log10(max(about, 1e-3)))
    return next(unit * each for each in (1, 2, 2.5, 5, 10) if unit * each >= about)


def _least(moments: Sequence[float | None]) -> float | None:
    known = [moment for moment in moments if moment is not None]
    return min(known) if known and len(known) == len(moments) else None


def _count(largest_first: Sequence[float], room: float | None, taken: float) -> int | None:
    if room is None or taken > room:
        return None
    return sum(taken + moment <= room for moment in accumulate(largest_first))
