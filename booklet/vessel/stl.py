"""The triangles of an STL file, binary or ASCII."""

import codecs
import io
import re
from pathlib import Path

import numpy as np

from booklet.errors import InputError
from booklet.geometry.cutting import Array
from booklet.vessel.files import read_bytes
from booklet.vessel.scalars import LARGEST

HEADER, RECORD = 84, 50  # bytes of a binary file, and of each of its triangles


def read_triangles(path: Path) -> Array:
    if path.suffix.lower() != ".stl":
        raise InputError(
            f"{path.name} is not an STL file, and other formats are not supported by this "
            "version: export the shape as STL, or name a table under `offsets`"
        )
    data = read_bytes(path)
    declared = int.from_bytes(data[HEADER - 4 : HEADER], "little")
    text = data.removeprefix(codecs.BOM_UTF8).strip().lower()
    # A binary file may begin with "solid" too, so its length decides.
    if len(data) == HEADER + RECORD * declared:
        triangles = _parse(data, binary=True) if declared else np.empty((0, 3, 3))
    elif text.startswith(b"solid") and b"\0" not in text:
        triangles = _ascii(text, path)
    elif not text:
        raise _damaged(path, "is empty")
    elif len(data) > HEADER and b"\0" in data:
        raise _damaged(
            path,
            f"is cut short or is not STL: its header counts {declared} triangles, and it has "
            f"room for {(len(data) - HEADER) // RECORD}",
        )
    else:
        raise _damaged(path, "is not STL inside")
    if not len(triangles):
        raise _damaged(path, "holds no triangles")
    if not (np.abs(triangles) <= LARGEST).all():
        raise _damaged(path, "has coordinates that are not finite numbers of a ship's size")
    return triangles


def _damaged(path: Path, cause: str) -> InputError:
    return InputError(f"{path.name} {cause}: export it again")


def _ascii(text: bytes, path: Path) -> Array:
    text = text.replace(b"\r", b"\n")
    if not text.rpartition(b"\n")[2].lstrip().startswith(b"endsolid"):
        raise _damaged(path, "is cut short, with no `endsolid` at its end")
    # As one nameless solid: a name may be in any encoding, or hold a keyword.
    facets = re.sub(rb"(?m)^[ \t]*(end)?solid.*$", b"", text)
    count = facets.count(b"endfacet")
    if not count:
        return np.empty((0, 3, 3))
    try:
        triangles = _parse(b"solid\n" + facets.decode("ascii").encode() + b"endsolid", binary=False)
    except (ValueError, KeyError):
        triangles = np.empty((0, 3, 3))
    if len(triangles) != count or facets.count(b"vertex") != 3 * count:
        raise _damaged(path, "has a facet that is not three vertices of three numbers each")
    return triangles


def _parse(data: bytes, *, binary: bool) -> Array:
    from trimesh.exchange import stl  # slow to import, and only a mesh needs it

    loaded = (stl.load_stl_binary if binary else stl.load_stl_ascii)(io.BytesIO(data))
    with np.errstate(invalid="ignore"):
        return np.asarray(loaded["vertices"], dtype=np.float64).reshape(-1, 3, 3)
