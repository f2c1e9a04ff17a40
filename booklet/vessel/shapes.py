"""One shape of the file to a solid, in metres and the ship's axes."""

from collections.abc import Callable, Iterable
from functools import partial
from itertools import pairwise

from manifold3d import ManifoldError

from booklet.errors import InputError
from booklet.geometry.boolean import below, difference, to_manifold
from booklet.geometry.primitives import cylinder, upright_prism
from booklet.geometry.solid import Solid
from booklet.vessel.axes import KEYS, METRES, Axes, Placed, is_stated
from booklet.vessel.fitting import Doubt, Half
from booklet.vessel.meshes.formats import is_ghs, read_surface
from booklet.vessel.meshes.ghs import read_ghs
from booklet.vessel.meshes.repair import Mesh, is_one_sided
from booklet.vessel.model import KeyPath
from booklet.vessel.offsets import read_offsets
from booklet.vessel.report import Report
from booklet.vessel.scalars import is_number
from booklet.vessel.shape_keys import DRAWN_KEYS, SHAPE_KEYS, Shape

Misfit = Callable[[Solid], str | None]

# Asymmetry over breadth: what triangulation can cause, and what cannot change a result much.
NOISE, SLIGHT = 0.0005, 0.002
HULL = ("hull",)


def read_shape(shape: Shape, key: KeyPath, report: Report, misfit: Misfit | None) -> Solid | None:
    """None after a mistake. `misfit` says why a solid cannot be this part of the ship."""
    if not report.sound(key, *SHAPE_KEYS):
        return None
    _check_keys(shape, key, report)
    if not report.sound(key, "part"):
        return None
    own_key = (*key, next(name for name in SHAPE_KEYS if getattr(shape, name)))
    placed = report.sound(key, *KEYS)
    reader = _Reader(shape, own_key, report, misfit if placed else None)
    try:
        solid = reader.read(placed=placed)
        if solid is None or not report.sound(key, "deck_height", "sheer"):
            return None
        solid = reader.cut(solid)
    except InputError as error:
        report.adopt(own_key, error)
        return None
    except (ManifoldError, ArithmeticError):
        report.refuse(
            own_key,
            f"{reader.path.name} does not make a closed solid: look for surfaces that touch "
            "or cross",
        )
        return None
    if isinstance(solid, Placed) and reader.side_unknown:
        _ask_for_side(solid, own_key, report)
    return solid


def drawn(shape: Shape) -> Solid | None:
    """A box, a cylinder or a prism. None for a shape from a file."""
    if tube := shape.cylinder:
        return cylinder(tube.start, tube.end, tube.diameter, tube.end_diameter or tube.diameter)
    if shape.prism:
        return upright_prism(shape.prism.outline, shape.prism.bottom, shape.prism.top)
    return Solid.box(shape.box) if shape.box else None


def deducted(solid: Solid, cuts: Iterable[Solid], key: KeyPath, report: Report) -> Solid | None:
    """Less the shapes of the key's `deduct`. None if nothing is left."""
    for index, cut in enumerate(cuts):
        left = difference(solid, cut)
        if left is None:
            report.refuse((*key, "deduct", index), "this leaves nothing of it: check its limits")
            return None
        if left.volume > (1 - 1e-9) * solid.volume:
            report.warn((*key, "deduct", index), "this lies outside it: check its position")
        solid = left
    return solid


def _check_keys(shape: Shape, key: KeyPath, report: Report) -> None:
    def refuse(name: str, message: str) -> None:
        if is_stated(shape, name) and report.sound((*key, name)):
            report.refuse((*key, name), message)
            report.distrust((*key, name))

    for kind in (kind for kind in DRAWN_KEYS if getattr(shape, kind)):
        for name in KEYS:
            refuse(
                name,
                f"a {kind} is given in the ship's axes: remove `{name}`, which is for a shape "
                "from a file",
            )
    if not is_ghs(shape.mesh or ""):
        refuse("part", "only a GHS .gf file has parts: remove `part`")
    elif shape.units != "ft":
        refuse("units", "a GHS file is in feet, whatever its header says: remove `units`")
    if shape.sheer and report.sound((*key, "sheer")):
        refuse("deck_height", "`sheer` gives the deck too: keep one of them")
        places = [x for x, _ in shape.sheer]
        if any(aft > fore for aft, fore in pairwise(places)) or places[0] == places[-1]:
            refuse("sheer", "its x must increase: give the points as [x, z], from aft forward")


