"""The canvas takes short cuts, and must draw what plain matplotlib draws."""

import gc
from io import BytesIO

import numpy as np
import pytest
from matplotlib import style
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from pypdf import PdfReader

from booklet.document.figures.axes import Graph
from booklet.document.figures.canvas import STYLE, Canvas, drawn
from booklet.document.figures.curves import part
from booklet.document.outline import Drawing
from booklet.document.speaker import Speaker
from booklet.errors import InputError
from booklet.text import Text

CHANGES = {
    "plain": lambda axes: None,
    "inverted": lambda axes: axes.invert_yaxis(),
    "no labels": lambda axes: axes.tick_params(labelleft=False),
    "turned": lambda axes: axes.tick_params(labelrotation=45),
    "own ticks": lambda axes: axes.set_xticks([1, 2], ["a", "b"])[1].label1.set_color("red"),
    "minor ticks": lambda axes: axes.minorticks_on(),
    "label at the right": lambda axes: axes.yaxis.set_label_position("right"),
    "label placed": lambda axes: axes.xaxis.set_label_coords(0.9, 0.1),
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_graph_has_the_pixels_of_matplotlibs_own(change):
    def pixels(kind):
        canvas = FigureCanvasAgg(Figure(figsize=(3, 2)))
        axes = canvas.figure.add_axes((0.3, 0.3, 0.55, 0.6), axes_class=kind)
        axes.plot([0, 1, 3], [-0.3, 1200, 700])
        axes.set(xlabel="along", ylabel="up", xlim=(0, 3))
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(lambda value, _: f"{value:g}")
        axes.grid(True)
        CHANGES[change](axes)
        canvas.draw()
        return np.asarray(canvas.buffer_rgba())

    with style.context("default"):
        assert np.array_equal(pixels(Graph), pixels(Axes))


def lettered(canvas):
    looks = [{}, {}, {"size": 12}, {"weight": "bold"}, {"rotation": 90}, {"color": "red"}, {}]
    for number, look in enumerate(looks, start=1):
        canvas.figure.text(number / 8, number / 9, "Осадка ∇ 1", ha="right", **look)


def letters(page):
    """Each run of text with its size, colour and matrix."""
    found, colour = [], []

    def note(operator, operands, matrix, _):
        if operator in (b"rg", b"g", b"Tf"):
            colour.append([operator, *operands])
        if operator == b"TJ":
            found.append((operands, list(colour), np.round(matrix, 4).tolist()))

    return page.extract_text(visitor_operand_before=note), found


def test_a_text_that_recurs_is_set_as_matplotlib_sets_it():
    speaker, plain = Speaker("ru"), BytesIO()
    ours = drawn([Drawing(name, "", 40, lettered) for name in "ab"], speaker)
    with style.context(["default", STYLE]), PdfPages(plain) as pages:
        for _ in "ab":
            canvas = Canvas(40, speaker)
            lettered(canvas)
            pages.savefig(canvas.figure, transparent=True)
    found = [letters(page) for page in PdfReader(BytesIO(ours)).pages]
    assert found == [letters(page) for page in PdfReader(plain).pages]
    assert found[1][0].count("Осадка") == 7


def test_a_drawing_that_fails_leaves_the_collector_on():
    with pytest.raises(ZeroDivisionError):
        drawn([Drawing("a", "", 40, lambda canvas: 1 / 0)], Speaker("en"))
    assert gc.isenabled()


def test_a_part_of_a_curve_keeps_its_step():
    trace = (0, 0), (10, 1), (10, 0.5), (20, 1.5)
    assert part(trace, 5, 15) == ([5, 10, 10, 15], [0.5, 1, 0.5, 1])


def test_a_letter_that_the_fonts_lack_is_refused_in_a_drawing_too():
    """The damage board has names that no page has."""
    with pytest.raises(InputError, match=r"U\+8239"):
        drawn([Drawing("a", "", 40, lambda canvas: canvas.figure.text(0, 0, "船"))], Speaker("en"))


@pytest.mark.parametrize("name", ["_Aurora", r"$x^$ \$5"])
def test_a_users_name_stands_in_a_legend_as_it_is_typed(name):
    def draw(canvas):
        axes = canvas.graph("heel", "gz")
        axes.plot([0, 1], label=canvas.say(Text(name, name)))
        canvas.legend(axes, columns=1)

    (page,) = PdfReader(BytesIO(drawn([Drawing("a", "", 40, draw)], Speaker("en")))).pages
    assert name in page.extract_text()
