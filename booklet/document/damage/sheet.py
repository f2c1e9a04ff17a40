"""The pen that the board is drawn with: boxes, tables and prose, in millimetres."""

import textwrap
from collections.abc import Container, Sequence
from typing import Any

from booklet.document.figures.canvas import GREY, INK, Canvas
from booklet.document.figures.view import LETTER, SMALL, View, rectangle
from booklet.document.typesetting import POINT
from booklet.results import Outlook, Points
from booklet.text import Words

WIDTH, HEIGHT = 430.0, 270.0
LEFT, RIGHT, PANEL = 30.0, 280.0, 288.0  # of the columns of compartments; of the right part
GREEN, RED = "#a7dcae", "#f08a80"


def box(left: float, bottom: float, width: float, height: float) -> Points:
    return rectangle(left, left + width, bottom, bottom + height)


class Sheet:
    def __init__(self, canvas: Canvas) -> None:
        self.canvas = canvas
        self.view = View(canvas, (0, 0, canvas.width, canvas.height), (0, 0), 1.0)

    def write(
        self, x: float, y: float, words: Words, room: float, size: float = SMALL, **style: Any
    ) -> None:
        """Smaller, if it would be wider than its room. `between` parts the languages."""
        text = self.canvas.say(words, style.pop("between", " / "))
        longest = max(map(len, text.split("\n")))
        fitted = min(size, SMALL * room / (LETTER * longest or 1.0))
        if text:
            self.view.text(x, y, text, size=fitted, **style)

    def painted(self, outline: Points, outlook: Outlook | None) -> None:
        """A doubtful one is green with a red corner. In grey, a red one has a thick edge."""
        import shapely

        fill = {None: "white", "safe": GREEN, "doubtful": GREEN}.get(outlook, RED)
        self.view.fill([outline], fill, width=1.5 if fill == RED else 0.5)
        if outlook == "doubtful":
            figure = shapely.Polygon(outline)
            left, bottom, right, top = figure.bounds
            reach = min(right - left, 2 * (top - bottom)) * 0.7
            corner = shapely.Polygon([(right - reach, top), (right, top), (right, bottom)]) & figure
            self.view.fill([tuple(map(tuple, shapely.get_coordinates(corner).tolist()))], RED)

    def table(
        self,
        corner: tuple[float, float],
        widths: Sequence[float],
        pitch: float,
        rows: Sequence[Sequence[Words]],
        wordy: int = 1,
        bold: Container[int] = (),
    ) -> None:
        """From its upper left corner. The first row is the headings, and the first `wordy` columns
        are set to the left. The rows in `bold` begin so."""
        (left, top), size = corner, min(SMALL, 0.72 * pitch / POINT)
        boxes = []
        for line, row in enumerate(rows):
            x, height = left, 2 * pitch if line == 0 else pitch
            for place, (cell, width) in enumerate(zip(row, widths, strict=True)):
                boxes.append(box(x, top - height, width, height))
                if line == 0:
                    style = {"between": "\n", "weight": "bold", "va": "center"}
                    self.write(x + width / 2, top - pitch, cell, width - 1, 0.9 * size, **style)
                elif place < wordy:
                    style = {"ha": "left", "weight": "bold" if line in bold else "normal"}
                    self.write(x + 0.6, top - pitch / 2, cell, width - 0.8, size, **style)
                else:
                    self.write(
                        x + width - 0.6, top - pitch / 2, cell, width - 0.8, size, ha="right"
                    )
                x += width
            top -= height
        self.view.fill(boxes, edge=GREY, width=0.3)

    def prose(
        self,
        place: tuple[float, float, float, float],
        title: Words,
        items: Sequence[Words],
        *,
        numbered: bool,
    ) -> None:
        """Within left, top, width and height. Two languages stand side by side."""
        left, top, width, height = place
        self.write(left, top - 2, title, width, 7.5, ha="left", weight="bold", color=INK)
        columns = self.canvas.versions(items)
        room, size = width / len(columns) - 3, 8.0
        while True:
            letters = int(room * SMALL / size / (0.92 * LETTER))
            texts = [_wrapped(own, letters, numbered=numbered) for own in columns]
            if max(text.count("\n") + 1 for text in texts) * 1.32 * size * POINT <= height - 5:
                break
            size *= 0.95
        for number, text in enumerate(texts):
            x = left + number * width / len(columns)
            self.view.text(x, top - 5, text, ha="left", va="top", size=size, linespacing=1.25)


def _wrapped(items: Sequence[str], letters: int, *, numbered: bool) -> str:
    return "\n".join(
        textwrap.fill(
            f"{number}. {item}" if numbered else item, letters, subsequent_indent="    " * numbered
        )
        for number, item in enumerate(items, start=1)
    )
