"""The tables for 3.6: special purpose ships."""

from booklet.document.kinds.passenger import masses
from booklet.document.table import Table
from booklet.results import Results

__all__ = ["loads"]


def loads(results: Results) -> list[Table]:
    report = results.reports.special_purpose
    assert report is not None
    return [
        masses(f"special-load-{number}", load.title, load.groups)
        for number, load in enumerate(report.loads, 1)
    ]
