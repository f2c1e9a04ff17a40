"""One shape of the file to a solid, in metres and the ship's axes."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from manifold3d import ManifoldError

from booklet.errors import InputError
from booklet.geometry.boolean import to_manifold
from booklet.geometry.solid import Solid
from booklet.vessel.checks import SHAPE_KEYS
from booklet.vessel.fitting import METRES
from booklet.vessel.meshes import close
from booklet.vessel.model import KeyPath
from booklet.vessel.offsets import read_offsets
from booklet.vessel.report import Report
from booklet.vessel.shape_keys import Shape
from booklet.vessel.stl import read_triangles

# Asymmetry over breadth: what triangulation can cause, and what cannot change a result much.
NOISE, SLIGHT = 0.0005, 0.002


def beside(vessel_file: Path, name: str) -> Path:
    """The file that a key names. A path typed on Windows works anywhere."""
    return vessel_file.parent / name.replace("\\", "/")


def read_shape(
    shape: Shape, key: KeyPath, report: Report, misfit: Callable[[Solid], str | None] | None
) -> Solid | None:
    """None after a mistake. `misfit` says why a solid cannot be this part of the ship."""
    if not report.sound(key, *SHAPE_KEYS):
        return None
    own_key = (*key, next(name for name in SHAPE_KEYS if getattr(shape, name)))
    try:
        solid = Solid.box(shape.box) if shape.box else _from_file(shape, own_key, report)
    except InputError as error:
        report.adopt(own_key, error)
        return None
    if not report.sound(key, "units", "y_positive"):
        return None
    complaint = misfit(solid) if misfit else None
    if complaint:
        report.refuse(own_key, complaint)
    if shape.mesh and shape.y_positive is None:
        _ask_for_side(solid, own_key, report)
    return None if complaint else solid


def _from_file(shape: Shape, key: KeyPath, report: Report) -> Solid:
    path = beside(report.source.path, shape.mesh or shape.offsets or "")
    try:
        if shape.mesh:
            solid = close(read_triangles(path), path.name, partial(report.warn, key))
        else:
            solid = read_offsets(path, report.warnings, fair=shape.fair, abscissa=report.abscissa)
        vertices, faces = solid.vertices * METRES[shape.units], solid.faces
        if shape.y_positive == "port":
            vertices, faces = vertices * [1.0, -1.0, 1.0], faces[:, ::-1]
        solid = Solid(vertices, faces)
        if to_manifold(solid).is_empty():
            raise InputError(f"{path.name} encloses no volume: check its coordinates")
    except (ManifoldError, ArithmeticError) as error:
        raise InputError(
            f"{path.name} does not make a closed solid: look for surfaces that touch or cross"
        ) from error
    return solid


def _ask_for_side(solid: Solid, key: KeyPath, report: Report) -> None:
    share = solid.asymmetry / (solid.high[1] - solid.low[1])
    cure = "add `y_positive: starboard`, or `y_positive: port` as most CAD exports are"
    if share > SLIGHT:
        report.refuse(key, f"the shape is not symmetric, so the side of its y matters: {cure}")
    elif share > NOISE:
        report.warn(
            key, f"the shape is not quite symmetric, and its y was taken as to starboard: {cure}"
        )
