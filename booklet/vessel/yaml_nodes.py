"""YAML text to nodes. Scalars stay as typed: only the schema knows whether 012 is a name."""

import io
import re
from pathlib import Path

import yaml

from booklet.errors import InputError, Problem
from booklet.vessel.limits import DEEPEST, LARGEST_YAML, MEGABYTE, MOST_NODES, MOST_REPEATED
from booklet.vessel.source import Cell

Entries = dict[str, tuple[yaml.Node, yaml.Node]]  # a key and its value, by the key

NULLS = ("~", "null", "Null", "NULL")

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_STANDARD_TAGS = {
    f"tag:yaml.org,2002:{name}"
    for name in ("str", "int", "float", "bool", "timestamp", "seq", "map", "merge")
}
_TO_TABLES = "move its long lists into tables"
_START = "a vessel file is keys with values, beginning with `format: 1`"


class CellMark(yaml.Mark):
    def __init__(self, cell: Cell, home: str) -> None:
        super().__init__(home, 0, cell.line - 1, 0, None, 0)
        self.cell = cell


def line_of(node: yaml.Node) -> int:
    return int(node.start_mark.line) + 1


def home_of(node: yaml.Node) -> Path:
    """The vessel file in which it stands, or that names its table."""
    return Path(node.start_mark.name)


def is_plain(node: yaml.Node) -> bool:
    """Whether it is a scalar without quotes."""
    return isinstance(node, yaml.ScalarNode) and not node.style


def is_empty(node: yaml.Node) -> bool:
    if is_plain(node):
        return node.value in ("", *NULLS)
    return isinstance(node, yaml.ScalarNode) and not node.value.strip()


def value_of(keys: Entries, name: str) -> yaml.Node | None:
    return keys[name][1] if name in keys else None


def texts_of(node: yaml.Node | None) -> list[str]:
    """Of a scalar, or of a text in two languages."""
    values = [value for _, value in node.value] if isinstance(node, yaml.MappingNode) else [node]
    texts = (value.value.strip() for value in values if isinstance(value, yaml.ScalarNode))
    return list(dict.fromkeys(texts))


def same(one: yaml.Node | None, other: yaml.Node | None) -> bool:
    """As they are typed, whatever their places and the order of their keys."""
    return bool(_typed(one) == _typed(other))


def _typed(node: yaml.Node | None) -> object:
    if isinstance(node, yaml.MappingNode):
        return frozenset((_typed(name), _typed(value)) for name, value in node.value)
    if isinstance(node, yaml.SequenceNode):
        return tuple(map(_typed, node.value))
    return node and node.value.strip()


def mapping_like(place: yaml.Node, entries: Entries) -> yaml.MappingNode:
    return yaml.MappingNode("", list(entries.values()), place.start_mark, place.end_mark)


def sequence_like(place: yaml.Node, members: list[yaml.Node]) -> yaml.SequenceNode:
    return yaml.SequenceNode("", members, place.start_mark, place.end_mark)


def compose(text: str, path: Path) -> yaml.MappingNode:
    """Nothing can be judged beyond a mistake found here, so it is raised alone."""
    try:
        _vet(text)
        root = yaml.compose(_Named(text, path), _LOADER)
    except yaml.MarkedYAMLError as error:
        message, line = _explain(error, text.split("\n"))
    except yaml.reader.ReaderError as error:
        character = chr(error.character)
        message = f"the file holds the control character U+{ord(character):04X}: remove it"
        line = text.partition(character)[0].count("\n") + 1
    except _Refusal as refusal:
        message, line = refusal.args
    else:
        if isinstance(root, yaml.MappingNode):
            return root
        empty = root is None or is_empty(root)
        message = f"the file {'is empty' if empty else 'has no keys at its top'}: {_START}"
        line = line_of(root) if root else 1
    raise InputError([Problem(message, str(path), line)])


class _Named(io.StringIO):
    """A stream's name goes into the mark of every node."""

    def __init__(self, text: str, path: Path) -> None:
        super().__init__(text)
        self.name = str(path)


class _Refusal(Exception):
    """A message and its line."""


def _vet(text: str) -> None:
    """Go through the events first: the composer recurses, and follows aliases blindly."""
    if len(text) > LARGEST_YAML:
        raise _Refusal(f"the file is larger than {LARGEST_YAML // MEGABYTE} MB: {_TO_TABLES}", 1)
    sizes: dict[str, int] = {}  # of each finished anchor, with its own aliases written out
    opened: list[tuple[str | None, int]] = []
    nodes = repeated = documents = 0
    for event in yaml.parse(text, _LOADER):
        line = event.start_mark.line + 1 if event.start_mark else 1
        if isinstance(event, yaml.DocumentStartEvent):
            documents += 1
            if documents > 1:
                raise _Refusal("a second YAML document begins here: remove the `---`", line)
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in sizes:
                within = any(anchor == event.anchor for anchor, _ in opened)
                cause = "refers to itself" if within else f"has no &{event.anchor} above it"
                raise _Refusal(f"the alias *{event.anchor} {cause}: write the value out", line)
            nodes += sizes[event.anchor]
            repeated += sizes[event.anchor]
            if repeated > MOST_REPEATED:
                raise _Refusal("the aliases repeat more than a vessel can hold: use fewer", line)
        elif isinstance(event, yaml.ScalarEvent | yaml.CollectionStartEvent):
            if event.tag and event.tag not in _STANDARD_TAGS:
                raise _Refusal(f"the tag {event.tag} means nothing here: remove it", line)
            if isinstance(event, yaml.CollectionStartEvent):
                opened.append((event.anchor, nodes))
            elif event.anchor:
                sizes[event.anchor] = 1
            nodes += 1
            if nodes - repeated > MOST_NODES:
                raise _Refusal(f"the file has over {MOST_NODES:,} values: {_TO_TABLES}", line)
            if len(opened) > DEEPEST:
                raise _Refusal("this is nested too deeply: check the brackets", line)
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, start = opened.pop()
            if anchor:
                sizes[anchor] = nodes - start


def _explain(error: yaml.MarkedYAMLError, lines: list[str]) -> tuple[str, int]:
    stopped = min(error.problem_mark.line + 1 if error.problem_mark else 1, len(lines))
    began = min(error.context_mark.line + 1 if error.context_mark else stopped, len(lines))
    text, context, problem = lines[stopped - 1], error.context or "", error.problem or ""
    if "\t" in text[: len(text) - len(text.lstrip())] or "'\\t'" in problem:
        return "YAML does not take a tab here: indent with spaces", stopped
    if text.startswith("```"):
        return "this code fence is no part of YAML: remove it, and the closing one", stopped
    for line in range(max(stopped - 1, 1), stopped + 1):
        if re.search(r"^[ -]*\xa0|:\xa0", lines[line - 1]):
            return "YAML does not take a no-break space for a space: type this line again", line
    if "duplicate anchor" in context:
        return f"this anchor is already set on line {began}: rename one of them", stopped
    if "escape" in problem or "hex" in problem:
        return "a backslash within double quotes is special: use `/`, or single quotes", stopped
    if "quoted scalar" in context:
        return "the quotation mark opened here is never closed: close it", began
    if "flow" in context:
        return (
            f"the bracket opened here cannot be followed past line {stopped}: close it, part "
            "its members with commas, and put text that holds `:` or brackets in quotes"
        ), began
    if "simple key" in context:
        return "this line is not `key: value`: add the colon, and a space after it", began
    return (
        f"this is not valid YAML ({problem}): check the indentation and the colons here and on "
        "the line above, and put text that holds `: ` or begins with a sign in quotes"
    ), stopped
