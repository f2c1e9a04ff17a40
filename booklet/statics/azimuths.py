"""One displacement inclined toward any azimuth, free to trim across it.

An azimuth is in degrees, in her own plan: 0 toward the bow, 90 toward starboard. She heels about
the line of her baseplane that is square to it, and then trims about the horizontal toward it, so
that 90 gives a ship's curve to starboard. No figure here is corrected for free surfaces.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import ArrayLike

from booklet.geometry.cutting import Array
from booklet.geometry.solid import UP, Point, Solid, point
from booklet.statics.body import is_symmetric
from booklet.statics.curve import LAST_HEEL, Curve
from booklet.statics.equilibrium import directions
from booklet.statics.form import Inlet
from booklet.statics.turning import Ending, Path, Tracer, frames

ON_PLANE = 1e-6  # m: a G so near a plane of symmetry is on it
REMEMBERED = 2000  # curves of one displacement


@dataclass(frozen=True)
class Attitude:
    """In her own axes, one row for each heel. The water lies where `up · x < offset`."""

    up: Array
    offset: Array
    toward: Array  # the horizontal toward which she is inclined, and the wind blows
    trim: Array  # degrees, across the inclination


@dataclass(frozen=True)
class Waterplane:
    """Her initial stability at one waterplane. Azimuths are taken within that plane."""

    up: Array
    area: float
    flotation: Point
    buoyancy: Point
    radii: Array  # the waterplane's tensor of inertia over the volume

    @property
    def inclination(self) -> float:
        return math.degrees(math.atan2(math.hypot(*self.up[:2]), self.up[2]))

    def _toward(self, azimuth: float) -> Array:
        level = frames(np.array([azimuth]))[0, 1]
        within = level - (level @ self.up) * self.up
        return np.asarray(within / np.linalg.norm(within))

    def bm(self, azimuth: float) -> float:
        toward = self._toward(azimuth)
        return float(toward @ self.radii @ toward)

    def gm(self, azimuth: float, gravity: Point) -> float:
        return self.bm(azimuth) + float(np.subtract(self.buoyancy, gravity) @ self.up)

    @cached_property
    def weakest(self) -> float:
        """The azimuth, under 180, of the least BM and GM. 90 if they are alike about every axis."""
        plane = np.linalg.svd(self.up[None])[2][1:]
        (least, most), vectors = np.linalg.eigh(plane @ self.radii @ plane.T)
        if most - least <= 1e-9 * most:
            return 90.0
        within = vectors[:, 0] @ plane
        x, y, _ = within - within[2] / self.up[2] * self.up
        return round(math.degrees(math.atan2(y, x)), 6) % 180

    def least_gm(self, gravity: Point) -> float:
        return self.gm(self.weakest, gravity)

    def heights(self, points: ArrayLike) -> Array:
        """Above the water."""
        return np.asarray(np.subtract(points, self.flotation) @ self.up)

    def distances(self, points: ArrayLike, azimuth: float) -> Array:
        """From the axis of inclination, through the centre of flotation: positive on the side
        that goes down."""
        return np.asarray(np.subtract(points, self.flotation) @ self._toward(azimuth))


class Inclined:
    """Her curve toward one azimuth with one G (2.3.3). An angle is None if it ends before that.

    It ends `complete` at 90°; or just after its lever vanishes, where she `capsizes`; or where no
    trim near the last one holds her, and she `turns` about the other axis.
    """

    def __init__(
        self, azimuth: float, path: Path, frame: Array, shift: Array, inlets: Sequence[Inlet]
    ) -> None:
        """`frame @ x + shift` takes her points to the path's axes. It may be a mirror image."""
        self.azimuth, self._frame, self._shift, self._inlets = azimuth, frame, shift, inlets
        self._nodes, self._rate = path.nodes, path.response.pitch_rate
        self._heels = np.degrees(path.nodes.heel).round(10)
        self.curve = self._curve(path.response.lever, path.response.slope)
        self.end: float = self.curve.last
        self.ending: Ending = path.ending

    def _curve(self, values: Array, slopes: Array) -> Curve:
        rows = slice(None) if len(values) > 1 else [0, 0]
        return Curve(self._heels[rows], values[rows], slopes[rows])

    def _tracks(self, points: ArrayLike) -> tuple[Array, Array, Array]:
        """By position and point: distance from the axis, height, and its slope per degree."""
        own = np.reshape(points, (-1, 3)) @ self._frame.T + self._shift
        forward, outboard, heights = self._nodes.locate(own)
        sinking = self._rate[:, None] * forward + np.cos(self._nodes.pitch)[:, None] * outboard
        return outboard, heights, -np.radians(sinking)

    def height(self, at: Point) -> Curve:
        """Of a point above the water, against heel."""
        _, heights, slopes = self._tracks(at)
        return self._curve(heights[:, 0], slopes[:, 0])

    def distance(self, at: Point, heel: float) -> float:
        """On the level, from the axis through the centre of flotation at that heel."""
        return float(np.interp(heel, self._heels, self._tracks(at)[0][:, 0]))

    def immersion_angles(self, points: ArrayLike) -> list[float | None]:
        _, heights, slopes = self._tracks(points)
        # A point can dip between two positions by no more than its slopes allow.
        dip = np.abs(slopes).max(axis=0, initial=0.0) * np.diff(self._heels).max(initial=0.0)
        angles: list[float | None] = [None] * heights.shape[1]
        for number in np.flatnonzero(heights.min(axis=0) <= dip):
            track = self._curve(heights[:, number], slopes[:, number])
            wet = heights[0, number] <= 0
            angles[number] = 0.0 if wet else track.crossing(0.0, 0.0, rising=False)
        return angles

    @cached_property
    def _immersed(self) -> list[tuple[float, Inlet]]:
        angles = self.immersion_angles([inlet.at for inlet in self._inlets])
        pairs = zip(angles, self._inlets, strict=True)
        return sorted(((a, inlet) for a, inlet in pairs if a is not None), key=lambda pair: pair[0])

    @cached_property
    def opening_angles(self) -> dict[str, float | None]:
        reached = {inlet.opening: angle for angle, inlet in reversed(self._immersed)}
        return {inlet.opening: reached.get(inlet.opening) for inlet in self._inlets}

    @cached_property
    def flooding(self) -> tuple[float, Inlet] | None:
        """The first inlet under water that floods her, or a part that her levers count on."""
        floods = (pair for pair in self._immersed if pair[1].floods_ship or pair[1].floods_part)
        return next(floods, None)

    @property
    def flooding_angle(self) -> float | None:
        return self.flooding[0] if self.flooding else None

    def steepest_trim(self, end: float) -> float:
        """The most that she trims for a degree of heel, up to this one. It grows without bound as
        she comes near to turning."""
        return float(np.abs(self._rate[self._heels <= end]).max(initial=0.0))

    def attitude(self, heels: ArrayLike) -> Attitude:
        """Beyond the end of the curve she keeps the trim that she had there, and turns about the
        same centre of flotation."""
        angles, nodes = np.atleast_1d(np.asarray(heels, dtype=np.float64)), self._nodes
        within = np.minimum(angles, self.end)
        pitch = self._curve(nodes.pitch, np.radians(self._rate)).evaluate(within)[0]
        _, across, up = directions(np.radians(angles), pitch)
        origin = point(-self._shift @ self._frame)
        offset = -self.height(origin).evaluate(within)[0]
        offset = np.where(angles > self.end, up @ nodes.flotation[-1], offset)
        trim = np.degrees(pitch) * np.sign(np.linalg.det(self._frame))
        return Attitude(up @ self._frame, offset - up @ self._shift, across @ self._frame, trim)


