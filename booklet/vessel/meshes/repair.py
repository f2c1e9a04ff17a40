"""Loose triangles to a closed solid: what has one meaning is mended, and the rest refused."""

from collections import Counter
from collections.abc import Callable
from functools import cached_property

import numpy as np

from booklet.errors import InputError
from booklet.geometry.boolean import difference, intersections, section_areas, union
from booklet.geometry.cutting import Array, Flags, Indices
from booklet.geometry.solid import MIRROR, Solid
from booklet.vessel.meshes.cells import cells, enclosing
from booklet.vessel.meshes.cracks import TangleError, stitch, to_turn
from booklet.vessel.meshes.openings import HoleError, close_across
from booklet.vessel.meshes.spares import copies, flaps, hanging, is_flat
from booklet.vessel.meshes.topology import (
    Edges,
    areas,
    border,
    closed_runs,
    compact,
    first_alike,
    groups,
    loops,
    members,
    patches,
    proper,
    turned,
)

# Of the mesh's greatest extent.
WELD = 4e-6  # a few roundings of single precision
CENTRELINE = 2e-5
FLUSH = 2e-5  # more than rounding, and less than plating
CRACK = 1e-3
# Of the mesh's area: the most that is dropped of any loose piece, a hanging one, and a flat one.
STRAY, FLAP, SHEET = 0.001, 0.02, 0.05
SECTIONS = 40  # at which a mended body is checked
MOST_OPEN_EDGES, MOST_PIECES = 300_000, 20_000

# It faces outward. With it, whether all of it faced inward in the file: None if that is unknown.
Body = tuple[Solid, bool | None]

_REPAIRS = {
    "half": "it is half a hull, and was mirrored",
    "welded": "vertices that nearly coincide were welded ({})",
    "degenerate": "triangles with no area were dropped ({})",
    "doubled": "doubled triangles were dropped ({})",
    "stray": "stray triangles that enclose nothing were dropped ({})",
    "turned": "triangles that face inward were turned ({})",
    "cracks": "cracks and sliver holes were closed (open edges: {})",
    "deck": "the open deck was closed straight across",
    "transom": "the open transom was closed straight across",
    "shared": "edges with more than two triangles were resolved ({})",
    "overlap": "bodies that overlap were united, and count once",
}


