"""One view of the ship, to scale, with labels that keep clear of each other."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

import shapely
from shapely.ops import polylabel

from booklet.document.figures.canvas import GREY, INK, Canvas, spread
from booklet.results import Points

Bounds = tuple[float, float, float, float]  # left, bottom, right, top

SMALL = 6.3  # points
LETTER, LINE = 1.25, 2.3  # mm, at that size


def bounds(rings: Iterable[Points]) -> Bounds:
    along, up = zip(*(point for ring in rings for point in ring), strict=True)
    return min(along), min(up), max(along), max(up)


def rectangle(left: float, right: float, bottom: float, top: float) -> Points:
    return (left, bottom), (right, bottom), (right, top), (left, top)


def round_step(least: float) -> float:
    """Between the rings of a polar diagram: the first round number that is no less."""
    unit = 10.0 ** math.floor(math.log10(least))
    return next(unit * each for each in (1, 2, 2.5, 5, 10) if unit * each >= least)


def below(rings: Iterable[Points], height: float) -> list[Points]:
    parts = [
        shapely.clip_by_rect(shapely.make_valid(shapely.Polygon(ring)), -1e6, -1e6, 1e6, height)
        for ring in rings
    ]
    polygons = (each for part in parts for each in shapely.get_parts(part))
    return [
        tuple((x, y) for x, y in each.exterior.coords)
        for each in polygons
        if isinstance(each, shapely.Polygon)
    ]


class View:
    """`corner` is where the lower left of `extent` lies on the sheet, and `scale` is mm per metre.
    `flipped` turns y down, so that a plan has starboard at the bottom."""

    def __init__(
        self,
        canvas: Canvas,
        extent: Bounds,
        corner: tuple[float, float],
        scale: float,
        *,
        flipped: bool = False,
    ) -> None:
        left, bottom, right, top = self.extent = extent
        self.canvas, self.scale, self._down = canvas, scale, -1 if flipped else 1
        self.axes = canvas.area(*corner, (right - left) * scale, (top - bottom) * scale, bare=True)
        self.axes.set_xlim(left, right)
        self.axes.set_ylim(*(bottom, top)[:: self._down])
        self.axes.set_axis_off()
        self._taken: list[shapely.Polygon] = []
        self._crowded: list[tuple[float, float, str]] = []

    def fill(
        self,
        rings: Iterable[Points],
        colour: str = "none",
        edge: str = INK,
        width: float = 0.5,
        **style: Any,
    ) -> None:
        from matplotlib.collections import PolyCollection

        shapes = PolyCollection(
            list(rings), facecolors=colour, edgecolors=edge, linewidths=width, **style
        )
        shapes.set_clip_on(False)
        self.axes.add_collection(shapes, autolim=False)

    def line(
        self,
        along: Sequence[float],
        up: Sequence[float],
        colour: str = INK,
        width: float = 0.5,
        **style: Any,
    ) -> None:
        self.axes.plot(
            along,
            up,
            color=colour,
            linewidth=width,
            clip_on=False,
            scalex=False,
            scaley=False,
            **style,
        )

    def text(
        self, x: float, y: float, text: str, shift: tuple[float, float] = (0, 0), **style: Any
    ) -> None:
        """`shift` is in mm, to the right and up."""
        place = x + shift[0] / self.scale, y + self._down * shift[1] / self.scale
        self.axes.text(
            *place, text, **{"ha": "center", "va": "center_baseline", "size": SMALL, **style}
        )

    def arrow(
        self, start: tuple[float, float], end: tuple[float, float], style: str = "<|-|>"
    ) -> None:
        look = {
            "arrowstyle": style,
            "color": INK,
            "linewidth": 0.5,
            "shrinkA": 0,
            "shrinkB": 0,
            "mutation_scale": 6,
        }
        self.axes.annotate("", end, start, arrowprops=look, annotation_clip=False)

    def title(self, text: str, above: float = 1.0) -> None:
        left, bottom, _, top = self.extent
        self.text(
            left,
            top if self._down > 0 else bottom,
            text,
            (0, above),
            ha="left",
            va="bottom",
            size=7.5,
            weight="bold",
        )

    def label(self, rings: Sequence[Points], text: str) -> None:
        """Inside the figure if there is room; else `finish` sets it outside, with a leader."""
        if not rings:
            return
        figure = max(
            (shapely.Polygon(ring).buffer(0) for ring in rings), key=lambda each: each.area
        )
        if not isinstance(figure, shapely.Polygon) or figure.is_empty:
            figure = shapely.box(*bounds(rings))
        centre = figure.centroid if figure.contains(figure.centroid) else polylabel(figure, 0.05)
        long, short = LETTER * len(text) / self.scale / 2, 0.4 * LINE / self.scale
        for turned, (wide, high) in enumerate(((long, short), (short, long))):
            box = shapely.box(centre.x - wide, centre.y - high, centre.x + wide, centre.y + high)
            if figure.contains(box) and not any(box.intersects(other) for other in self._taken):
                self._taken.append(box)
                self.text(centre.x, centre.y, text, rotation=90 * turned, rotation_mode="anchor")
                return
        self.point_to(centre.x, centre.y, text)

    def point_to(self, x: float, y: float, text: str) -> None:
        self._crowded.append((x, y, text))

    def finish(self, *, all_above: bool = False) -> None:
        """The labels that had no room, in a row along each edge."""
        left, bottom, right, top = self.extent
        for upper in (True, False):
            own = [
                each
                for each in self._crowded
                if (all_above or self._down * each[1] >= -1e-6) == upper
            ]
            if not own:
                continue
            flat = (
                sum(LETTER * len(text) + 1.5 for *_, text in own)
                < 0.35 * (right - left) * self.scale
                and max(len(text) for *_, text in own) <= 4
            )
            gap = LETTER * max(len(text) for *_, text in own) + 1.5 if flat else LINE + 0.3
            gap = min(gap / self.scale, (right - left) / len(own))
            places = spread([x for x, *_ in own], gap, (left, right))
            edge, outward = (top if upper == (self._down > 0) else bottom), 1 if upper else -1
            for place, (x, y, text) in zip(places, own, strict=True):
                foot = edge + self._down * outward * 2.0 / self.scale
                self.line(
                    [x, place], [y, foot], GREY, 0.3, marker="o", markersize=1.1, markevery=[0]
                )
                size = SMALL * min(1.0, gap * self.scale / LINE)
                turned = {} if flat else {"rotation": 90}
                self.text(
                    place,
                    foot,
                    text,
                    (0, 0.3 * outward),
                    va="bottom" if upper else "top",
                    size=size,
                    **turned,
                )


def shortened(text: str, letters: int = 8) -> str:
    return text if len(text) <= letters else text[: letters - 1] + "…"
