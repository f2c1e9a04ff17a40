"""The keys of a YAML mapping: each once, with its merges, and known to the schema."""

from collections.abc import Collection

from yaml import MappingNode, Node, ScalarNode, SequenceNode

from booklet.vessel.commas import cut_in_two
from booklet.vessel.report import Report
from booklet.vessel.source import KeyPath
from booklet.vessel.wording import nearest, quoted, suggestion
from booklet.vessel.yaml_nodes import Entries, is_plain, line_of


def known_values(
    node: MappingNode,
    key: KeyPath,
    names: Collection[str],
    report: Report,
    reserved: Collection[str] = (),
) -> dict[str, Node]:
    """What an unknown key was meant to be is distrusted, so that it is not also told as missing."""
    entries = entries_of(node, key, names, report)
    absent = [name for name in names if name not in entries]
    for name, (name_node, _) in entries.items():
        if name in names:
            continue
        meant: str | None = None
        if name in reserved:
            message = f"`{name}` is not supported by this version: remove it"
        elif ":" in name and name.partition(":")[0] in names:
            meant = name.partition(":")[0]
            message = f"unknown key {quoted(name)}: put a space after the colon"
        else:
            meant = nearest(name, absent)
            message = f"unknown key {quoted(name)}: {suggestion(meant or name, names)}"
        report.refuse_once(name_node, (*key, name), message)
        if meant:
            report.distrust((*key, meant))
    return {name: value for name, (_, value) in entries.items() if name in names}


def entries_of(
    node: MappingNode, key: KeyPath, names: Collection[str] | None, report: Report
) -> Entries:
    """Keys with their values, merges included. `names` is None if any key may stand here."""
    own: Entries = {}
    merged: Entries = {}
    previous: tuple[Node, Node] | None = None
    for name_node, value in node.value:
        if not isinstance(name_node, ScalarNode) or not name_node.value.strip():
            message = f"the key on line {line_of(name_node)} must be a word"
            report.refuse_once(name_node, key, message)
            continue
        name = name_node.value.strip()
        stray = node.flow_style and is_plain(value) and not value.value
        if stray and previous and (complaint := cut_in_two(previous[1], name_node, names)):
            report.refuse_once(previous[1], (*key, previous[0].value), complaint)
            continue
        previous = name_node, value
        report.place((*key, name), name_node)
        if name in own:
            lines = f"{line_of(own[name][0])} and {line_of(name_node)}"
            message = f"{quoted(name)} is given twice, on lines {lines}: keep one"
            report.refuse_once(name_node, (*key, name), message)
        elif name == "<<":
            merged = _merged(value, key, names, report)
        own[name] = name_node, value
    own.pop("<<", None)
    entries = merged | own
    for name, (name_node, _) in entries.items():
        report.place((*key, name), name_node)
    return entries


def _merged(value: Node, key: KeyPath, names: Collection[str] | None, report: Report) -> Entries:
    merged: Entries = {}
    for source in value.value if isinstance(value, SequenceNode) else [value]:
        if isinstance(source, MappingNode):
            merged = entries_of(source, key, names, report) | merged  # the first given governs
        else:
            report.refuse_once(source, key, "`<<` merges keys: give it an alias such as *tank")
    return merged
