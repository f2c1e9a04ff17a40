"""STEP and IGES files, meshed by OpenCASCADE.

It runs in a process of its own, because it prints to standard output, and a damaged file can
crash it or keep it busy for ever.
"""

import re
import subprocess
import sys
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from booklet.errors import InputError
from booklet.geometry.cutting import Array
from booklet.vessel.axes import METRES
from booklet.vessel.meshes.surface import Surface, damaged

PATIENCE = 300  # s
_IGES_UNITS = {"1": "in", "2": "mm", "4": "ft", "6": "m", "10": "cm"}
_NAMED_UNITS = {
    "INCH": "in",
    "IN": "in",
    "FOOT": "ft",
    "FT": "ft",
    "MM": "mm",
    "CM": "cm",
    "M": "m",
}
_PREFIXES = {b".MILLI.": "mm", b".CENTI.": "cm", b"$": "m"}
_OTHER_FILES = re.compile(
    rb"(?i)\b(APPLIED_DOCUMENT_REFERENCE|APDCRF|PDWAD|PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS)\b"
)
# Planes, spline, ruled, swept, offset, bounded and trimmed surfaces, and the faces of solids.
_IGES_SURFACES = {108, 114, 118, 120, 122, 128, 140, 143, 144, 190, 192, 194, 196, 198, 510}


def read_step(data: bytes, name: str) -> Surface:
    if b"ISO-10303-21" not in data[:1000]:
        raise damaged(name, "is not STEP inside")
    if b"END-ISO-10303-21" not in data[-1000:]:
        raise damaged(name, "is cut short, with no `END-ISO-10303-21` at its end")
    if _OTHER_FILES.search(data):  # OpenCASCADE would open them, wherever they lie
        raise InputError(f"{name} refers to other files: export the shape alone, as one file")
    if not re.search(rb"FACE|SURFACE", data):
        raise _no_surfaces(name)
    return _surface(_meshed(data, "step", name), _step_units(data))


def read_iges(data: bytes, name: str) -> Surface:
    sections: dict[str, list[str]] = {letter: [] for letter in "SGDPT"}
    for line in data.splitlines():
        sections.get(line[72:73].decode("latin-1"), []).append(line[:72].decode("latin-1"))
    if not sections["G"]:
        raise damaged(name, "is not IGES inside")
    if not sections["T"]:
        raise damaged(name, "is cut short, with no terminating line")
    kinds = {line[:8].strip() for line in sections["D"]}
    if not kinds & set(map(str, _IGES_SURFACES)):
        raise _no_surfaces(name)
    return _surface(_meshed(data, "iges", name), _iges_units("".join(sections["G"])))


def _no_surfaces(name: str) -> InputError:
    return InputError(
        f"{name} has no surfaces, only curves or points, which enclose no volume: export the "
        "hull's surfaces, or give its sections as a table under `offsets`"
    )


def _surface(metres: Array, units: str | None) -> Surface:
    """Back in the file's numbers, so that `units` can overrule a wrong declaration."""
    units = units or "m"
    return Surface(metres / METRES[units], np.arange(len(metres)).reshape(-1, 3), units)


def _step_units(data: bytes) -> str | None:
    if named := re.search(rb"(?i)CONVERSION_BASED_UNIT\s*\(\s*'(INCH|FOOT)'", data):
        return _NAMED_UNITS[named[1].decode().upper()]
    metric = re.search(rb"SI_UNIT\s*\(\s*([.\w$]+)\s*,\s*\.METRE\.", data)
    return _PREFIXES.get(metric[1]) if metric else None


def _iges_units(text: str) -> str | None:
    """The 14th global parameter is a flag, and the 15th a name. Text is counted, as 2HMM."""
    values: list[str] = []
    while len(values) < 15:
        counted = re.match(r" *([0-9]{1,4})H", text)
        start, end = (counted.end(), counted.end() + int(counted[1])) if counted else (0, 0)
        separator = values[0] if values and values[0] else ","
        if counted and not values:
            separator = text[start:end] or ","
        plain, _, rest = text[end:].partition(separator)
        values.append(text[start:end] if counted else plain.strip())
        text = rest
    return _IGES_UNITS.get(values[13] or "1") or _NAMED_UNITS.get(values[14].upper())


@lru_cache(maxsize=2)
def _meshed(data: bytes, kind: str, name: str) -> Array:
    """The corners of the triangles, in metres."""
    if find_spec("cascadio") is None:
        raise InputError(
            f"{name} needs OpenCASCADE, which is not installed: in the program's folder run "
            '`pip install ".[cad]"`, or export the shape as STL'
        )
    with TemporaryDirectory() as folder:
        result = Path(folder) / "corners.npy"
        script = Path(__file__).with_name("cad_process.py")
        command = [sys.executable, "-P", str(script), kind, str(result)]
        try:
            subprocess.run(command, input=data, capture_output=True, timeout=PATIENCE, check=True)
        except subprocess.TimeoutExpired:
            raise InputError(
                f"{name} was not meshed in {PATIENCE} s: export the hull alone, or as STL"
            ) from None
        except subprocess.CalledProcessError:
            raise damaged(
                name, "is damaged, or has a surface that OpenCASCADE cannot mesh"
            ) from None
        corners: Array = np.load(result)
    if not len(corners):
        raise damaged(name, "is damaged, or has no surface that OpenCASCADE can mesh")
    return corners
