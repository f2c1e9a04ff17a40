"""The reader alone, without the checks and shapes that `load` adds."""

from booklet.vessel.lineage import resolved
from booklet.vessel.reading import read_draft
from booklet.vessel.report import Report


def draft(yard, rest):
    text = yard.text(rest)
    path = yard.write("vessel.yaml", text)
    report = Report(path)
    return read_draft(resolved(report)[0], report), report


def sound_draft(yard, rest):
    file, report = draft(yard, rest)
    assert not report.problems
    return file