class _Reader:
    def __init__(self, shape: Shape, key: KeyPath, report: Report, misfit: Misfit | None) -> None:
        self.shape, self.key, self.report = shape, key, report
        self.misfit: Misfit = misfit or (lambda solid: None)
        self.measured = misfit is not None
        self.is_hull = key[:-1] == HULL
        self.path = report.source.file(shape.mesh or shape.offsets or "")
        self.warn = partial(report.warn, key)
        self.side_unknown = False

    def read(self, *, placed: bool) -> Solid | None:
        """If a key that places it is wrong, the file is only read, for its own mistakes."""
        shape, report, path = self.shape, self.report, self.path
        if solid := drawn(shape):
            return self.fitted(solid) if placed else None
        if shape.offsets:
            solid = read_offsets(
                path,
                report.warnings,
                fair=shape.fair,
                abscissa=self.abscissa,
                metres=METRES[shape.units],
            )
            axes = Axes.of(shape)
        elif is_ghs(path.name):
            solid = read_ghs(path, shape.part or "HULL", self.warn)
            axes = Axes.of(shape, units="ft", x_positive="aft")
        else:
            surface = read_surface(path)
            axes = Axes.of(shape, units=surface.units or "m")
            self.side_unknown = shape.y_positive is None
            return self.mended(axes.place(surface.vertices, surface.faces)) if placed else None
        if not placed:
            return None
        own = axes.place(solid.vertices, solid.faces)
        if to_manifold(own).is_empty():
            raise InputError(f"{path.name} encloses no volume: check its coordinates")
        if shape.mesh and self.is_hull and is_one_sided(own):
            return self.mended(own)
        return self.fitted(own)

    def abscissa(self, text: str) -> float:
        """A frame is already in the ship's axes, so nothing may move it."""
        shape = self.shape
        moved = shape.x_positive == "aft" or (shape.shift and shape.shift[0])
        if not is_number(text) and (moved or (shape.axes or "x")[0] != "x"):
            raise InputError("a frame cannot be shifted or turned: remove the keys that move x")
        return self.report.abscissa(text)

    def fitted(self, solid: Solid) -> Solid:
        if doubt := self.doubt(solid):
            self.warn(doubt)
        return solid

    def doubt(self, solid: Solid) -> Doubt | None:
        complaint = self.misfit(solid)
        if complaint is None or isinstance(complaint, Doubt):
            return complaint
        raise InputError(complaint)

    def mended(self, given: Placed) -> Placed:
        """She must lie the right way before an opening can be told for her deck."""
        axes = given.axes
        mesh = Mesh(given.vertices, given.faces, self.path.name, axes.in_file)
        if self.is_hull and is_one_sided(mesh.loose) and self.is_half(mesh, axes):
            mesh.mirror()
            self.side_unknown = False
        doubt = self.doubt(Placed(mesh.loose.vertices, mesh.loose.faces, axes))
        try:
            solid = mesh.solid(hull=self.is_hull)
        except InputError as error:
            if doubt:
                raise InputError(f"{error}. It may only be misplaced: {doubt}") from None
            raise
        if to_manifold(solid).is_empty():
            raise InputError(f"{self.path.name} encloses no volume: check its coordinates")
        if mesh.repairs:
            self.warn(f"{self.path.name} was mended: {'; '.join(mesh.repairs)}")
        if doubt:
            self.warn(doubt)
        return Placed(solid.vertices, solid.faces, axes)

    def is_half(self, mesh: Mesh, axes: Axes) -> bool:
        """A whole hull also ends at y = 0 if her origin is at her side, or her y is upward."""
        if not self.measured:
            return mesh.is_open_half
        return isinstance(self.misfit(Placed(mesh.loose.vertices, mesh.loose.faces, axes)), Half)

    def cut(self, solid: Solid) -> Solid:
        height = self.shape.deck_height
        line = self.shape.sheer or (None if height is None else [(0.0, height)])
        if line is None:
            return solid
        name = "sheer" if self.shape.sheer else "deck_height"
        span = f"the shape lies from z = {solid.low[2]:zg} to {solid.high[2]:zg}"
        lowest = min(z for _, z in line)
        if lowest >= solid.high[2]:
            if lowest > solid.high[2] + 0.01 * (solid.high[2] - solid.low[2]):
                self.report.warn(
                    (*self.key[:-1], name),
                    f"{span}, so this cuts nothing off, and it adds nothing: give metres above "
                    "the baseline",
                )
            return solid
        rest = below(solid, line)
        if rest is None:
            raise InputError(f"{span}, so `{name}` leaves nothing: give metres above the baseline")
        # As a plain solid, which is held against `dimensions` but not judged again by its form.
        if self.is_hull and (complaint := self.misfit(rest)) and not isinstance(complaint, Doubt):
            raise InputError(f"once it is cut by `{name}`, {complaint}")
        return Placed(rest.vertices, rest.faces, solid.axes) if isinstance(solid, Placed) else rest


def _ask_for_side(solid: Placed, key: KeyPath, report: Report) -> None:
    share = solid.asymmetry / (solid.high[1] - solid.low[1])
    # The ship's axes are left-handed, so those of a CAD system must be mirrored.
    usual, other = ("starboard", "port") if solid.axes.mirrors else ("port", "starboard")
    cure = (
        f"add `y_positive: {usual}` if the file's axes are right-handed, as in most CAD exports, "
        f"and otherwise give it as `{other}`"
    )
    if share > SLIGHT:
        report.refuse(key, f"the shape is not symmetric, so the side of its y matters: {cure}")
    elif share > NOISE:
        report.warn(
            key, f"the shape is not quite symmetric, and its y was taken as to starboard: {cure}"
        )
