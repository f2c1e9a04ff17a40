"""Her shapes, to draw and to tell apart."""

from dataclasses import dataclass, field

from booklet.reports.plane import Points


@dataclass(frozen=True)
class Views:
    profile: tuple[Points, ...]  # rings of x and z
    plan: tuple[Points, ...]  # of x and y


@dataclass(frozen=True)
class Outlines:
    hull: Views  # with no lines, the rectangles of her dimensions
    envelope: Views  # with every buoyant part
    counted: dict[str, Views]  # as much of each part as counts in the cross-curves
    spaces: dict[str, Views]  # those that have a shape
    rooms: tuple[tuple[Points, ...], ...]  # in profile
    bodies: dict[str, Views] = field(default_factory=dict)  # of a hull that has several


@dataclass(frozen=True)
class Fingerprint:
    """Of a shape, whatever its triangles."""

    volume: float
    lcg: float
    tcg: float
    vcg: float
    low: tuple[float, float, float]
    high: tuple[float, float, float]
    slices: tuple[float, ...]  # the volume below each twelfth of its x, then y, then z
