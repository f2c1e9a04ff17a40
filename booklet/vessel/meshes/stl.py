"""The triangles of an STL file, binary or ASCII."""

import codecs
import io
import re

import numpy as np

from booklet.geometry.cutting import Array
from booklet.vessel.meshes.surface import Surface, check_count, damaged

HEADER = 84  # bytes of a binary file
RECORD = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])


def read_stl(data: bytes, name: str) -> Surface:
    declared = int.from_bytes(data[HEADER - 4 : HEADER], "little")
    # A binary file may begin with "solid" too, so its length decides. Some end in spare bytes.
    if (len(data) - HEADER) // RECORD.itemsize == declared:
        check_count(declared, name)
        with np.errstate(invalid="ignore"):
            corners = np.frombuffer(data, RECORD, declared, HEADER)["corners"].astype(np.float64)
    elif b"\0" not in data and re.match(rb"(?i)\s*solid", data.removeprefix(codecs.BOM_UTF8)):
        corners = _ascii(data.removeprefix(codecs.BOM_UTF8).strip().lower(), name)
    elif len(data) > HEADER and b"\0" in data:
        raise damaged(
            name,
            f"is cut short or is not STL: its header counts {declared} triangles, and it has "
            f"room for {(len(data) - HEADER) // RECORD.itemsize}",
        )
    else:
        raise damaged(name, "is not STL inside")
    vertices = corners.reshape(-1, 3)
    return Surface(vertices, np.arange(len(vertices)).reshape(-1, 3))


def _ascii(text: bytes, name: str) -> Array:
    from trimesh.exchange.stl import load_stl_ascii  # slow to import

    check_count(text.count(b"endloop"), name)
    text = text.replace(b"\r", b"\n")
    if not text[text.rfind(b"\n") + 1 :].lstrip().startswith(b"endsolid"):
        raise damaged(name, "is cut short, with no `endsolid` at its end")
    # As one nameless solid: a name may be in any encoding, or hold a keyword.
    text = re.sub(rb"(?m)^[ \t]*(end)?solid.*$", b"", text)
    count = text.count(b"endfacet")
    corners = np.empty((0, 3))
    if count and text.isascii():
        try:
            loaded = load_stl_ascii(io.BytesIO(b"solid\n" + text + b"endsolid"))
            corners = np.asarray(loaded["vertices"], dtype=np.float64).reshape(-1, 3)
        except (ValueError, KeyError):
            pass  # told below
    if not len(corners) == text.count(b"vertex") == 3 * count:
        raise damaged(name, "has a facet that is not three vertices of three numbers each")
    return corners
