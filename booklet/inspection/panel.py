"""One view of the scene, to scale, with its labels."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from shapely.geometry.base import BaseGeometry

from booklet.geometry.cutting import Array
from booklet.geometry.views import View
from booklet.inspection import styles
from booklet.inspection.labels import Room
from booklet.inspection.scene import AXES, Scene, Thing
from booklet.inspection.styles import GREY, INK, PALE, WATER, WRONG

POINTS = 72  # to the inch
TYPE = 7.5  # points
LONGEST_LABEL = 26  # characters
MOST_LABELS = 150  # in a view
MOST_WEIGHTS = 15  # that are labelled: more would hide the ship


@dataclass(frozen=True)
class _Label:
    text: str
    wrong: bool
    point: Array  # in metres
    figure: BaseGeometry | None


class Panel:
    def __init__(
        self, figure: Figure, view: View, title: str, corner: Array, bounds: Array, scale: float
    ) -> None:
        """`corner` is in points. `bounds` are the least and the greatest x, y and z that are shown,
        at `scale` points to the metre."""
        self.view, self._scale = view, scale
        self._low, self._high = bounds[:, AXES[view]]
        place = np.array([corner, (self._high - self._low) * scale])
        left, bottom, width, height = (place / (figure.get_size_inches() * POINTS)).ravel()
        self.axes = figure.add_axes((left, bottom, width, height))
        self.axes.set(xlim=(self._low[0], self._high[0]), ylim=(self._low[1], self._high[1]))
        if view == "plan":  # from above, with the bow to the right
            self.axes.invert_yaxis()
        across, up = ("xyz"[axis] for axis in AXES[view])
        pad = 5 if view == "section" else 15  # over the names of the perpendiculars
        self.axes.set_title(f"{title} ({across} and {up}, m)", loc="left", size=10, pad=pad)
        self._room = Room(self._low * scale, self._high * scale)

    def draw(self, scene: Scene) -> int:
        """The count of labels for which there was no room."""
        for thing in scene.things:
            if self.view in thing.figures:
                self._figure(thing, thing.figures[self.view])
            self._marks(thing)
        if self.view != "section":
            self._pieces(scene.lines(self.view), color=PALE, linewidth=0.5, zorder=0.9)
        self._datums(scene)
        labels = self._labels(scene.things)
        return sum(index >= MOST_LABELS or not self._write(one) for index, one in enumerate(labels))

    def draw_stations(self, scene: Scene) -> None:
        self._pieces(scene.lines("section"), color=INK, linewidth=0.6)
        self._datums(scene)

    def _pieces(self, pieces: Array, **style: Any) -> None:
        """As one line with gaps, which a fine mesh draws and stores far sooner than many."""
        broken = np.pad(pieces, [(0, 0), (0, 1), (0, 0)], constant_values=np.nan).reshape(-1, 2)
        self.axes.plot(*broken.T, solid_capstyle="round", **style)

    def _figure(self, thing: Thing, figure: BaseGeometry) -> None:
        parts = shapely.get_parts(figure.simplify(0.1 / self._scale))
        if thing.kind in styles.LINES:
            style: dict[str, Any] = {**styles.LINES[thing.kind]}
            if thing.findings:
                style["color"] = WRONG
            for part in parts:
                self.axes.plot(*shapely.get_coordinates(part).T, zorder=3, **style)
            return
        rings = shapely.get_rings(shapely.orient_polygons(parts))
        path = Path.make_compound_path(*(Path(ring.coords, closed=True) for ring in rings))
        style = styles.AREAS[thing.kind] | {"zorder": 2}
        if thing.kind == "hull":  # her lines go between its colour and its edge
            self.axes.add_artist(PathPatch(path, **style | {"zorder": 0.5}))
            style |= {"facecolor": "none", "zorder": 2.2}
        if thing.findings and thing.kind != "hull":
            style |= {"edgecolor": WRONG, "linewidth": 1.6, "zorder": 2.5}
        self.axes.add_artist(PathPatch(path, **style))

    def _shown(self, thing: Thing) -> list[tuple[Array, bool]]:
        """Each point, brought to the edge if it is past it, and whether it was."""
        if self.view != "profile" and thing.kind == "centre of windage":
            return []
        edge = 8 / self._scale
        points = [np.array(point)[AXES[self.view]] for point in thing.points]
        shown = [point.clip(self._low + edge, self._high - edge) for point in points]
        return [(one, bool((one != point).any())) for one, point in zip(shown, points, strict=True)]

    def _marks(self, thing: Thing) -> None:
        for point, _ in self._shown(thing):
            self.axes.plot(*point, zorder=4, **styles.MARK, **styles.MARKS[thing.kind])
            if thing.findings:
                self.axes.plot(*point, zorder=4, **styles.RING)
            self._room.take(point * self._scale, np.full(2, 12.0 if thing.findings else 5.0))

    def _datums(self, scene: Scene) -> None:
        size, axes = scene.size, self.axes
        water = styles.LINES["summer waterline"]
        axes.plot([self._low[0], self._high[0]], [0, 0], **styles.DATUM)
        if self.view == "plan":
            self._pieces(scene.waterline(), zorder=3, **water)
        else:
            axes.axhline(size.summer_draught, zorder=3, **water)
            axes.axhspan(self._low[1], size.summer_draught, color=WATER, alpha=0.07, lw=0, zorder=0)
        uprights = {"AP": size.x_ap, "midship": scene.midship, "FP": size.x_ap + size.lpp}
        for name, x in ({"": 0.0} if self.view == "section" else uprights).items():
            axes.plot([x, x], [self._low[1], self._high[1]], **styles.DATUM)
            top = axes.get_xaxis_transform()
            axes.annotate(name, (x, 1), (0, 3), top, "offset points", ha="center", color=GREY)

    def _labels(self, things: list[Thing]) -> list[_Label]:
        """What looks wrong comes first, then the spaces from the smallest, then the points.
        Twins that this view cannot tell apart share a label."""
        crowded = sum(thing.kind == "weight" for thing in things) > MOST_WEIGHTS
        groups: dict[tuple[object, ...], list[str]] = defaultdict(list)
        places: dict[tuple[object, ...], tuple[Array, BaseGeometry | None]] = {}
        for thing in things:
            minor = thing.kind == "weight" and (crowded or self.view != "profile")
            if not thing.label or (minor and not thing.findings):
                continue
            text, figure = _shortened(thing.label), thing.figures.get(self.view)
            if thing.points and (shown := self._shown(thing)):
                point, past = shown[0]
                text, figure, extent = text + " (off the picture)" * past, None, point
            elif figure and not figure.is_empty:
                point = shapely.get_coordinates(figure.representative_point())[0]
                point, extent = point.clip(self._low, self._high), np.array(figure.bounds)
            else:
                continue
            key = (thing.findings, *(extent * self._scale).round().tolist())
            groups[key].append(" ".join([*(f"[{number}]" for number in thing.findings[:3]), text]))
            places[key] = point, figure
        labels = [
            _Label(", ".join(texts[:3]) + ", …" * (len(texts) > 3), bool(key[0]), *places[key])
            for key, texts in groups.items()
        ]
        return sorted(labels, key=lambda one: (not one.wrong, not one.figure, _area(one.figure)))

    def _write(self, label: _Label) -> bool:
        font = FontProperties(size=TYPE + label.wrong, weight="bold" if label.wrong else "normal")
        width, _, _ = text_to_path.get_text_width_height_descent(label.text, font, ismath=False)
        place = self._place(label, np.array([width + 1, TYPE + 1 + 2 * label.wrong]))
        if place is None:
            return False
        centre, size, within = place
        self._room.take(centre, size)
        colour, anchor = WRONG if label.wrong else INK, label.point * self._scale
        nearest = anchor.clip(centre - size / 2, centre + size / 2)
        if not within and (label.figure or np.hypot(*(nearest - anchor)) > 10):
            leader = np.transpose([anchor, nearest]) / self._scale
            self.axes.plot(*leader, color=colour, lw=0.5, zorder=5, marker=".", ms=3, markevery=[0])
        self.axes.text(
            centre[0] / self._scale,
            centre[1] / self._scale,
            label.text,
            fontproperties=font,
            color=colour,
            ha="center",
            va="center",
            rotation=90 if size[1] > max(size[0], 2 * TYPE) else 0,
            zorder=6,
            bbox={"facecolor": "white", "alpha": 0.9 if label.wrong else 0.6, "lw": 0, "pad": 0.6},
        )
        return True

    def _place(self, label: _Label, size: Array) -> tuple[Array, Array, bool] | None:
        """Its centre and its size: within its figure, lying or standing, or else beside it."""
        if label.figure:
            low, high = np.reshape(label.figure.bounds, (2, 2)) * self._scale
            for room in (size, size[::-1]) if size[0] > 2 * TYPE else (size,):
                for centre in self._room.inside(low, high, room):
                    if shapely.contains_xy(label.figure, *(centre / self._scale)):
                        return centre, room, True
        beside = self._room.around(label.point * self._scale, size)
        return next(((centre, size, False) for centre in beside), None)


def _area(figure: BaseGeometry | None) -> float:
    return figure.area if figure else 0.0


def _shortened(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= LONGEST_LABEL else text[: LONGEST_LABEL - 1] + "…"
