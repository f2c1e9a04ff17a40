"""Positions of one displacement as she is inclined toward given azimuths, free to trim across.

Each position is held in axes turned in plan so that she inclines to their starboard; then it is
a `Floating` like a ship's. A unit may be as tender across the inclination as along it, and have
several trims at one heel. Only that which grows out of the upright without a leap is hers.
"""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

import numpy as np

from booklet.geometry.cutting import Array, Flags, Indices, dot
from booklet.geometry.solid import Solid
from booklet.statics.curve import LAST_HEEL
from booklet.statics.equilibrium import LONGEST_STEP, Floating, Response, directions

Ending = Literal["complete", "capsizes", "turns"]

GRID = np.radians(np.linspace(0.0, LAST_HEEL, 37))
FINEST = 1.01 * GRID[1] / 256  # a hundredth of a degree
LEAP = math.radians(2.0)  # of trim within the finest step of heel: more is another branch
ON_END = math.radians(60.0)  # of trim
LAST_TRIM, LAST_SINKAGE = 3e-4, 2e-3  # radians and metres: steps taken without another cut
LEVER_TOLERANCE, TRIM_TOLERANCE = 3e-4, 2e-3  # m and radians, between two positions
CLEAR_LEVER = 0.01  # m: she capsizes once her lever has gone from above this to as far below 0
AHEAD = 10  # positions
QUICK_STEPS, GUESSES, STEPS = 8, 8, 60


def frames(azimuths: Array) -> Array:
    """For each azimuth in degrees, the matrix from her axes to the turned ones."""
    sin, cos = np.sin(np.radians(azimuths)), np.cos(np.radians(azimuths))
    zero = np.zeros_like(sin)
    return np.array([[sin, -cos, zero], [cos, sin, zero], [zero, zero, zero + 1]]).transpose(
        2, 0, 1
    )


@dataclass(frozen=True)
class Path:
    """The positions toward one azimuth, by rising heel."""

    tried: Floating  # with those beyond the end, which are first guesses for another G
    nodes: Floating
    response: Response
    ending: Ending


