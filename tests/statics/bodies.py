"""Bodies whose answers are known, and two slow solvers that share no code with the program's."""

import math
from itertools import combinations

import manifold3d
import numpy as np
from scipy.optimize import brentq, minimize_scalar
from scipy.spatial import ConvexHull
from scipy.spatial.transform import Rotation

from booklet.geometry.solid import Solid
from booklet.statics.body import Body
from booklet.statics.form import Inlet
from booklet.statics.solid_form import SolidForm
from booklet.statics.weights import Weight
from booklet.vessel.schema import Dimensions

LENGTH = 100.0


def rectangle(y0, y1, z0, z1):
    return [(y0, z0), (y1, z0), (y1, z1), (y0, z1)]


# A section is a list of convex polygons in y and z, anticlockwise, that do not overlap.
BOX = [rectangle(-10, 10, 0, 10)]
VEE = [[(0, 0), (10, 10), (-10, 10)]]
CYLINDER = [[(5 * math.sin(a), 5 - 5 * math.cos(a)) for a in np.radians(np.arange(0, 360, 15))]]
TWIN = [rectangle(-10, -6, 0, 10), rectangle(6, 10, 0, 10)]
SECTIONS = {"box": BOX, "V-prism": VEE, "cylinder": CYLINDER, "twin hulls": TWIN}
SHARES = (0.001, 0.1, 0.25, 0.5, 0.9, 0.999)  # of the whole volume
HEELS = (0, 0.5, *range(5, 95, 5), math.degrees(math.atan(0.5)), 105, 135, 170, 180)

# Convex, with a raked and narrow bow, a cut-up stern and sheer: she trims as she heels.
WEDGE = np.array(
    [
        (x, side * y, z)
        for x, y, z in [(0, 8, 4), (0, 10, 9), (25, 9, 0), (60, 8, 0), (55, 10, 11), (100, 1, 12)]
        for side in (1, -1)
    ]
    + [(88, 0, 0)],
    dtype=float,
)


def extruded(section, start=0.0, end=LENGTH):
    vertices, faces = [], []
    for polygon in section:
        count, aft = len(polygon), len(vertices)
        fore = aft + count
        vertices += [(x, y, z) for x in (start, end) for y, z in polygon]
        for i in range(count):
            j = (i + 1) % count
            faces += [(aft + i, aft + j, fore + j), (aft + i, fore + j, fore + i)]
        for i in range(1, count - 1):
            faces += [(aft, aft + i + 1, aft + i), (fore, fore + i, fore + i + 1)]
    return Solid(vertices, faces)


def convex(points):
    mesh = manifold3d.Manifold.hull_points(np.array(points, dtype=float)).to_mesh64()
    return Solid(mesh.vert_properties, mesh.tri_verts)


def subdivided(solid, times):
    """Each triangle into four. Corners are not shared, which cutting does not need."""
    triangles = solid.triangles
    for _ in range(times):
        a, b, c = triangles.transpose(1, 0, 2)
        ab, bc, ca = (a + b) / 2, (b + c) / 2, (c + a) / 2
        quarters = [(a, ab, ca), (ab, b, bc), (ca, bc, c), (ab, bc, ca)]
        triangles = np.concatenate([np.stack(quarter, axis=1) for quarter in quarters])
    return Solid(triangles.reshape(-1, 3), np.arange(3 * len(triangles)).reshape(-1, 3))


def opening(at, name="vent", part=None):
    return Inlet(name, at, floods_ship=part is None, floods_part=part)


def form_of(hull, parts=None, inlets=(), deck_edge=(), x_ap=0.0):
    """In water of unit density, so that a displacement is a volume."""
    dimensions = Dimensions(lpp=LENGTH, breadth=20, depth=10, summer_draught=5, x_ap=x_ap)
    body = Body(hull, parts or {}, inlets, np.array(deck_edge, dtype=float).reshape(-1, 3))
    return SolidForm(body, dimensions, density=1.0, openings_known=True)


def heeling_of(form, volume, gravity):
    weight = Weight(volume, gravity)
    return form.heeling(weight, form.upright(weight))


def righting_of(form, volume, gravity, side="starboard"):
    return heeling_of(form, volume, gravity).toward(side, gravity)


def kn_of(form, volumes, heels, trim=0.0, height=5.0):
    return form.cross_curves(form.at_displacements(volumes, trim), heels, height)


