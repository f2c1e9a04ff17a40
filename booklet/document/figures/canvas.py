"""A sheet of matplotlib, in the booklet's fonts and languages, and in millimetres."""

from __future__ import annotations

import gc
import io
from collections.abc import Iterable, Sequence
from contextlib import closing
from functools import cache
from typing import TYPE_CHECKING, Any

from booklet.document import fonts
from booklet.document.outline import Drawing
from booklet.document.speaker import Speaker
from booklet.document.table import quantity_of, unit_of
from booklet.document.typesetting import TEXT_WIDTH
from booklet.quantities import Quantity
from booklet.text import Symbol, Words
from booklet.workers import no_collection

if TYPE_CHECKING:
    from matplotlib.axes import Axes

WIDTH = TEXT_WIDTH
INCH = 25.4
LONGEST_LABEL = 125  # letters: in two languages, a longer one would run off the sheet
INK, GREY, PALE, FAINT = "#14213d", "#6b7280", "#c8cdd6", "#e9ecf1"
RED, DARK_RED, WATER = "#c1121f", "#a31515", "#1d4e9e"
WATERLINE = (8, 2, 1, 2)  # its dashes
STYLE: dict[Any, Any] = {
    "font.family": [fonts.FAMILY, fonts.FALLBACK],
    "font.size": 8,
    "text.parse_math": False,  # the user's $ is a dollar
    "pdf.fonttype": 42,  # text stays text
    "figure.frameon": False,
    "axes.facecolor": "none",
    "axes.linewidth": 0.5,
    "axes.edgecolor": GREY,
    "axes.axisbelow": True,
    "grid.color": PALE,
    "grid.linewidth": 0.35,
    "lines.linewidth": 0.9,
    "lines.markersize": 3.4,
    "lines.markeredgewidth": 0.6,
    "patch.linewidth": 0.5,
    "hatch.linewidth": 0.4,
    "xtick.bottom": False,
    "ytick.left": False,
    "xtick.major.pad": 0,
    "ytick.major.pad": 0,
    "legend.frameon": False,
    "legend.fontsize": 7.5,
}


class Canvas:
    def __init__(self, height: float, speaker: Speaker, width: float = WIDTH) -> None:
        from matplotlib.figure import Figure

        self.height, self.width, self._speaker = height, width, speaker
        self.figure = Figure(figsize=(width / INCH, height / INCH))

    def say(self, words: Words, between: str = " / ") -> str:
        said = self._speaker.line(words, between)
        # matplotlib leaves out of a legend any label that begins with an underscore.
        return f"\u200b{said}" if said.startswith("_") else said

    def versions(self, items: Sequence[Words]) -> list[list[str]]:
        """By language."""
        speaker = self._speaker
        return [[speaker.plain(each, language) for each in items] for language in speaker.languages]

    def digits(self, value: float) -> str:
        return f"{value:z.10g}".replace(".", self._speaker.decimal_sign).replace("-", "−")

    def heading(self, key: str | Quantity) -> str:
        parts = Symbol(quantity_of(key).symbol), unit_of(key)
        return ", ".join(self.say(each) for each in parts if each)

    def area(
        self, left: float, bottom: float, width: float, height: float, *, bare: bool = False
    ) -> Axes:
        """`bare` axes can have no ticks, and cost less."""
        from booklet.document.figures.axes import Bare, Graph

        place = (left / self.width, bottom / self.height, width / self.width, height / self.height)
        return self.figure.add_axes(place, axes_class=Bare if bare else Graph)

    def graph(
        self,
        x: str | Quantity,
        y: str | None,
        place: tuple[float, float, float, float] | None = None,
    ) -> Axes:
        """Axes of two quantities. `place` is left, bottom, width and height."""
        axes = self.area(*(place or (13, 10, WIDTH - 22, self.height - 12)))
        axes.set_xlabel(self.heading(x), labelpad=2)
        axes.set_ylabel(self.heading(y) if y else "", labelpad=3)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(lambda value, _: self.digits(round(value, 9)))
        axes.grid(True)
        return axes

    def legend(self, axes: Axes, columns: int) -> None:
        """Along the foot of the sheet."""
        handles, labels = axes.get_legend_handles_labels()
        if handles:
            self.figure.legend(
                handles,
                [
                    each if len(each) <= LONGEST_LABEL else each.replace(" / ", "\n")
                    for each in labels
                ],
                loc="lower left",
                ncols=columns,
                borderaxespad=0,
                handlelength=3,
                labelspacing=0.25,
                columnspacing=1.2,
                bbox_to_anchor=(0.05, 0.0),
            )


def spread(places: Sequence[float], gap: float, limits: tuple[float, float]) -> list[float]:
    """Places for labels, each as near its own as it can be while `gap` from its neighbours."""
    order = sorted(range(len(places)), key=places.__getitem__)
    clusters: list[list[int]] = []

    def start(cluster: list[int]) -> float:
        length = gap * (len(cluster) - 1)
        centred = sum(places[each] for each in cluster) / len(cluster) - length / 2
        return max(limits[0], min(centred, limits[1] - length))

    for index in order:
        clusters.append([index])
        while len(clusters) > 1 and start(clusters[-2]) + gap * len(clusters[-2]) > start(
            clusters[-1]
        ):
            clusters[-2:] = [clusters[-2] + clusters[-1]]
    moved = {each: start(c) + gap * step for c in clusters for step, each in enumerate(c)}
    return [moved[index] for index in range(len(places))]


def label_ends(axes: Axes, labels: Sequence[tuple[float, str]], height: float) -> None:
    """To the right of a graph that is `height` mm high, at these ordinates."""
    low, high = axes.get_ylim()
    places = spread([y for y, _ in labels], 3.1 * (high - low) / height, (low, high))
    for y, (_, text) in zip(places, labels, strict=True):
        axes.text(1.008, y, text, transform=axes.get_yaxis_transform(), va="center")


@cache
def _register_fonts() -> None:
    from matplotlib.font_manager import FontEntry, fontManager

    for name, path in fonts.files().items():
        family = fonts.FALLBACK if name.startswith("fallback") else fonts.FAMILY
        weight = 700 if name.endswith("bold") else 400
        fontManager.ttflist.append(
            FontEntry(fname=str(path), name=family, weight=weight, size="scalable")
        )


def drawn(drawings: Iterable[Drawing], speaker: Speaker) -> bytes:
    """A PDF with a page for each. One file for all embeds each font once."""
    content = io.BytesIO()
    with no_collection():
        from matplotlib import style

        from booklet.document.figures.pages import Pages

        _register_fonts()
        # From the defaults, and not from the machine's matplotlibrc.
        with style.context(["default", STYLE]), closing(Pages(content)) as pages:
            for drawing in drawings:
                canvas = Canvas(drawing.height, speaker, drawing.width or WIDTH)
                drawing.draw(canvas)
                pages.add(canvas.figure)
                # A figure is all cycles. Freed while young, it costs no search of older objects.
                del canvas
                gc.collect(0)
            pages.finalize()  # type: ignore[no-untyped-call]
    return content.getvalue()
