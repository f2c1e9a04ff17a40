"""Write docs/tutorial/hull.stl: the coaster's hull as a CAD program might export it, one side
without a deck, in millimetres, with y to port and the origin amidships."""

from pathlib import Path

import numpy as np
import trimesh

import booklet

ROOT = Path(__file__).parent.parent

if __name__ == "__main__":
    coaster = booklet.load(ROOT / "vessels" / "coaster")
    triangles, vectors = coaster.hull.triangles, coaster.hull.area_vectors
    upward = vectors[:, 2] > 0.7 * np.linalg.norm(vectors, axis=1)
    deck = upward & (triangles[:, :, 2].min(axis=1) > coaster.file.dimensions.summer_draught)
    side = triangles[~deck & (triangles[:, :, 1].min(axis=1) >= 0)]
    side = 1000 * (side - [coaster.file.dimensions.lpp / 2, 0, 0])
    mesh = trimesh.Trimesh(**trimesh.triangles.to_kwargs(side), process=False)
    mesh.export(ROOT / "docs" / "tutorial" / "hull.stl")