def clipped(section, heel, level):
    """Area and centre of what lies under a waterline, in the water's axes: the shoelace rule."""
    sin, cos = math.sin(math.radians(heel)), math.cos(math.radians(heel))
    area = across = up = 0.0
    for polygon in section:
        turned = [(y * cos + z * sin, z * cos - y * sin - level) for y, z in polygon]
        wet = []
        for (y0, z0), (y1, z1) in zip(turned, turned[1:] + turned[:1], strict=True):
            if z0 <= 0:
                wet.append((y0, z0))
            if z0 * z1 < 0:
                wet.append((y0 + (y1 - y0) * z0 / (z0 - z1), 0.0))
        for (y0, z0), (y1, z1) in zip(wet, wet[1:] + wet[:1], strict=True):
            piece = (y0 * z1 - y1 * z0) / 2
            area += piece
            across += piece * (y0 + y1) / 3
            up += piece * (z0 + z1) / 3
    return (area, across / area, up / area + level) if area else (0.0, 0.0, 0.0)


def whole_area(section):
    return clipped(section, 0, 50)[0]


def section_level(section, area, heel):
    return brentq(lambda level: clipped(section, heel, level)[0] - area, -50, 50, xtol=1e-13)


def section_kn(section, area, heel):
    return clipped(section, heel, section_level(section, area, heel))[1]


def section_immersion(section, area, y, z, last=90):
    """The heel at which a point meets the water."""

    def height(heel):
        angle = math.radians(heel)
        return z * math.cos(angle) - y * math.sin(angle) - section_level(section, area, heel)

    return brentq(height, 0, last, xtol=1e-10)


def kn_error(section, share):
    """The worst over all heels."""
    area = share * whole_area(section)
    found = kn_of(form_of(extruded(section)), [area * LENGTH], HEELS)[0]
    return np.abs(found - [section_kn(section, area, heel) for heel in HEELS]).max()


def volume_error(section, share):
    """The worst over all heels, as a share of the volume under water."""
    area, angles = share * whole_area(section), np.radians(HEELS)
    normals = np.column_stack([0 * angles, -np.sin(angles), np.cos(angles)])
    cut = extruded(section).cut(normals, [section_level(section, area, heel) for heel in HEELS])
    return np.abs(cut.volume / (area * LENGTH) - 1).max()


def curve_error(section, share):
    """The worst of the interpolated GZ curve, between its nodes, with G on the keel."""
    area = share * whole_area(section)
    curve = righting_of(form_of(extruded(section)), area * LENGTH, (50.0, 0.0, 0.0)).curve
    assert curve.last == 90
    heels = np.concatenate([curve.heels[:-1] + t * np.diff(curve.heels) for t in (0.2, 0.5, 0.8)])
    return max(abs(curve.at(heel) - section_kn(section, area, heel)) for heel in heels)


def convex_below(points, level):
    """Volume and centre of the part of a convex body under z = level, by Qhull."""
    heights = points[:, 2] - level
    wet = list(points[heights <= 0])
    for i, j in combinations(range(len(points)), 2):
        if heights[i] * heights[j] < 0:
            wet.append(points[i] + (points[j] - points[i]) * heights[i] / (heights[i] - heights[j]))
    if heights.min() > -1e-7:
        return 0.0, np.zeros(3)
    inner = np.mean(wet, axis=0)
    corners = (np.array(wet) - inner)[ConvexHull(wet).simplices]
    volumes = np.abs(np.linalg.det(corners)) / 6
    return volumes.sum(), inner + volumes @ corners.sum(axis=1) / 4 / volumes.sum()


class Settled:
    """A convex body at the trim that makes its potential energy least: G lowest above B."""

    def __init__(self, points, volume, gravity, heel, reach=25.0):
        def energy(pitch):
            self.turn = Rotation.from_euler("xy", [-heel, pitch], degrees=True)
            turned = self.turn.apply(points)
            ends = turned[:, 2].min(), turned[:, 2].max()
            self.level = brentq(lambda z: convex_below(turned, z)[0] - volume, *ends, xtol=1e-13)
            apart = convex_below(turned, self.level)[1] - self.turn.apply(gravity)
            self.lever = apart[1]
            return -apart[2]

        least = minimize_scalar(energy, bounds=(-reach, reach), options={"xatol": 1e-6})
        self.pitch = least.x  # degrees, by the head
        energy(self.pitch)

    def freeboard(self, point):
        return self.turn.apply(point)[2] - self.level
