"""How each kind of thing is drawn, in the order of the legend."""

from typing import Any

INK, GREY, PALE, WATER, WRONG = "#14213d", "#6b7280", "#b9c0cc", "#1d7fd6", "#d90429"

SHEET: dict[Any, Any] = {
    "font.size": 8,
    "text.color": INK,
    "text.parse_math": False,  # the user's $ is a dollar
    "svg.fonttype": "none",  # text stays text
    "svg.hashsalt": "booklet",
    "pdf.fonttype": 42,
    "axes.edgecolor": PALE,
    "axes.linewidth": 0.6,
    "xtick.color": GREY,
    "ytick.color": GREY,
    "legend.frameon": False,
    "legend.fontsize": 8.5,
    "legend.borderaxespad": 0,
    "legend.borderpad": 0,
    "legend.labelspacing": 0.7,
    "hatch.linewidth": 0.6,
}

_CONTENTS = {
    "ballast": "#3fae6a",
    "fuel": "#a2592b",
    "diesel": "#ee9b2e",
    "lube-oil": "#d8c51c",
    "fresh-water": "#38b6e8",
    "sewage": "#77804b",
    "sludge": "#4a4a55",
    "cargo": "#b06ab3",
    "anti-heeling": "#1f9e9e",
    "anti-roll": "#5b6ee1",
    "other": "#97a0ad",
}
AREAS: dict[str, dict[str, Any]] = {
    "hull": {"facecolor": "#f3f5f8", "edgecolor": INK, "linewidth": 1.1},
    "body of the hull": {"facecolor": "none", "edgecolor": GREY, "linewidth": 0.6},
    "buoyant part": {"facecolor": ("#c9d4e8", 0.45), "edgecolor": INK, "linewidth": 0.7},
    "windage": {"facecolor": ("#dedad2", 0.55), "edgecolor": GREY, "linewidth": 0.6},
    "deck cargo": {"facecolor": ("#b06ab3", 0.15), "edgecolor": "#7a3d7d", "linestyle": "--"},
    "well": {"facecolor": (WATER, 0.2), "edgecolor": WATER, "linestyle": ":"},
    "hold": {"facecolor": ("#f1dfae", 0.35), "edgecolor": "#a98a32", "linewidth": 0.8},
    **{
        content: {"facecolor": (colour, 0.25), "edgecolor": colour, "linewidth": 0.7}
        for content, colour in _CONTENTS.items()
    },
    "overlap": {"facecolor": (WRONG, 0.3), "edgecolor": WRONG, "hatch": "xxxx"},
    "box before cutting": {"facecolor": "none", "edgecolor": WRONG, "linestyle": "--"},
}
LINES: dict[str, dict[str, Any]] = {
    "summer waterline": {"color": WATER, "linewidth": 1.2},
    "deck edge": {"color": "#7b2cbf", "linewidth": 1.3, "linestyle": (0, (4, 2))},
}
DATUM: dict[str, Any] = {
    "color": GREY,
    "linewidth": 0.6,
    "linestyle": (0, (10, 2, 2, 2)),
    "zorder": 3,
}
MARKS: dict[str, dict[str, Any]] = {
    "open opening": {"marker": "v", "markerfacecolor": "#ff8c00", "markersize": 7},
    "weathertight opening": {"marker": "v", "markerfacecolor": "white", "markersize": 6},
    "watertight opening": {"marker": "v", "markerfacecolor": INK, "markersize": 5},
    "door": {"marker": "s", "markerfacecolor": "white", "markersize": 5},
    "centre of windage": {"marker": "x", "markersize": 6},
    "centre of ice": {"marker": "*", "markerfacecolor": "white", "markersize": 8},
    "light ship": {"marker": "P", "markerfacecolor": INK, "markersize": 8},
    "weight": {"marker": "o", "markerfacecolor": GREY, "markersize": 4},
}
MARK: dict[str, Any] = {"linestyle": "none", "markeredgecolor": INK, "markeredgewidth": 0.6}
RING: dict[str, Any] = {
    "linestyle": "none",
    "marker": "o",
    "markersize": 13,
    "markerfacecolor": "none",
    "markeredgecolor": WRONG,
    "markeredgewidth": 1.6,
}
