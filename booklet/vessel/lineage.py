"""A vessel file and those that it `extends`, as the nodes of one file."""

import os
from contextlib import suppress
from functools import reduce
from pathlib import Path

from yaml import MappingNode, Node, ScalarNode

from booklet.errors import InputError, Problem
from booklet.vessel.files import beside, read_text
from booklet.vessel.inheritance import Inheritance
from booklet.vessel.lists import TooMuch
from booklet.vessel.named_files import FILE_NAME, outside
from booklet.vessel.reading import read_draft
from booklet.vessel.report import Report
from booklet.vessel.wording import nearest, quoted
from booklet.vessel.yaml_nodes import compose, is_empty, line_of

KEY = "extends"
MOST_PARENTS = 20
_FRAMING = ("dimensions", "frames")


def vessel_file(path: Path) -> Path:
    with suppress(OSError):  # reading it says why
        if path.is_dir():
            return path / FILE_NAME
    return path


def resolved(report: Report) -> tuple[MappingNode, str | None]:
    """With the file's text, if that is all there is. Nothing can be judged beyond a mistake in
    putting the files together, so such mistakes are raised alone."""
    path = report.source.path
    text = _text(path, Problem("", str(path)), report)
    roots, paths = [compose(text, path)], [path]
    while parent := _parent(roots[-1], paths, report):
        path, place = parent
        paths.append(path)
        roots.append(compose(_text(path, place, report), path))
    if len(roots) == 1:
        return roots[0], text
    roots = [_only(root, but=KEY) for root in reversed(roots)]
    framed = Report(report.source.path)  # a table's x is held against its frame as it is read
    read_draft(_merged([_only(root, *_FRAMING) for root in roots], framed), framed)
    merging = Report(report.source.path)
    merging.framing = framed.framing
    root = _merged(roots, merging)
    if merging.problems:
        raise InputError(merging.in_order(merging.problems))
    report.warnings += merging.warnings
    return root, None


def _text(path: Path, place: Problem, report: Report) -> str:
    try:
        text = read_text(path, report.warnings)
    except InputError as error:
        raise InputError(
            each if each.file else Problem(each.message, place.file, place.line, place.key)
            for each in error.problems
        ) from None
    report.texts[str(path)] = text.split("\n")
    return text


def _parent(root: MappingNode, paths: list[Path], report: Report) -> tuple[Path, Problem] | None:
    """The file that the last of these extends, and the place that says so."""

    def refusal(node: Node, message: str) -> InputError:
        return InputError([Problem(message, str(paths[-1]), line_of(node), KEY)])

    given = [(name, value) for name, value in root.value if _word(name) == KEY]
    if not given:
        for name, _ in root.value:  # or every key that it inherits would be told as missing
            if nearest(_word(name), [KEY], cutoff=0.8):
                raise refusal(name, f"unknown key {quoted(_word(name))}: did you mean `{KEY}`?")
        return None
    name, value = given[-1]
    if report.files.confined:
        raise outside(_word(value), name)
    if len(given) > 1:
        raise refusal(name, "it is given twice, and a vessel extends only one file: keep one")
    if not isinstance(value, ScalarNode) or is_empty(value) or not value.value.isprintable():
        raise refusal(name, "name one vessel file or its folder, as in `extends: ../coaster`")
    path = vessel_file(beside(paths[-1], _word(value)))
    real = os.path.realpath(path)
    if real == os.path.realpath(short := os.path.normpath(path)):
        path = Path(short)
    if real in map(os.path.realpath, paths):
        circle = " extends ".join(map(str, [*paths, path]))
        raise refusal(name, f"the files go round in a circle, {circle}: name an earlier vessel")
    if len(paths) > MOST_PARENTS:
        cure = "write one of them out in full"
        raise refusal(name, f"over {MOST_PARENTS} files extend one another: {cure}")
    return path, Problem("", str(paths[-1]), line_of(name), KEY)


def _word(node: Node) -> str:
    return str(node.value).strip() if isinstance(node, ScalarNode) else ""


def _only(root: MappingNode, *names: str, but: str | None = None) -> MappingNode:
    def kept(name: str) -> bool:
        return name != but if but else name in names

    pairs = [pair for pair in root.value if kept(_word(pair[0]))]
    return MappingNode(root.tag, pairs, root.start_mark, root.end_mark, root.flow_style)


def _merged(roots: list[MappingNode], report: Report) -> MappingNode:
    try:
        return reduce(Inheritance(report).vessel, roots)
    except TooMuch as error:
        raise InputError(error.args) from None
