"""Our own sketches of two signs of ISO 7010, and the plate that carries one. Lengths are in mm."""

from __future__ import annotations

import math
import textwrap
from typing import TYPE_CHECKING

from booklet.document.figures.canvas import RED, Canvas
from booklet.text import Words

if TYPE_CHECKING:
    from matplotlib.axes import Axes

YELLOW, BLACK = "#f9c80e", "#000000"
POINTS = 72 / 25.4
SIZE, MARGIN, LINE, LETTERS = 20.0, 4.0, 4.6, 62  # of the symbol; around it; a line of text
WIDTH = 150.0


def _stroke(axes: Axes, points: list[tuple[float, float]], width: float, colour: str) -> None:
    along, up = zip(*points, strict=True)
    axes.plot(along, up, color=colour, linewidth=width * POINTS, solid_capstyle="round")


def _warning(axes: Axes, x: float, y: float) -> None:
    """W001, about its middle."""
    from matplotlib.patches import Circle, Polygon

    half, low = (SIZE - 1.4) / math.sqrt(3), y - SIZE / 2 + 0.7
    corners = [(x - half, low), (x + half, low), (x, low + SIZE - 1.4)]
    border = 1.4 * POINTS
    axes.add_patch(Polygon(corners, fc=YELLOW, ec=BLACK, linewidth=border, joinstyle="round"))
    _stroke(axes, [(x, y + 2.6), (x, y - 2.8)], 1.8, BLACK)
    axes.add_patch(Circle((x, y - 6.2), 1.1, color=BLACK))


def _no_thoroughfare(axes: Axes, x: float, y: float) -> None:
    """P004: a walker, struck through."""
    from matplotlib.patches import Circle

    limbs = (
        [(0.2, 3.0), (-0.3, -1.0), (1.6, -3.2), (2.2, -6.0)],
        [(-0.3, -1.0), (-1.3, -3.6), (-3.0, -5.6)],
        [(-2.9, -0.2), (-2.2, 2.0), (0.2, 3.0), (1.8, 1.0), (3.4, 0.3)],
    )
    for limb in limbs:
        _stroke(axes, [(x + across, y + up) for across, up in limb], 1.3, BLACK)
    axes.add_patch(Circle((x + 0.5, y + 5.4), 1.2, color=BLACK))
    axes.add_patch(Circle((x, y), SIZE / 2 - 1, fc="none", ec=RED, linewidth=2 * POINTS, zorder=3))
    reach = (SIZE / 2 - 1.5) / math.sqrt(2)
    _stroke(axes, [(x - reach, y + reach), (x + reach, y - reach)], 1.6, RED)


def plate(canvas: Canvas, legend: list[Words], *, forbids: bool, below: float = 0.0) -> None:
    """Black words on white, beside the symbol. Long ones are set smaller.
    `below` them, so much of the plate is left clear."""
    from matplotlib.patches import Rectangle

    height = canvas.height - below
    axes = canvas.area(0, 0, canvas.width, canvas.height, bare=True)
    axes.set(xlim=(0, canvas.width), ylim=(-below, height))
    axes.set_axis_off()
    axes.add_patch(Rectangle((0.3, 0.3 - below), WIDTH, canvas.height - 0.6, fc="white", ec=BLACK))
    (_no_thoroughfare if forbids else _warning)(axes, MARGIN + 0.6 * SIZE, height / 2)
    said = dict.fromkeys(each for language in canvas.versions(legend) for each in language)
    lines = [line for each in said for line in textwrap.wrap(each, LETTERS)]
    scale = min(1.0, (height - MARGIN) / LINE / len(lines))
    for number, line in enumerate(lines):
        up = height / 2 + LINE * scale * ((len(lines) - 1) / 2 - number)
        axes.text(2 * MARGIN + 1.2 * SIZE, up, line, va="center", size=10.5 * scale, weight="bold")
