"""Figures as the pages of one PDF, in which a text that recurs is measured and shaped once."""

# matplotlib's PDF backend has no annotations.
# mypy: allow-untyped-calls

from typing import Any, BinaryIO

from matplotlib.backends.backend_pdf import Op, PdfFile, RendererPdf
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties

from booklet.document import fonts

POINTS = 72  # in an inch


class Pages(PdfFile):
    def __init__(self, content: BinaryIO) -> None:
        self.sizes: dict[object, tuple[float, float, float]] = {}
        self.operators: dict[object, bytes] = {}
        self.recording: list[bytes] | None = None
        super().__init__(content, metadata={"CreationDate": None})

    def write(self, data: bytes) -> None:
        if self.recording is None:
            super().write(data)
        else:
            self.recording.append(data)

    def add(self, figure: Figure) -> None:
        width, height = figure.get_size_inches()
        self.newPage(width, height)
        renderer = _Renderer(self, figure.dpi, height, width)
        figure.set_dpi(POINTS)
        figure.draw(renderer)
        renderer.finalize()
        self.endStream()


class _Renderer(RendererPdf):
    file: Pages

    def get_text_width_height_descent(
        self, s: str, prop: FontProperties, ismath: Any
    ) -> tuple[float, float, float]:
        sizes = self.file.sizes
        if (s, prop, ismath) not in sizes:
            fonts.refuse_unprintable(s)  # matplotlib would print a box
            sizes[s, prop.copy(), ismath] = super().get_text_width_height_descent(s, prop, ismath)
        return sizes[s, prop, ismath]

    def draw_text(
        self,
        gc: Any,
        x: float,
        y: float,
        s: str,
        prop: FontProperties,
        angle: float,
        ismath: Any = False,
        mtext: Any = None,
    ) -> None:
        """It is set at the origin and moved, so that its operators serve at any place.
        Links, font features and languages are not told apart: the booklet sets none."""
        file = self.file
        self.check_gc(gc, gc.get_rgb())  # colour and clipping stay out of the recording
        operators = file.operators.get((s, prop, angle, ismath))
        if operators is None:
            file.recording = []
            super().draw_text(gc, 0, 0, s, prop, angle, ismath, mtext)
            operators = file.operators[s, prop.copy(), angle, ismath] = b"".join(file.recording)
            file.recording = None
        file.output(Op.gsave, 1, 0, 0, 1, x, y, Op.concat_matrix)
        file.write(operators)
        file.output(Op.grestore)
