"""What the wind meets, and its moment around her."""

import math

from booklet.document.figures.canvas import FAINT, GREY, INK, PALE, WIDTH, Canvas
from booklet.document.figures.view import View, bounds, round_step
from booklet.document.outline import Drawing
from booklet.results import Results
from booklet.text import phrase

TALLEST, GAP, EDGE = 85.0, 12.0, 6.0  # mm
RADIUS = 38.0  # mm
LINES = "-", "--", "-.", ":", (0, (6, 1.5, 1, 1.5, 1, 1.5))
WATER = "#2f6fb0"


def members_sketch(results: Results) -> Drawing:
    report = results.reports.unit_weather
    assert report
    parts = report.silhouettes
    outlines = [[part.profile for part in parts], [part.section for part in parts]]
    extents = [
        bounds(
            [
                *(ring for own in view for ring in own),
                *(((p.centre[axis], p.centre[2]),) for p in parts),
            ]
        )
        for axis, view in enumerate(outlines)
    ]
    widths, height = [right - left for left, _, right, _ in extents], extents[0][3] - extents[0][1]
    scale = min((WIDTH - GAP - 2 * EDGE) / sum(widths), TALLEST / height)
    draughts = sorted({round(mode.summed.draught, 2) for mode in report.modes})

    def draw(canvas: Canvas) -> None:
        start = (WIDTH - GAP - scale * sum(widths)) / 2
        for axis, title in enumerate((phrase("From starboard"), phrase("From astern"))):
            view = View(canvas, extents[axis], (start + axis * (GAP + scale * widths[0]), 2), scale)
            for part, rings in zip(parts, outlines[axis], strict=True):
                if not rings:
                    view.line([part.centre[axis]], [part.centre[2]], marker="+")
                elif part.lattice:
                    view.fill(rings, "none", GREY, 0.4, hatch="xxxx")
                else:
                    view.fill(rings, PALE if part.of_hull else FAINT, INK, 0.4)
            left, _, right, _ = extents[axis]
            for draught in draughts:
                view.line([left - 2 / scale, right + 2 / scale], [draught] * 2, WATER, 0.5)
                if axis:
                    view.text(right, draught, canvas.digits(draught), (3, 0), ha="left")
            view.title(canvas.say(title))

    caption = phrase("What the wind meets. A cross is an area given by its centre")
    return Drawing("unit-windage", caption, scale * height + 8, draw)


def _at(azimuth: float, radius: float) -> tuple[float, float]:
    """With her bow up the page."""
    return radius * math.sin(math.radians(azimuth)), radius * math.cos(math.radians(azimuth))


def rose_diagram(results: Results) -> Drawing:
    report = results.reports.unit_weather
    assert report
    largest = max(blow.moments[0] for mode in report.modes for blow in mode.rose) or 1.0
    step = round_step(largest / 4)
    rim = step * math.ceil(largest / step)

    def draw(canvas: Canvas) -> None:
        view = View(canvas, (-rim, -rim, rim, rim), (18, EDGE), RADIUS / rim)
        for azimuth in range(0, 360, 30):
            x, y = _at(azimuth, rim)
            view.line([0, x], [0, y], PALE, 0.35)
            view.text(*_at(azimuth, rim + 3.8 / view.scale), f"{azimuth}°")
        for ring in range(1, round(rim / step) + 1):
            across, up = zip(*(_at(each, ring * step) for each in range(0, 361, 3)), strict=True)
            view.line(across, up, PALE, 0.35)
            view.text(
                0, ring * step, canvas.digits(ring * step), (0.6, -1.5), ha="left", color=GREY
            )
        for number, mode in enumerate(report.modes):
            if not mode.summed.known:
                continue
            points = [_at(blow.azimuth, blow.moments[0]) for blow in (*mode.rose, mode.rose[0])]
            across, up = zip(*points, strict=True)
            style, label = LINES[number % len(LINES)], canvas.say(mode.title, "\n")
            view.line(across, up, INK, 0.9, linestyle=style, label=label)
        if any(mode.summed.known for mode in report.modes):
            canvas.figure.legend(loc="center left", bbox_to_anchor=(0.63, 0.5), handlelength=3.5)

    caption = phrase("Heeling moment of the upright unit, kN·m, by the azimuth of the wind")
    return Drawing("unit-wind-rose", caption, 2 * (RADIUS + EDGE), draw)
