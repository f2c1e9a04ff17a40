"""What a drawing shows, for comparing it with another: its lines, shapes and words."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from booklet.document.figures.canvas import Canvas
from booklet.document.outline import Drawing
from booklet.document.speaker import Speaker

FINEST = 5e-4  # in the units of its axes: half a millimetre, or less than any line is thick


@dataclass(frozen=True)
class Marks:
    """In no order, and in the ship's units, so that a scale that it shares is no part of it."""

    words: tuple[str, ...]
    shapes: tuple[NDArray[np.float64], ...]

    def same(self, other: "Marks") -> bool:
        if self.words != other.words or len(self.shapes) != len(other.shapes):
            return False
        left = list(other.shapes)
        for shape in self.shapes:
            twins = (
                number
                for number, each in enumerate(left)
                if each.shape == shape.shape
                and np.allclose(each, shape, rtol=1e-6, atol=FINEST, equal_nan=True)
            )
            if (twin := next(twins, None)) is None:
                return False
            del left[twin]
        return True


def marks(drawing: Drawing, speaker: Speaker) -> Marks:
    """It is built but not rendered, which is most of the cost of a drawing."""
    canvas = Canvas(drawing.height, speaker)
    drawing.draw(canvas)
    texts: list[Any] = [*canvas.figure.texts]
    texts += [text for legend in canvas.figure.legends for text in legend.get_texts()]
    shapes: list[Any] = []
    for axes in canvas.figure.axes:
        texts += axes.texts
        shapes += [line.get_xydata() for line in axes.lines]
        shapes += [p.get_patch_transform().transform(p.get_path().vertices) for p in axes.patches]
        for collection in axes.collections:
            shapes += [collection.get_offsets(), *(p.vertices for p in collection.get_paths())]
    return Marks(
        tuple(sorted(text.get_text() for text in texts)),
        tuple(np.asarray(shape, dtype=float) for shape in shapes),
    )
