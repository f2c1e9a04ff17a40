"""The plot of an inclining test: the heeling moment against the tangent of heel."""

from itertools import accumulate

from booklet.document.figures.canvas import DARK_RED, GREY, INK, WIDTH, Canvas
from booklet.document.outline import Drawing
from booklet.results import Results
from booklet.text import Figure, phrase

__all__ = ["test_plot"]

CROWDED = 0.04  # of the plot's extent: points nearer than this share a label


def test_plot(results: Results) -> Drawing:
    """Both are summed from the start, so a good test lies along one line."""
    test = results.lightship.inclining
    assert test is not None
    moments = list(accumulate(reading.moment for reading in test.readings))
    tangents = list(accumulate(reading.tangent for reading in test.readings))

    def draw(canvas: Canvas) -> None:
        axes = canvas.graph("moment_y", None, (17, 16, WIDTH - 22, canvas.height - 18))
        axes.set_ylabel("tan θ")
        ends = [1.08 * min(0, *moments), 1.08 * max(0, *moments)]
        line = [end / (test.afloat.displacement * test.gm) for end in ends]
        label = canvas.say(phrase("GM = {gm} m", gm=Figure(test.gm, 3)))
        axes.plot(ends, line, color=GREY, label=label)
        axes.plot(moments, tangents, "o", color=INK, label=canvas.say(phrase("After each shift")))
        if test.rejected is not None:
            point = moments[test.rejected], tangents[test.rejected]
            axes.plot(
                *point, "x", color=DARK_RED, markersize=9, label=canvas.say(phrase("rejected"))
            )
        crowds: dict[tuple[float, float], list[str]] = {}
        wide, high = CROWDED * (ends[1] - ends[0]), CROWDED * (line[1] - line[0])
        for number, (x, y) in enumerate(zip(moments, tangents, strict=True), start=1):
            near = (at for at in crowds if abs(at[0] - x) < wide and abs(at[1] - y) < high)
            crowds.setdefault(next(near, (x, y)), []).append(str(number))
        for point, numbers in crowds.items():
            axes.annotate(
                ", ".join(numbers), point, (-4, 4), textcoords="offset points", ha="right"
            )
        axes.margins(0.06)
        canvas.legend(axes, columns=3)

    return Drawing("test-plot", phrase("Heeling moment against the tangent of heel"), 85, draw)
