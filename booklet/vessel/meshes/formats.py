"""A file to triangles, by its suffix."""

from contextlib import suppress
from pathlib import Path

from booklet.errors import InputError
from booklet.vessel.files import read_bytes
from booklet.vessel.meshes.surface import Surface, check_coordinates, check_count, damaged

MEGABYTE = 1_000_000
LARGEST_FILE = 600 * MEGABYTE  # an ASCII STL at the limit of triangles


def is_ghs(name: str) -> bool:
    """Such a file holds solids by their sections, and has a reader of another kind."""
    return Path(name).suffix.lower() in (".gf", ".gf1")


def read_surface(path: Path) -> Surface:
    from booklet.vessel.meshes.cad import read_iges, read_step
    from booklet.vessel.meshes.obj import read_obj
    from booklet.vessel.meshes.ply import read_ply
    from booklet.vessel.meshes.stl import read_stl

    readers = {
        ".stl": read_stl,
        ".obj": read_obj,
        ".ply": read_ply,
        ".stp": read_step,
        ".step": read_step,
        ".igs": read_iges,
        ".iges": read_iges,
    }
    reader = readers.get(path.suffix.lower())
    if reader is None:
        raise InputError(
            f"{path.name} is not named as a format that is read: export the shape as STL, OBJ, "
            "PLY, STEP, IGES or GHS .gf, or name a table under `offsets`"
        )
    surface = reader(contents(path), path.name)
    if not len(surface.faces):
        raise damaged(path.name, "holds no triangles")
    check_count(len(surface.faces), path.name)
    check_coordinates(surface.vertices, path.name)
    return surface


def contents(path: Path, largest: int = LARGEST_FILE) -> bytes:
    size = 0
    with suppress(OSError, ValueError):  # reading it says why
        size = path.stat().st_size
    if size > largest:
        raise InputError(
            f"{path.name} is {size / MEGABYTE:.0f} MB, and the limit is {largest // MEGABYTE} MB: "
            "export the shape alone, with a coarser tolerance"
        )
    data = read_bytes(path)
    if not data or data.isspace():
        raise damaged(path.name, "is empty")
    return data