class Afloat:
    """One solid at one volume. The curves for `gravity` are first guesses for those of any other
    G, so no result depends on what was asked before. `reach` gives for an azimuth the heel at which
    its curve is `complete`, where the rest of it is not wanted."""

    def __init__(
        self,
        solid: Solid,
        volume: float,
        gravity: Point,
        inlets: Sequence[Inlet] = (),
        reach: Callable[[float], float] = lambda _: LAST_HEEL,
    ) -> None:
        self._reach = reach
        if not 0 < volume < solid.volume:
            raise ValueError("she does not float at this volume")
        self.solid, self.volume, self._gravity, self._inlets = solid, volume, gravity, inlets
        self._middle = float(solid.low[0] + solid.high[0]) / 2
        self._first: dict[float, Path] = {}
        self._paths: dict[tuple[float, Point], Path] = {}
        self._inclined: dict[tuple[float, Point], Inclined] = {}

    @cached_property
    def level(self) -> Waterplane:
        """Upright and on an even keel."""
        return self._waterplane(UP, None)

    def _waterplane(self, up: Array, guess: Array | None) -> Waterplane:
        cut = self.solid.cut(up, self.solid.level(up, self.volume, guess))
        centres = point(cut.area_centre[0]), point(cut.centre[0])
        return Waterplane(up, float(cut.area[0]), *centres, cut.area_tensor[0] / self.volume)

    def at_rest(self, gravity: Point) -> Waterplane | None:
        """As she floats with this G; None if she finds no rest. With G over the level B it is
        `level`, even if she would loll."""
        x, y, _ = np.subtract(gravity, self.level.buoyancy)
        if math.hypot(x, y) < ON_PLANE:
            return self.level
        azimuth = math.degrees(math.atan2(y, x))
        for inclined in self.around([azimuth, azimuth + 180], gravity):
            curve = inclined.curve
            heel = 0.0 if abs(curve.at(0.0)) < ON_PLANE else curve.crossing(0.0, 0.0, rising=True)
            if heel is not None and curve.at(0.0) < ON_PLANE:
                attitude = inclined.attitude(heel)
                return self._waterplane(attitude.up[0], attitude.offset)
        return None

    def toward(self, azimuth: float, gravity: Point) -> Inclined:
        return self.around([azimuth], gravity)[0]

    def around(self, azimuths: Sequence[float], gravity: Point) -> list[Inclined]:
        """Many azimuths at once cost far less than one by one."""
        if len(self._inclined) > REMEMBERED:
            self._inclined.clear()
            self._paths.clear()
        asked = [round(azimuth, 9) % 360 for azimuth in azimuths]
        new = {a: self._image(a, gravity) for a in asked if (a, gravity) not in self._inclined}
        self._trace(sorted({image for image, _ in new.values()}), gravity)
        for azimuth, (image, signs) in new.items():
            frame = frames(np.array([image]))[0]
            shift = frame[:, 0] * (1 - signs[0]) * self._middle
            path = self._paths[image, gravity]
            inclined = Inclined(azimuth, path, frame * signs, shift, self._inlets)
            self._inclined[azimuth, gravity] = inclined
        return [self._inclined[azimuth, gravity] for azimuth in asked]

    def _image(self, azimuth: float, gravity: Point) -> tuple[float, Array]:
        """The azimuth that has the same levers by her symmetry, and the mirror that leads to it."""
        fore_and_aft, sides = _symmetry(self.solid)
        signs = np.ones(3)
        if sides and abs(gravity[1]) < ON_PLANE and azimuth > 180:
            azimuth, signs[1] = 360 - azimuth, -1.0
        if fore_and_aft and abs(gravity[0] - self._middle) < ON_PLANE and 90 < azimuth < 270:
            azimuth, signs[0] = (180 - azimuth) % 360, -1.0
        return round(azimuth, 9), signs

    def _trace(self, azimuths: list[float], gravity: Point) -> None:
        if new := [azimuth for azimuth in azimuths if azimuth not in self._first]:
            tracer = Tracer(self.solid, self.volume, np.array(new), np.array(self._gravity))
            guesses = tracer.level(np.array(self.level.flotation), list(map(self._reach, new)))
            paths = tracer.paths(guesses)
            self._first.update(zip(new, paths, strict=True))
        if new := [azimuth for azimuth in azimuths if (azimuth, gravity) not in self._paths]:
            paths = [self._first[azimuth] for azimuth in new]
            if gravity != self._gravity:
                tracer = Tracer(self.solid, self.volume, np.array(new), np.array(gravity))
                paths = tracer.paths([path.tried for path in paths])
            self._paths.update(zip([(azimuth, gravity) for azimuth in new], paths, strict=True))


@lru_cache(maxsize=16)
def _symmetry(solid: Solid) -> tuple[bool, bool]:
    """Whether her ends are alike, and whether her sides are."""
    middle = (solid.low + solid.high) / 2
    athwart = Solid((solid.vertices - middle)[:, [1, 0, 2]], solid.faces[:, ::-1], solid.weights)
    return is_symmetric(athwart), is_symmetric(solid)
