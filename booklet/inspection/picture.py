"""The sheet: her profile, plan and body plan, a legend, and the list of what looks wrong."""

import io
import textwrap
import warnings
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib import style
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from booklet.geometry.cutting import Array
from booklet.geometry.views import View
from booklet.inspection import styles
from booklet.inspection.panel import POINTS, Panel
from booklet.inspection.scene import AXES, Scene
from booklet.inspection.styles import GREY, INK, WRONG
from booklet.version import VERSION
from booklet.vessel.model import Vessel

# In points.
WIDTH, MARGIN, HEAD, BETWEEN, LABEL_ROOM = 1150, 42, 78, 52, 22
TALLEST = 400  # of the profile, and of the plan
END_VIEW = np.array([370, 340])  # the most room for the body plan, and for the section
LINE, LEGEND_ROW = 12, 14.5
DOTS = 130  # to the inch
COLUMNS_OF_TEXT, MOST_LINES = 210, 30
_UNDATED: dict[str, dict[str, None]] = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}


def picture_bytes(vessel: Vessel, file_format: str) -> bytes:
    """As png, svg or pdf."""
    content = io.BytesIO()
    # From the defaults, and not from the machine's matplotlibrc.
    with style.context(["default", styles.SHEET]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        _sheet(Scene(vessel)).savefig(
            content, format=file_format, dpi=DOTS, metadata=_UNDATED.get(file_format)
        )
    return content.getvalue()


def _sheet(scene: Scene) -> Figure:
    """Laid out from the foot up, since each view is as high as its scale makes it."""
    along = _bounds(scene, ("profile", "plan"))
    length, breadth, height = along[1] - along[0]
    scale = min((WIDTH - 2 * MARGIN - 2 * LABEL_ROOM) / length, TALLEST / max(breadth, height))
    along = _with_room(along, scale)
    ends = [_end_view(np.array([scene.hull.low, scene.hull.high]))]
    ends.append(_end_view(_bounds(scene, ("section",))))
    handles, findings = _legend(scene), _findings(scene.vessel)
    foot = MARGIN + LINE * (len(findings) + 2)
    heights = [float(np.ptp(bounds[:, 2]) * own) for bounds, own in ends]
    shelf = foot + max(*heights, LEGEND_ROW * len(handles) / 2)
    _, plan, profile = np.ptp(along, axis=0) * scale
    top = shelf + plan + profile + 2 * BETWEEN + HEAD
    figure = Figure(figsize=(WIDTH / POINTS, top / POINTS))

    def panel(view: View, left: float, bottom: float, title: str, *shown: Any) -> Panel:
        return Panel(figure, view, title, np.array([left, bottom]), *shown)

    def write(y: float, text: str, size: float, colour: str, weight: str = "normal") -> None:
        figure.text(MARGIN / WIDTH, y / top, text, size=size, color=colour, weight=weight, va="top")

    columns = MARGIN + (END_VIEW[0] + MARGIN) * np.arange(3)
    title = "Body plan: aft left, fore right" if scene.has_lines else "Body plan: no lines"
    panel("section", columns[0], shelf - heights[0], title, *ends[0]).draw_stations(scene)
    panels = [
        panel("profile", MARGIN, top - HEAD - profile, "Profile, from starboard", along, scale),
        panel("plan", MARGIN, shelf + BETWEEN, "Plan, from above", along, scale),
        panel("section", columns[1], shelf - heights[1], "Amidships, from astern", *ends[1]),
    ]
    hidden = sum(one.draw(scene) for one in panels)
    corner = (columns[2] / WIDTH, shelf / top)
    figure.legend(handles=handles, loc="upper left", bbox_to_anchor=corner, ncols=2)
    name, particulars = _heading(scene)
    write(top - 14, name, 14, INK, "bold")
    write(top - 33, f"{particulars} · stability-booklet {VERSION}", 9, GREY)
    count = len(scene.vessel.warnings)
    verdict = f"What looks wrong: {count}" if count else "Nothing looks wrong"
    write(foot - 30, verdict, 10, WRONG if count else INK, "bold")
    for row, line in enumerate(findings):
        write(foot - 46 - LINE * row, line, 8.5, INK)
    if hidden:
        write(16, f"Labels left out for want of room: {hidden}", 8, GREY)
    return figure


def _with_room(bounds: Array, scale: float) -> Array:
    return np.array([bounds[0] - LABEL_ROOM / scale, bounds[1] + LABEL_ROOM / scale])


def _end_view(bounds: Array) -> tuple[Array, float]:
    scale = float(((END_VIEW - 2 * LABEL_ROOM) / (bounds[1] - bounds[0])[1:]).min())
    return _with_room(bounds, scale), scale


def _bounds(scene: Scene, views: tuple[View, ...]) -> Array:
    """Of all that is drawn; but what is far astray must not shrink the ship to a dot."""
    ship = np.array([scene.envelope.low, scene.envelope.high])
    length, breadth, height = ship[1] - ship[0]
    corners = [*ship, np.array([scene.size.x_ap, 0, 0])]
    corners.append(np.array([scene.size.x_ap + scene.size.lpp, 0, scene.size.summer_draught]))
    for thing in scene.things:
        corners += map(np.array, thing.points)
        for view in views:
            if view in thing.figures and not thing.figures[view].is_empty:
                box = ship.copy()
                box[:, AXES[view]] = np.reshape(thing.figures[view].bounds, (2, 2))
                corners += list(box)
    above = breadth / 2 if "section" in views else max(length / 4, 2 * height)
    room = np.array([[-length / 4, -breadth / 2, -height / 2], [length / 4, breadth / 2, above]])
    axes = sorted({axis for view in views for axis in AXES[view]})
    within = np.clip(corners, *(ship + room))
    near = within[(within == corners)[:, axes].all(axis=1)]
    return np.array([near.min(axis=0), near.max(axis=0)])


def _heading(scene: Scene) -> tuple[str, str]:
    size, vessel = scene.size, scene.vessel
    name = str(vessel.file.ship.name or vessel.source.path.resolve().parent.name)
    particulars = (
        f"Lpp {size.lpp:g} m, breadth {size.breadth:g} m, depth {size.depth:g} m, summer draught "
        f"{size.summer_draught:g} m. "
    )
    if not scene.has_lines:
        return _plain(name), f"{particulars}She has no lines: the rectangle is of her dimensions."
    volume = scene.hull.cut([0, 0, 1], [size.summer_draught]).volume[0]
    block = volume / (size.lpp * size.breadth * size.summer_draught)
    return _plain(name), (
        f"{particulars}The hull has {len(scene.hull.faces):,} triangles, and displaces "
        f"{volume:,.1f} m³ at that draught: a block coefficient of {block:.3f}."
    )


def _plain(text: str) -> str:
    return "".join(sign if sign.isprintable() else " " for sign in text[:400])


def _legend(scene: Scene) -> list[Artist]:
    kinds = {"summer waterline", *(thing.kind for thing in scene.things)}
    handles: list[Artist] = [
        *(Patch(label=kind, **look) for kind, look in styles.AREAS.items()),
        *(Line2D([], [], label=kind, **look) for kind, look in styles.LINES.items()),
        *(Line2D([], [], label=kind, **styles.MARK, **look) for kind, look in styles.MARKS.items()),
    ]
    return [handle for handle in handles if handle.get_label() in kinds]


def _findings(vessel: Vessel) -> list[str]:
    lines: list[str] = []
    for number, warning in enumerate(vessel.warnings, start=1):
        if len(lines) >= MOST_LINES:
            return [*lines, f"… and {len(vessel.warnings) - number + 1} more: see the terminal."]
        text = _plain(str(replace(warning, file=warning.file and Path(warning.file).name)))
        lines += textwrap.wrap(f"[{number}] {text}", COLUMNS_OF_TEXT, subsequent_indent=" " * 6)
    return lines