class Tracer:
    def __init__(self, solid: Solid, volume: float, azimuths: Array, gravity: Array) -> None:
        self._solid, self._volume, self._frames = solid, volume, frames(azimuths)
        self._gravity = self._frames @ gravity

    def level(self, through: Array, reaches: list[float]) -> list[Floating]:
        """First guesses: untrimmed planes through a point, at every heel of the grid as far as
        each azimuth's reach, in degrees."""
        count = len(self._frames)
        owner, heel = np.repeat(np.arange(count), len(GRID)), np.tile(GRID, count)
        wanted = heel < np.radians(reaches)[owner] + 0.99 * GRID[1]
        owner, heel = owner[wanted], heel[wanted]
        pitch = np.zeros_like(heel)
        offset = dot(directions(heel, pitch)[2], (self._frames @ through)[owner])
        found = self._cut(owner, heel, pitch, offset, exactly=False)
        return [found.take(np.flatnonzero(owner == number)) for number in range(count)]

    def _cut(
        self, owner: Indices, heel: Array, pitch: Array, offset: Array, *, exactly: bool
    ) -> Floating:
        frame = self._frames[owner]
        ahead, across, up = np.einsum("api,pij->apj", directions(heel, pitch), frame)
        if exactly:
            offset = self._solid.level(up, np.full(len(up), self._volume), offset)
        cut = self._solid.cut(up, offset)
        volume, area = np.maximum(cut.volume, 1e-30), np.maximum(cut.area, 1e-9)
        pairs = (across, across), (ahead, ahead), (ahead, across)
        radii = (cut.second_moment(*pair) / volume for pair in pairs)
        buoyancy, flotation = dot(frame, cut.centre[:, None]), dot(frame, cut.area_centre[:, None])
        return Floating(heel, pitch, offset, volume, buoyancy, area, flotation, *radii)

    def _settled(self, owner: Indices, now: Floating, *, onward: bool) -> tuple[Floating, Flags]:
        """Each position trimmed the way that the moment turns it, to a stable balance; and
        whether it came to one. One that is sought `onward` from another must find it near by. A
        mere guess is given up sooner, since it will be sought that way if it is needed."""
        found, stable = now.take(np.arange(len(owner))), np.zeros(len(owner), dtype=bool)
        rows, guessed = np.arange(len(owner)), now.pitch
        low, high = np.full(len(rows), -np.inf), np.full(len(rows), np.inf)
        reach = float(self._solid.high[2] - self._solid.low[2]) / 8
        for count in range(STEPS):
            ahead, _, up = now.axes
            share = now.volume / self._volume
            sinkage = (self._volume - now.volume) / now.area
            apart = now.flotation + share[:, None] * (now.buoyancy - now.flotation)
            apart -= self._gravity[owner[rows]]
            moment, stiffness = dot(apart, ahead), now.longitudinal_radius * share + dot(apart, up)
            # Balanced on an edge, she falls off it: by the head, whatever the rounding.
            moment[(stiffness <= 0) & (np.abs(moment) < 1e-7)] = -1e-7
            longest = np.where(stiffness > 0, LONGEST_STEP, LONGEST_STEP / 4)
            step = np.clip(-moment / np.maximum(stiffness, 1e-9), -longest, longest)
            afloat = np.abs(sinkage) <= LAST_SINKAGE
            done = afloat & (np.abs(step) <= LAST_TRIM) & (stiffness > 0)
            pitch = now.pitch + step * (np.abs(sinkage) < reach / 4)
            if count > QUICK_STEPS:  # her volume is now exact, so the moment's sign is sure
                low[rows] = np.where(moment < 0, now.pitch, low[rows])
                high[rows] = np.where(moment > 0, now.pitch, high[rows])
                astray = ~done & ((pitch < low[rows]) | (pitch > high[rows]))
                pitch[astray] = (low[rows[astray]] + high[rows[astray]]) / 2
            sunk = now.flotation + up * np.clip(sinkage, -reach, reach)[:, None]
            offset = dot(directions(now.heel, pitch)[2], sunk)
            moved = now.stepped(np.full(len(rows), self._volume), pitch, offset, sunk)
            found.store(rows, moved, done)
            stable[rows[done]] = True
            going = ~done & (np.abs(pitch) < ON_END + LONGEST_STEP)
            if onward:
                going &= np.abs(pitch - guessed[rows]) <= LEAP + LONGEST_STEP
            else:
                hopeful = (count < GUESSES) & (
                    (stiffness > 0) | (np.abs(sinkage) > 10 * LAST_SINKAGE)
                )
                going &= hopeful | (now.heel == 0)
            if not going.any():
                break
            rows, place = rows[going], (now.heel[going], pitch[going], offset[going])
            now = self._cut(owner[rows], *place, exactly=count >= QUICK_STEPS)
        return found, stable & (np.abs(found.pitch) < ON_END)

    def paths(self, guesses: list[Floating]) -> list[Path]:
        """All the guesses are settled at once. Then each step that does not follow from the one
        before it is halved, until it does or is seen to be a leap."""
        owner = np.repeat(np.arange(len(guesses)), [len(each.heel) for each in guesses])
        columns = zip(*(each.columns() for each in guesses), strict=True)
        nodes = Floating(*map(np.concatenate, columns))
        nodes, stable = self._settled(owner, nodes, onward=False)
        # For each position, the heel of the one from which it was last sought.
        source = np.full(len(owner), np.nan)
        while True:
            response = nodes.under(self._gravity[owner])
            follows, smooth = self._steps(owner, nodes, response, stable)
            first = np.flatnonzero(nodes.heel == 0)
            width = np.diff(nodes.heel)
            leaps = ~follows & (width <= FINEST) & (source[1:] == nodes.heel[:-1])
            ends = [
                _end(start, stop, response.lever, stable, follows, leaps)
                for start, stop in pairwise([*first.tolist(), len(owner)])
            ]
            wanted = np.arange(len(width)) < np.array([end for end, _ in ends])[owner[:-1]]
            # What lies beyond a gap may be of another branch, and waits until that is closed.
            gaps = ~stable[1:] | (np.abs(np.diff(nodes.pitch)) > 3 * LEAP)
            passed = np.concatenate([[0], np.cumsum(gaps)])
            wanted &= passed[:-1] == passed[first][owner[:-1]]
            halved = np.flatnonzero(wanted & ~(follows & smooth) & (width > FINEST))
            # A far end is sought anew only from a position that is known to be hers.
            breaks = np.concatenate([[0], np.cumsum(~follows)])
            again = np.flatnonzero(wanted & ~follows & (breaks[:-1] == breaks[first][owner[:-1]]))
            if not len(halved) + len(again):
                break
            origins, beyond = _ahead(nodes.heel, stable, again)
            before, heel = _trials(nodes.heel, halved, again)
            before, heel = np.append(before, origins), np.append(heel, nodes.heel[beyond])
            found, settled = self._onward(owner, nodes, response, before, heel)
            kept = np.setdiff1d(np.arange(len(owner)), np.append(again + 1, beyond))
            source = np.concatenate([source[kept], nodes.heel[before]])
            owner = np.concatenate([owner[kept], owner[before]])
            nodes, stable = nodes.take(kept).joined(found), np.concatenate([stable[kept], settled])
            order = np.lexsort((nodes.heel, owner))
            owner, nodes, stable, source = (
                owner[order],
                nodes.take(order),
                stable[order],
                source[order],
            )
        paths = []
        for number, (start, (end, ending)) in enumerate(zip(first, ends, strict=True)):
            own = np.arange(start, end + 1)
            parts = response.lever, response.slope, response.added_pitch, response.pitch_rate
            answer = Response(*(part[own] for part in parts))
            tried = nodes.take(np.flatnonzero(owner == number))
            paths.append(Path(tried, nodes.take(own), answer, ending))
        return paths

    def _onward(
        self, owner: Indices, nodes: Floating, response: Response, before: Indices, heel: Array
    ) -> tuple[Floating, Flags]:
        """Positions at further heels, each sought from an earlier one."""
        width = heel - nodes.heel[before]
        most = np.maximum(LONGEST_STEP, width)
        pitch = nodes.pitch[before] + np.clip(response.pitch_rate[before] * width, -most, most)
        offset = dot(directions(heel, pitch)[2], nodes.flotation[before])
        guess = self._cut(owner[before], heel, pitch, offset, exactly=False)
        return self._settled(owner[before], guess, onward=True)

    def _steps(
        self, owner: Indices, nodes: Floating, response: Response, stable: Flags
    ) -> tuple[Flags, Flags]:
        """From each position to the next: whether the trim follows on, and whether a cubic gives
        the lever. The work of the lever must be the rise of G over B, which is known exactly."""
        width, trimmed, rate = np.diff(nodes.heel), np.diff(nodes.pitch), response.pitch_rate
        foretold = np.abs(trimmed - width * (rate[1:] + rate[:-1]) / 2) <= TRIM_TOLERANCE
        follows = stable[1:] & stable[:-1] & (width > 0)
        follows &= np.abs(trimmed) <= np.where(width > FINEST, 2 * LEAP * foretold, LEAP)
        lever, slope, cos = response.lever, np.degrees(response.slope), np.cos(nodes.pitch)
        force, change = lever * cos, slope * cos - lever * np.sin(nodes.pitch) * rate
        work = width * ((force[1:] + force[:-1]) / 2 - width * np.diff(change) / 12)
        rise = np.diff(dot(nodes.axes[2], self._gravity[owner] - nodes.buoyancy))
        bend = np.diff(lever) - width * (slope[1:] + slope[:-1]) / 2
        smooth = np.abs(work - rise) <= LEVER_TOLERANCE * width + 1e-6
        return follows, smooth & (np.abs(bend) <= 10 * LEVER_TOLERANCE)


