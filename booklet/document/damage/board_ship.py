"""The ship on the operational board."""

from booklet.document.damage.common import information
from booklet.document.damage.sheet import LEFT, RIGHT
from booklet.document.figures.canvas import DARK_RED, FAINT, GREY, INK, Canvas
from booklet.document.figures.view import View, bounds
from booklet.results import Results

LONGEST_LABEL = 10
MARKS = {"open": ("o", "white"), "weathertight": ("s", "white"), "watertight": ("s", INK)}


def draw_ship(canvas: Canvas, results: Results) -> None:
    """Her profile and her plan, with the compartments, the tanks and the openings."""
    own, outlines, openings = information(results), results.outlines, results.vessel.openings or ()
    tanks = {each.key: outlines.spaces[each.key] for each in results.vessel.tanks}
    for name, bottom, height in (("profile", 208.0, 42.0), ("plan", 163.0, 38.0)):
        rings, axis = getattr(outlines.envelope, name), 2 if name == "profile" else 1
        extent = bounds([*rings, tuple((each.at[0], each.at[axis]) for each in openings)])
        whole = bounds(outlines.envelope.profile)
        tallest = max([whole[3], *(each.at[2] for each in openings)]) - whole[1]
        scale = min(
            (RIGHT - LEFT) / (whole[2] - whole[0]),
            42 / tallest,
            38 / results.vessel.dimensions.breadth,
        )
        left = (LEFT + RIGHT - scale * (whole[2] - whole[0])) / 2 + scale * (extent[0] - whole[0])
        spare = height - scale * (extent[3] - extent[1])
        view = View(canvas, extent, (left, bottom + spare / 2), scale, flipped=name == "plan")
        view.fill(rings, width=0.8)
        view.fill(
            [ring for each in tanks.values() for ring in getattr(each, name)], FAINT, GREY, 0.3
        )
        for each in own.compartments:
            view.fill(getattr(each, name), width=1.0)
        for each in own.compartments:  # a wing would hide what is behind it in the profile
            wing = abs(each.own.moment) > 0.2 * results.vessel.dimensions.breadth * each.own.volume
            if wing == (name == "plan"):
                view.label(getattr(each, name), _short(each.own.id))
        for key, views in tanks.items() if name == "plan" else ():
            view.label(views.plan, _short(key))
        if name == "profile":
            view.line([x for x, _ in own.deck], [z for _, z in own.deck], DARK_RED, 1.2)
        for opening in openings:
            (marker, fill), at = MARKS[opening.closure], opening.at
            places = [at[axis], *[-at[1]] * (opening.mirrored and name == "plan")]
            view.line(
                [at[0]] * len(places), places, marker=marker, markerfacecolor=fill, linestyle=""
            )
            if name == "profile":
                view.text(at[0], at[2], opening.key, (0, 2.4))
        view.finish()


def _short(key: str) -> str:
    """A space with no id goes by its name, whose end tells it from its neighbours."""
    return key if len(key) <= LONGEST_LABEL else f"{key[:4]}…{key[-5:]}"
