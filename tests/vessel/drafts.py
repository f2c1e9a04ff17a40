"""The reader alone, without the checks and shapes that `load` adds."""

from booklet.vessel.reading import read_draft
from booklet.vessel.report import Report
from booklet.vessel.yaml_nodes import compose


def draft(yard, rest):
    text = yard.text(rest)
    path = yard.write("vessel.yaml", text)
    report = Report(path)
    return read_draft(compose(text, path), text, report), report


def sound_draft(yard, rest):
    file, report = draft(yard, rest)
    assert not report.problems
    return file