def _trials(heels: Array, halved: Indices, again: Indices) -> tuple[Indices, Array]:
    """The positions to start from, and the heels to seek: the middle of each step that is halved;
    and of a broken one its far end once more, and its quarters too, to close in sooner."""
    width = np.diff(heels)
    wide = again[width[again] > 2 * FINEST]
    shares = [(halved, 0.5), (wide, 0.25), (wide, 0.75)]
    sought = [heels[rows] + share * width[rows] for rows, share in shares]
    return np.concatenate([halved, wide, wide, again]), np.concatenate([*sought, heels[again + 1]])


def _ahead(heels: Array, stable: Flags, again: Indices) -> tuple[Indices, Indices]:
    """Where guess after guess has failed, several are sought at once from the last position that
    is hers: that one's row, and theirs."""
    origins, beyond = [], []
    for row in again[np.diff(heels)[again] > 0.9 * GRID[1]].tolist():
        for further in range(row + 2, min(row + AHEAD, len(heels))):
            if stable[further - 1] or stable[further] or heels[further] < heels[further - 1]:
                break
            origins.append(row)
            beyond.append(further)
    return np.array(origins, dtype=np.intp), np.array(beyond, dtype=np.intp)


def _end(
    start: int, stop: int, lever: Array, stable: Flags, follows: Flags, leaps: Flags
) -> tuple[int, Ending]:
    """The last position of one azimuth that counts, as far as is yet known."""
    if not stable[start]:
        return start, "turns"
    breaks = np.flatnonzero(~follows[start : stop - 1])
    last = start + int(breaks[0]) if len(breaks) else stop - 1
    own = lever[start : last + 1]
    over = np.flatnonzero((own < -CLEAR_LEVER) & (np.maximum.accumulate(own) > CLEAR_LEVER))
    if len(over):
        return start + int(over[0]), "capsizes"
    return (last, "turns") if len(breaks) and leaps[last] else (stop - 1, "complete")
