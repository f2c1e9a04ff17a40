"""The booklet's tables for the compulsory floodings."""

from booklet.document.damage.common import flooded
from booklet.document.table import Column, Row, Table, column, figure, unit_of, words
from booklet.document.vocabulary import coded, listed
from booklet.results import Results
from booklet.text import Figure, phrase

__all__ = ["floodings", "least_gms"]


def floodings(results: Results) -> Table:
    report, file = results.reports.damage, results.vessel
    assert report is not None
    names = {each.key: coded(each.id, each.title) for each in (*file.tanks, *file.compartments)}
    rows = [
        Row(
            [
                flooded(each.flood),
                listed(
                    [names[key] for key in dict.fromkeys((*each.permeabilities, *each.tanks))], "; "
                ),
                listed([Figure(value, 2) for value in each.permeabilities.values()], "; "),
            ]
        )
        for each in report.floodings
    ]
    heads = [
        words(phrase("Flooding"), 1.3),
        words(phrase("Spaces open to the sea"), 5),
        Column(phrase("Permeability of the compartments"), width=1.6),
    ]
    return Table("compulsory-floodings", phrase("Compulsory floodings"), heads, rows)


def least_gms(results: Results) -> Table:
    report, keel = results.reports.damage, results.vessel.dimensions.keel_thickness
    assert report is not None
    rows = [
        Row(
            [
                figure("displacement", upright.displacement),
                figure("keel_draught", upright.draught + keel),
                *(figure("gm_min", each.least_gm[number]) for each in report.floodings),
            ]
        )
        for number, upright in enumerate(report.waterlines)
    ]
    heads = [column("displacement"), column("keel_draught")]
    heads += [Column(flooded(each.flood), unit_of("gm_min")) for each in report.floodings]
    caption = phrase("Least corrected GM before each flooding, on an even keel")
    note = phrase("A dash: her deck goes under, or no GM is enough.")
    lacking = any(None in each.least_gm for each in report.floodings)
    return Table("compulsory-gm", caption, heads, rows, "lines", [note] * lacking)
