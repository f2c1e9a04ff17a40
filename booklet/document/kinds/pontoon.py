"""The tables and drawings for 4.2: pontoons."""

from booklet.document.facts.ship import Values, from_keel, said
from booklet.document.figures.two_views import CARGO, two_views
from booklet.document.figures.view import View, rectangle
from booklet.document.outline import Drawing
from booklet.document.table import Row, Table, columns, figure
from booklet.quantities import Quantity
from booklet.reports.pontoon import PontoonReport
from booklet.results import CaseResult, Results
from booklet.text import Figure, phrase

__all__ = ["cargo_heights", "stowage_of_timber", "superseded", "wind_in"]

MASS = Quantity(phrase("Mass of the cargo on deck"), "m", "t", 0, "down")
HIGHEST = Quantity(
    phrase("Highest permissible centre of that cargo, above the baseline"), "z_max", "m", 2, "down"
)


def _report(results: Results) -> PontoonReport:
    assert results.reports.pontoon
    return results.reports.pontoon


def superseded(results: Results) -> list[str]:
    """She has no bridge, no engine and no weather criterion."""
    return [
        *("use.deck-cargo", "limits.least-draughts", "limits.visibility", "limits.area"),
        *("general.seamanship", "sea.following", "sea.icing", "supply.stern"),
    ]


def wind_in(results: Results, case: CaseResult) -> Values:
    wind = _report(results).wind[case.id]
    return {
        "area": said("windage_area", wind.area),
        "arm": said("windage_lever", wind.arm),
        "lever": Figure(wind.lever, 4),
    }


def cargo_heights(results: Results) -> list[Table]:
    captions = (
        phrase("Permissible height of the centre of the deck cargo"),
        phrase("Permissible height of the centre of the deck cargo, with ice"),
    )
    return [
        Table(
            f"pontoon-{regime}",
            caption,
            columns(MASS, "keel_draught", "displacement", "kg_max", HIGHEST),
            [
                Row(
                    [
                        figure(MASS, row.mass),
                        from_keel(results, row.draught),
                        figure("displacement", row.displacement),
                        figure("kg_max", row.kg_max),
                        figure(HIGHEST, row.highest_centre),
                    ]
                )
                for row in rows
            ],
        )
        for (regime, rows), caption in zip(_report(results).cargo.items(), captions, strict=False)
        if rows
    ]


def stowage_of_timber(results: Results) -> Drawing:
    """Appendix 1, 4.1.3.12."""
    keys, size = results.vessel.pontoon, results.vessel.dimensions
    stacks = keys.timber.stow if keys and keys.timber else ()

    def paint(side: View, plan: View) -> None:
        for stack in stacks:
            (aft, fore), half = stack.extent, (stack.breadth or size.breadth) / 2
            heights = stack.bottom or size.depth, stack.top
            for view, (low, high) in ((side, heights), (plan, (-half, half))):
                view.fill([rectangle(aft, fore, low, high)], CARGO)

    caption = phrase("Stowage of timber on the pontoon")
    return two_views(results, "pontoon-timber", caption, 8, 7, 6, paint)