class Mesh:
    """Triangles in metres and the ship's axes, on their way to a solid.

    `place` words a point in the file's own coordinates, where the user will look for it.
    """

    def __init__(
        self, vertices: Array, faces: Indices, name: str, place: Callable[[Array], str]
    ) -> None:
        self.name, self._place = name, place
        self._done: Counter[str] = Counter()
        self._side = 0.0  # of a half hull
        distinct = proper(first_alike(vertices)[faces])
        self._done["degenerate"] = len(faces) - len(distinct)
        if not areas(vertices[distinct]).any():
            raise InputError(f"{name} has no triangle with any area: export it again")
        self.loose = compact(vertices, distinct)
        self._size = float((self.loose.high - self.loose.low).max())

    @property
    def repairs(self) -> list[str]:
        done = self._done
        return [words.format(done[kind]) for kind, words in _REPAIRS.items() if done[kind]]

    @cached_property
    def _area(self) -> float:
        return float(np.linalg.norm(self.loose.area_vectors, axis=1).sum())

    @property
    def is_open_half(self) -> bool:
        """Whether it lies on one side of y = 0, and is open along that plane."""
        if not is_one_sided(self.loose):
            return False
        edges = Edges(self.loose.faces)
        ends = self.loose.vertices[edges.ends[edges.uses == 1]]
        central = (np.abs(ends[:, :, 1]) <= CRACK * self._size).all(axis=1)
        length = self.loose.high[0] - self.loose.low[0]
        return bool(np.abs(ends[central, 1, 0] - ends[central, 0, 0]).sum() > length / 2)

    def mirror(self) -> None:
        vertices, faces = self.loose.vertices.copy(), self.loose.faces
        vertices[np.abs(vertices[:, 1]) <= CENTRELINE * self._size, 1] = 0.0
        faces = faces[vertices[:, 1][faces].any(axis=1)]  # without a wall on the centreplane
        self._side = float(np.sign(self.loose.low[1] + self.loose.high[1]))
        self._done["half"] = 1
        both = np.vstack([vertices, vertices * MIRROR])
        faces = first_alike(both)[np.vstack([faces, faces[:, ::-1] + len(vertices)])]
        if not len(proper(faces)):
            raise self._empty()
        self.loose = compact(both, proper(faces))

    def solid(self, *, hull: bool) -> Solid:
        """Only a hull may be open, at her deck and transom."""
        faces, edges = self._welded()
        first = first_alike(np.sort(faces, axis=1)) == np.arange(len(faces))
        simple = bool(first.all() and edges.uses.max() <= 2)
        if simple:
            bodies = self._bodies(faces, edges, hull)
        elif runs := closed_runs(faces, edges):
            self._done["shared"] = len(np.unique(edges.number[edges.uses > 2]))
            self._done["doubled"] += sum(len(run) for run in runs if not first[run].any())
            parts = [faces[run] for run in runs if first[run].any()]
            bodies = [body for part in parts for body in self._bodies(part, Edges(part), hull)]
        else:
            self._done["doubled"] += int((~first).sum())
            bodies = self._bodies(faces[first], Edges(faces[first]), hull)
        solid = self._united([pair for pair in bodies if not self._is_film(pair[0])], hull)
        if not simple:
            # Bodies that overlap and share triangles too can be taken apart wrongly.
            given = None if len(border(faces)) else Solid(self.loose.vertices, faces)
            self._check_sections(solid, given)
        return solid

    def _bodies(self, faces: Indices, edges: Edges, hull: bool) -> list[Body]:
        vertices = self.loose.vertices
        patch, disagree, one_sided = patches(edges)
        if one_sided.any():
            raise InputError(
                f"{self.name} has a surface that twists through itself, about "
                f"{self._at(vertices[faces[one_sided]].mean(axis=(0, 1)))}: mend it in CAD"
            )
        if patch.max() >= MOST_PIECES:
            raise self._in_pieces()
        if disagree.any():
            faces = turned(faces, disagree)
            edges = Edges(faces)
        self._done["shared"] += len(np.unique(edges.number[edges.uses > 2]))
        rim = _rim(edges, patch)
        closed = ~np.isin(patch, patch[rim // 3])
        bodies = [
            self._outward(compact(vertices, faces[own]), disagree[own])
            for own in members(patch)
            if closed[own[0]]
        ]
        if closed.all():
            return bodies
        walls = enclosing(edges, patch, ~closed)
        for cell in cells(vertices, faces[walls], patch[walls]) if walls.any() else []:
            body = compact(vertices, cell)
            bodies.append((body if body.volume > 0 else _reversed(body), None))
        rest = np.flatnonzero(~closed & ~walls)
        rest = self._without_spares(faces, rest, patch, hanging(edges, patch, rim))
        try:
            return bodies + self._mended(faces[rest], patch[rest], disagree[rest], hull)
        except TangleError:
            raise self._in_pieces() from None

    def _check_sections(self, solid: Solid, given: Solid | None = None) -> None:
        """It must enclose no area twice or inside out, nor less than what was given."""
        whole = given or solid
        # Off the round figures at which walls stand.
        shares = (np.arange(SECTIONS) + 0.4837) / SECTIONS
        places = whole.low[0] + shares * (whole.high[0] - whole.low[0])
        enclosed = section_areas(solid, places)
        signed = solid.cut([1.0, 0.0, 0.0], places)
        wrong = np.abs(enclosed - signed.area)
        if given:
            outward = given if given.volume > 0 else _reversed(given)
            wrong = np.maximum(wrong, section_areas(outward, places) - enclosed)
        if wrong.max() > 0.005 * enclosed.max():
            centre = np.array([places[wrong.argmax()], *(solid.low + solid.high)[1:] / 2])
            raise InputError(
                f"{self.name} has surfaces that cross or lie within one another, in the section "
                f"through {self._at(centre)}: remove the inner ones, or unite the bodies in CAD"
            )

    def _at(self, point: Array) -> str:
        if self._side:
            point = np.array([point[0], self._side * abs(point[1]), point[2]])
        return self._place(point)

    def _empty(self) -> InputError:
        return InputError(f"{self.name} encloses no volume: export the whole shape, as a solid")

    def _in_pieces(self) -> InputError:
        return InputError(
            f"{self.name} is in too many loose pieces to be mended: join its surfaces in CAD, and "
            "export it as one solid"
        )

    def _welded(self) -> tuple[Indices, Edges]:
        """Near vertices are joined only along open edges, so a sound mesh is never changed."""
        vertices, faces = self.loose.vertices, self.loose.faces
        edges = Edges(faces)
        # Two near points can straddle a cell's wall on each axis, so one of four grids joins them.
        for shift in (0.125, 0.375, 0.625, 0.875):
            loose = np.unique(edges.ends[edges.uses == 1])
            alike = loose[first_alike(np.floor(vertices[loose] / (WELD * self._size) + shift))]
            if (alike != loose).any():
                self._done["welded"] += int((alike != loose).sum())
                target = np.arange(len(vertices))
                target[loose] = alike
                faces = proper(target[faces])
                edges = Edges(faces)
        if not len(faces):
            raise self._empty()
        return faces, edges

    def _without_spares(
        self, faces: Indices, rest: Indices, patch: Indices, hung: Flags
    ) -> Indices:
        """Of these triangles, those that are neither a flap nor a second copy of a patch."""
        if not len(rest):
            return rest
        triangles, reach = self.loose.vertices[faces[rest]], CRACK * self._size
        doubled = copies(triangles, patch[rest], reach)
        stray = flaps(triangles, patch[rest], hung[rest] & ~doubled, FLAP * self._area, reach)
        self._done.update(doubled=int(doubled.sum()), stray=int(stray.sum()))
        return rest[~doubled & ~stray]

    def _is_film(self, body: Solid) -> bool:
        area = np.linalg.norm(body.area_vectors, axis=1).sum()
        film = bool(body.volume <= WELD * self._size * area / 10)
        self._done["stray"] += len(body.faces) * film
        return film

    def _outward(self, body: Solid, disagree: Flags) -> Body:
        """`disagree` tells which of the file's triangles, which come first, have been turned."""
        inward = disagree != (body.volume < 0)
        if inward.any():  # a triangle with next to no area faces no way
            sizes = np.linalg.norm(body.area_vectors[: len(inward)], axis=1)
            self._done["turned"] += int((inward & (sizes > (WELD * self._size) ** 2)).sum())
        verdict = bool(inward[0]) if inward.all() or not inward.any() else None
        return (body if body.volume >= 0 else _reversed(body)), verdict

    def _mended(self, faces: Indices, patch: Indices, disagree: Flags, hull: bool) -> list[Body]:
        """The bodies that open patches make."""
        if not len(faces):
            return []
        vertices, reach = self.loose.vertices, CRACK * self._size
        edges = Edges(faces)
        rim = _rim(edges, patch)
        if len(rim) > MOST_OPEN_EDGES:
            raise TangleError
        turn = to_turn(vertices, edges.ends[rim], patch[rim // 3], int(patch.max()) + 1, reach)
        faces, disagree = turned(faces, turn[patch]), disagree != turn[patch]
        seams, _ = stitch(vertices, border(faces), reach)
        whole = np.vstack([faces, seams])
        piece = groups(len(whole), Edges(whole).pairs // 3)
        bodies = []
        for own in members(piece):
            given, triangles = own[own < len(faces)], vertices[whole[own]]
            rings = loops(border(whole[own]))
            if not len(given):
                continue
            share = areas(vertices[faces[given]]).sum() / self._area
            if is_flat(triangles, reach) or (rings and share < STRAY):
                if share > SHEET:
                    raise InputError(
                        f"{self.name} encloses no volume with its flat sheet about "
                        f"{self._at(triangles.mean(axis=(0, 1)))}: join that to the rest in CAD, "
                        "or remove it"
                    )
                self._done["stray"] += len(given)
                continue
            body = self._closed(whole[own], rings, hull)
            if len(given) < len(own):
                self._done["cracks"] += len(border(faces[given])) - sum(map(len, rings))
            bodies.append(self._outward(body, disagree[given]))
            self._check_sections(bodies[-1][0])
        return bodies

    def _closed(self, faces: Indices, rings: list[Indices], hull: bool) -> Solid:
        vertices = self.loose.vertices
        if not rings:
            return compact(vertices, faces)
        try:
            if not hull:
                raise HoleError(max((vertices[ring] for ring in rings), key=_extent))
            body, names = close_across(vertices, faces, rings, CRACK * self._size)
        except HoleError as hole:
            middle = (hole.outline.min(axis=0) + hole.outline.max(axis=0)) / 2
            raise InputError(
                f"{self.name} is not closed: it has a hole {_extent(hole.outline):.3g} m across, "
                f"about {self._at(middle)}: close it in CAD, and export it again"
            ) from None
        self._done.update(names)
        return body

    def _united(self, bodies: list[Body], hull: bool) -> Solid:
        if len(bodies) >= MOST_PIECES:
            raise self._in_pieces()
        if not bodies:
            raise self._empty()
        bodies.sort(key=lambda pair: -pair[0].volume)
        (largest, usual), *others = bodies
        contrary = [body for body, inward in others if inward == (not usual)]
        whole = union(largest, [body for body, inward in others if inward != (not usual)])
        for body in contrary:
            # It may be meant as a deduction, unless it stands apart. A void displaces water too.
            (common,) = intersections([body], whole)
            share = common.volume / body.volume if common else 0.0
            if share > 0.01 and not (hull and self._is_void(body, whole)):
                raise InputError(
                    f"in {self.name} the body about {self._at((body.low + body.high) / 2)} faces "
                    "inward within another, and may be added or deducted: turn its normals "
                    "outward, or subtract it in CAD"
                )
        solid = union(whole, contrary)
        apart = sum(body.volume for body, inward in bodies if inward is not None)
        self._done["overlap"] = solid.volume < (1 - 1e-6) * apart
        return solid

    def _is_void(self, body: Solid, hull: Solid) -> bool:
        """Whether it is clear of the shell. One that is flush with it may be open to the sea."""
        steps = FLUSH * self._size * np.vstack([np.eye(3), -np.eye(3)])
        return not any(difference(Solid(body.vertices + step, body.faces), hull) for step in steps)


def is_one_sided(solid: Solid) -> bool:
    """Whether it reaches y = 0 from one side, and ends there."""
    reach = CRACK * (solid.high - solid.low).max()
    return bool((abs(solid.low[1]) <= reach) != (abs(solid.high[1]) <= reach))


def _rim(edges: Edges, patch: Indices) -> Indices:
    """The sides of triangles at which their own patch ends."""
    odd = np.flatnonzero(edges.uses != 2)
    alike = first_alike(np.column_stack([edges.number[odd], patch[odd // 3]]))
    return np.asarray(odd[np.bincount(alike, edges.sense[odd])[alike] != 0])


def _reversed(body: Solid) -> Solid:
    return Solid(body.vertices, body.faces[:, ::-1])


def _extent(points: Array) -> float:
    return float(np.ptp(points, axis=0).max())
