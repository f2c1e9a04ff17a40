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

    linear, angular = (0.05, 1.0) if deflection is None else (1000 * deflection, ANGLE)
    glb = cascadio.load(
        data, kind, linear, angular, tol_relative=not deflection, use_parallel=False
    )
    parts: list[Any] = [np.empty((0, 3, 3))]
    if glb:
        scene = trimesh.load_scene(io.BytesIO(glb), file_type="glb", process=False)
        parts += [part.triangles for part in scene.dump() if isinstance(part, trimesh.Trimesh)]
    return np.asarray(np.concatenate(parts).reshape(-1, 3) * METRES[kind], dtype=np.float64)


def main() -> None:
    kind: Literal["step", "iges"] = "step" if sys.argv[1] == "step" else "iges"
    data = sys.stdin.buffer.read()
    # A rough mesh gives the size: a fixed tolerance would never finish in a wrongly declared unit.
    found = corners(data, kind, None)
    if len(found):
        found = corners(data, kind, DEFLECTION * np.ptp(found, axis=0).max())
    np.save(sys.argv[2], found)


if __name__ == "__main__":
    main()
