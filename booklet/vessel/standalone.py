"""A vessel as one folder: a vessel.yaml that extends nothing, and every file that it names."""

from collections.abc import Iterable

import yaml

from booklet.errors import InputError, Problem
from booklet.vessel.files import read_bytes
from booklet.vessel.named_files import FILE_NAME, Named, NamedFiles, Use
from booklet.vessel.report import Report
from booklet.vessel.yaml_nodes import NULLS, home_of, is_plain, line_of

NO_TEMPLATES = "empty.txt"  # keeps a folder of templates that has none
_DUMPER = getattr(yaml, "CBaseDumper", yaml.BaseDumper)
_TAG = "tag:yaml.org,2002:"


def standalone(
    root: yaml.Node, text: str | None, report: Report, templates: Iterable[str]
) -> dict[str, bytes]:
    """A `text` that already stands alone is kept as it was typed, with its comments."""
    files = report.files
    named = list(files.uses.values())
    if text is None or any(_is_renamed(use, files) for use in files.uses):
        writer = _Writer(files)
        text = yaml.serialize(writer.copy(root, ""), Dumper=_DUMPER, allow_unicode=True, width=100)
        named = writer.named
    model = {FILE_NAME: text.encode()}
    for each in dict.fromkeys(named):
        if each.is_folder:
            inner = {name: read_bytes(each.path / name) for name in templates}
            for name, content in (inner or {NO_TEMPLATES: b""}).items():
                model[f"{each.name}/{name}"] = content
        elif each.name not in model:
            try:
                model[each.name] = read_bytes(each.path)
            except InputError as error:  # one that nothing has needed so far
                node, key = next(use for use, other in files.uses.items() if other == each)
                problem = Problem(str(error), str(home_of(node)), line_of(node), key)
                raise InputError([problem]) from None
    return dict(sorted(model.items()))


def _is_renamed(use: Use, files: NamedFiles) -> bool:
    return use in files.uses and files.uses[use].whole != use[0].value.strip()


class _Writer:
    """Values stay as they were typed, so frames stay frames, and no figure is rounded."""

    def __init__(self, files: NamedFiles) -> None:
        self.files = files
        self.named: list[Named] = []
        self.renamed = 0

    def copy(self, node: yaml.Node, key: str) -> yaml.Node:
        if isinstance(node, yaml.MappingNode):
            pairs = [
                (_scalar(name.value, plain=True), self.copy(value, str(name.value).strip()))
                for name, value in node.value
            ]
            return yaml.MappingNode(f"{_TAG}map", pairs, flow_style=False)
        if isinstance(node, yaml.SequenceNode):
            return _sequence([each for one in node.value for each in self.members(one, key)])
        first, *others = self.members(node, key)
        return first if isinstance(first, yaml.ScalarNode) else _sequence([first, *others])

    def members(self, node: yaml.Node, key: str) -> list[yaml.Node]:
        """Itself; or its rows, for a table whose cells name files that have been renamed."""
        if not isinstance(node, yaml.ScalarNode):
            return [self.copy(node, key)]
        renamed = self.renamed
        rows = [self.copy(row, key) for row in self.files.rows.get((node, key), ())]
        if self.renamed > renamed:
            return rows
        if named := self.files.uses.get((node, key)):
            self.named.append(named)
            self.renamed += _is_renamed((node, key), self.files)
        return [_scalar(named.whole if named else node.value, plain=is_plain(node))]


def _scalar(text: object, *, plain: bool) -> yaml.Node:
    """The emitter quotes whatever needs it, but cannot know that `null` is meant as a word."""
    word = not plain and str(text) in NULLS
    return yaml.ScalarNode(f"{_TAG}str", str(text), style="'" if word else None)


def _sequence(members: list[yaml.Node]) -> yaml.Node:
    flat = all(isinstance(member, yaml.ScalarNode) for member in members)
    return yaml.SequenceNode(f"{_TAG}seq", members, flow_style=flat)
