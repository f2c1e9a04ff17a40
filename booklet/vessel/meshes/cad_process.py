"""A script for cad.py: meshes the STEP or IGES on its standard input into a NumPy file."""

import io
import sys
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

DEFLECTION = 4e-5  # of the shape's size: 4 mm in 100 m
ANGLE = 0.3  # rad
# Whatever the file's unit, cascadio takes a tolerance in millimetres, and answers in these.
METRES = {"step": 1.0, "iges": 0.001}


def corners(
    data: bytes, kind: Literal["step", "iges"], deflection: float | None
) -> NDArray[np.float64]:
    """In metres. With no deflection, only a rough mesh."""
    import cascadio
    import trimesh

    if deflection is None:
        glb = cascadio.load(data, kind, tol_linear=0.05, tol_angular=1.0, tol_relative=True)
    else:
        glb = cascadio.load(data, kind, tol_linear=1000 * deflection, tol_angular=ANGLE)
    parts: list[Any] = [np.empty((0, 3, 3))]
    if glb:
        scene = trimesh.load_scene(io.BytesIO(glb), file_type="glb", process=False)
        parts += [part.triangles for part in scene.dump() if isinstance(part, trimesh.Trimesh)]
    return np.asarray(np.concatenate(parts).reshape(-1, 3) * METRES[kind], dtype=np.float64)


def main() -> None:
    kind: Literal["step", "iges"] = "step" if sys.argv[1] == "step" else "iges"
    data = sys.stdin.buffer.read()
    # The tolerance follows the size: a fixed one would never finish in a wrongly declared unit.
    guess = float(sys.argv[2])
    found = corners(data, kind, DEFLECTION * guess or None)
    size = np.ptp(found, axis=0).max() if len(found) else 0.0
    if size and not 0 < guess < 2 * size:
        found = corners(data, kind, DEFLECTION * size)
    np.save(sys.argv[3], found)


if __name__ == "__main__":
    main()
