"""How triangles hang together: their edges, patches and borders."""

from collections import defaultdict

import numpy as np

from booklet.geometry.cutting import Array, Flags, Indices
from booklet.geometry.solid import Solid


class Edges:
    """The three sides of every triangle, in order, and which of them are one edge."""

    def __init__(self, faces: Indices) -> None:
        self.ends = sides(faces)
        start, end = self.ends.T
        self.sense: Indices = np.where(start < end, 1, -1)
        codes = np.minimum(start, end) * (faces.max(initial=0) + 1) + np.maximum(start, end)
        order = np.argsort(codes)
        new = np.diff(codes[order], prepend=-1) != 0
        self.number: Indices = np.empty_like(order)
        self.number[order] = np.cumsum(new) - 1
        self.uses: Indices = np.bincount(self.number)[self.number]
        # Sides that follow one another on the same edge.
        self.pairs: Indices = np.column_stack([order[:-1], order[1:]])[~new[1:]]


def sides(faces: Indices) -> Indices:
    return np.column_stack([faces.ravel(), np.roll(faces, -1, axis=1).ravel()])


def proper(faces: Indices) -> Indices:
    """Those with three different vertices."""
    return np.asarray(faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)])


def first_alike(rows: Array | Indices) -> Indices:
    """For each row, the index of the first that equals it."""
    order = np.lexsort(rows.T)
    ordered = rows[order]
    starts = np.ones(len(rows), dtype=bool)
    starts[1:] = (ordered[1:] != ordered[:-1]).any(axis=1)
    first = np.empty_like(order)
    first[order] = order[starts][np.cumsum(starts) - 1]
    return first


def groups(count: int, links: Indices) -> Indices:
    """A number from 0 for each of so many things, the same for those that are linked."""
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    graph = coo_array((np.ones(len(links), dtype=bool), tuple(links.T)), shape=(count, count))
    return connected_components(graph, directed=False)[1].astype(np.intp)


def members(labels: Indices) -> list[Indices]:
    """The indices that have each label."""
    order = np.argsort(labels, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(labels[order])) + 1) if len(order) else []


def patches(edges: Edges) -> tuple[Indices, Flags, Flags]:
    """Triangles joined across edges that have just two. For each triangle: its patch, whether
    it must be turned to agree with the patch, and whether the patch has only one side."""
    count = len(edges.ends) // 3
    pairs = edges.pairs[edges.uses[edges.pairs[:, 0]] == 2]
    disagree = edges.sense[pairs[:, 0]] == edges.sense[pairs[:, 1]]
    if not disagree.any():
        return groups(count, pairs // 3), np.zeros(count, dtype=bool), np.zeros(count, dtype=bool)
    # Link each triangle's front and back to those of its neighbours.
    fronts = 2 * (pairs // 3) + np.column_stack([np.zeros_like(disagree), disagree])
    front, back = groups(2 * count, np.vstack([fronts, fronts ^ 1])).reshape(-1, 2).T
    return np.unique(np.minimum(front, back), return_inverse=True)[1], back < front, front == back


def closed_runs(faces: Indices, edges: Edges) -> list[Indices]:
    """The bodies of a file that lists one closed body after another; nothing for any other.
    That parts them even where they share edges and triangles."""
    # Each edge has a random mark, and the marks so far cancel only where no edge is open.
    marks = np.random.default_rng(0).integers(2**62, size=edges.number.max() + 1)
    ends = np.flatnonzero(np.bitwise_xor.accumulate(marks[edges.number])[2::3] == 0) + 1
    if len(ends) < 2 or ends[-1] != len(faces) or np.diff(ends, prepend=0).min() < 4:
        return []
    runs = np.split(np.arange(len(faces)), ends[:-1])
    return runs if all((Edges(faces[run]).uses == 2).all() for run in runs) else []


def turned(faces: Indices, which: Flags) -> Indices:
    return np.where(which[:, None], faces[:, ::-1], faces)


def uncancelled(edges: Indices) -> Indices:
    """What is left of directed edges when each cancels one that runs the other way."""
    width = edges.max(initial=0) + 1
    codes, number = np.unique(edges.min(axis=1) * width + edges.max(axis=1), return_inverse=True)
    net = np.bincount(number, np.sign(edges[:, 1] - edges[:, 0])).astype(np.intp)
    rising = np.column_stack(np.divmod(codes, width))
    return turned(rising, net < 0).repeat(np.abs(net), axis=0)


def border(faces: Indices) -> Indices:
    """The open edges of triangles that face one way."""
    return uncancelled(sides(faces))


def loops(edges: Indices) -> list[Indices]:
    """A border as rings of vertices, none of which passes a vertex twice."""
    onward = defaultdict(list)
    for start, end in edges.tolist():
        onward[start].append(end)
    rings = []
    for start in list(onward):
        path = {start: None}  # ordered, and quick to search
        while onward[last := next(reversed(path))]:
            vertex = onward[last].pop()
            if vertex in path:
                ring = [vertex]
                while next(reversed(path)) != vertex:
                    ring.append(path.popitem()[0])
                rings.append(np.array(ring[::-1]))
            path[vertex] = None
    return rings


def compact(vertices: Array, faces: Indices) -> Solid:
    """With only the vertices that it uses."""
    used, indices = np.unique(faces, return_inverse=True)
    return Solid(vertices[used], indices.reshape(-1, 3))


def areas(triangles: Array) -> Array:
    doubled = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    return np.asarray(np.linalg.norm(doubled, axis=1) / 2)
