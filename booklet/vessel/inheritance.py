"""What a vessel file that extends another makes of its keys, led by the schema's annotations.

It works on nodes, each of which keeps its file and line. Whatever it cannot merge it passes on, and
the reader judges the outcome as it would one file.
"""

from collections import defaultdict
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from yaml import MappingNode, Node, ScalarNode, SequenceNode

from booklet.errors import InputError
from booklet.vessel import scalars
from booklet.vessel.file_kind import kind_of
from booklet.vessel.lightship_keys import Change
from booklet.vessel.list_tables import LAYOUTS, is_table_name
from booklet.vessel.lists import Lists
from booklet.vessel.mappings import entries_of
from booklet.vessel.report import Report
from booklet.vessel.schema import Attachment, Paragraph, Revision, TitleLine
from booklet.vessel.sections import Member, annotations_of, is_section
from booklet.vessel.source import KeyPath
from booklet.vessel.supersession import Supersession
from booklet.vessel.wording import quoted, suggestion
from booklet.vessel.yaml_nodes import Entries, mapping_like, same, sequence_like, texts_of, value_of

REMOVE, REPLACE = "remove", "replace"
# What stands for a name, in the lists that add up though their members have none.
_CALLED = {Revision: "id", Attachment: "title", TitleLine: "label", Paragraph: "replace"}
_SOURCES = ("document", "sources")


def _kind(annotation: Any) -> Any:
    """Bare. Of several, the one that has keys."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _kind(arguments[0])
    if origin in (Union, UnionType):
        return _kind([option for option in arguments if option is not NoneType][-1])
    return annotation


def _is_list(node: Node | None, key: KeyPath) -> bool:
    tabled = node is not None and key[-1] in LAYOUTS and is_table_name(node)
    return tabled or isinstance(node, SequenceNode)


class Inheritance:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.lists = Lists(report)
        self.supersession = Supersession(self.entries, self.refuse, self.warn)

    def refuse(self, node: Node, key: KeyPath, message: str) -> None:
        self.report.place(key, node)
        self.report.refuse(key, message)

    def warn(self, node: Node, key: KeyPath, message: str) -> None:
        self.report.place(key, node)
        self.report.warn(key, message)

    def entries(self, node: Node | None, key: KeyPath, kind: Any = None) -> Entries:
        if not isinstance(node, MappingNode):
            return {}
        self.report.place(key, node)
        names = annotations_of(kind) if is_section(kind) else None
        return entries_of(node, key, names, self.report)

    def vessel(self, parent: MappingNode, child: MappingNode) -> MappingNode:
        return self.mapping(kind_of(parent), parent, child, ())

    def mapping(self, kind: Any, parent: Node | None, child: Node, key: KeyPath) -> MappingNode:
        inherited, own = self.entries(parent, key, kind), self.entries(child, key, kind)
        return self.keys(kind, inherited, own, child, key)

    def keys(
        self, kind: Any, inherited: Entries, own: Entries, child: Node, key: KeyPath
    ) -> MappingNode:
        earlier, own = dict(inherited), dict(own)
        for name, (name_node, value) in list(own.items()):
            if self.is_removal(value, (*key, name)):
                del own[name]
                if inherited.pop(name, None) is None:
                    cure = suggestion(name, inherited) if inherited else "remove this"
                    message = f"the file that this extends has no {quoted(name)} here: {cure}"
                    self.refuse(name_node, (*key, name), message)
        kinds = annotations_of(kind) if is_section(kind) else {}
        self.supersession.before(kind, inherited, own, key)
        merged = dict(inherited)
        for name, (name_node, value) in own.items():
            parent = value_of(inherited, name)
            merged[name] = name_node, self.value(kinds.get(name), parent, value, (*key, name))
        self.supersession.after(kind, earlier, merged, own)
        return mapping_like(child, merged)

    def value(self, annotation: Any, parent: Node | None, child: Node, key: KeyPath) -> Node:
        if annotation is None:
            return child
        kind = _kind(annotation)
        by_name = get_origin(kind) is dict
        if (whole := self.directive(child, REPLACE)) and not (
            by_name and isinstance(whole, ScalarNode)  # a tank of that name
        ):
            parent, child = None, whole
        if isinstance(child, MappingNode) and (by_name or is_section(kind)):
            return self.mapping(kind, parent, child, key)
        if get_origin(kind) is not tuple or not _is_list(child, key):
            return child
        parent = parent if _is_list(parent, key) else None
        member = get_args(kind)[0]
        if not (key == _SOURCES or member in _CALLED or _is_member(member)):
            return child
        if parent is None and not isinstance(child, SequenceNode):
            return child
        earlier = self.lists.spread(parent, key) if parent else []
        own = self.lists.spread(child, key) if parent else child.value
        if earlier and not own:
            cure = f"write `{{{REPLACE}: []}}` to have none, or remove the key to keep them"
            self.refuse(child, key, f"an empty list would leave the inherited members: {cure}")
        if key == _SOURCES:
            new = [one for one in own if not any(same(one, other) for other in earlier[:100])]
            return sequence_like(child, [*earlier, *new])
        return sequence_like(child, self.members(member, earlier, own, key))

    def directive(self, node: Node, word: str) -> Node | None:
        """The value in `{word: value}`, where that is all."""
        if isinstance(node, MappingNode) and len(node.value) == 1:
            name, value = node.value[0]
            return value if name.value == word else None
        return None

    def is_removal(self, node: Node, key: KeyPath) -> bool:
        flag = self.directive(node, REMOVE)
        if flag is not None and not self.truth(flag, key):
            self.refuse(flag, key, f"write `{{{REMOVE}: true}}` to drop it, or leave the key out")
        return flag is not None

    def truth(self, node: Node, key: KeyPath) -> bool:
        try:
            return scalars.truth(node.value.strip() if isinstance(node, ScalarNode) else "…")
        except InputError as error:
            self.refuse(node, (*key, REMOVE), str(error))
            return True

    def members(self, kind: Any, earlier: list[Node], own: list[Node], key: KeyPath) -> list[Node]:
        inherited = [self.entries(node, (*key, index), kind) for index, node in enumerate(earlier)]
        index = _Index(inherited, _CALLED.get(kind, "name"))
        merged: dict[int, Node] = dict(enumerate(earlier))
        changed: set[int] = set()
        for number, node in enumerate(own):
            place, last = (*key, number), len(earlier) + number
            if not isinstance(node, MappingNode):
                merged[last] = node
                continue
            keys = self.entries(node, place, kind)
            removed = REMOVE in keys and self.truth(keys.pop(REMOVE)[1], place)
            label, found = index.find(keys)
            found = [each for each in found if each in merged]
            if kind is Change and found and not removed and not index.has_id(keys, found[0]):
                message = (
                    f"{quoted(label)} is added, beside the inherited change of that name: "
                    "to alter that one, give it an `id` in both files"
                )
                self.warn(node, place, message)
                found = []
            if len(found) > 1:
                cure = f"give each an `id`, or write the whole list under `{REPLACE}`"
                self.refuse(node, place, f"several are named {quoted(label)}: {cure}")
            elif found and found[0] in changed:
                self.refuse(node, place, f"{quoted(label)} is changed twice: keep one")
            elif removed and not found:
                cure = suggestion(label, index.labels) if label else "say which, by `id` or name"
                self.refuse(node, place, f"there is no {quoted(label)} to remove: {cure}")
            elif removed:
                del merged[found[0]]
            elif found:
                changed.add(found[0])
                if index.only_calls(keys, found[0]):
                    del keys[index.name]  # one language would take the place of both
                merged[found[0]] = self.keys(kind, dict(inherited[found[0]]), keys, node, place)
            else:
                merged[last] = self.keys(kind, {}, keys, node, place)
        return list(merged.values())


def _is_member(kind: Any) -> bool:
    return is_section(kind) and issubclass(kind, Member)


def _texts(keys: Entries, name: str) -> list[str]:
    return texts_of(value_of(keys, name))


class _Index:
    """The inherited members of a list, by id and by name."""

    def __init__(self, members: list[Entries], name: str) -> None:
        self.members, self.name = members, name
        self.by_id: dict[str, list[int]] = defaultdict(list)
        self.by_name: dict[str, list[int]] = defaultdict(list)
        for index, keys in enumerate(members):
            for text in _texts(keys, "id"):
                self.by_id[text].append(index)
            for text in _texts(keys, name):
                self.by_name[text].append(index)

    @property
    def labels(self) -> list[str]:
        called = (_texts(keys, "id") or _texts(keys, self.name) for keys in self.members)
        return [texts[-1] for texts in called if texts]

    def find(self, keys: Entries) -> tuple[str, list[int]]:
        """What it is called, and those that it may be. Two ids that differ are two members."""
        ids, names = _texts(keys, "id"), _texts(keys, self.name)
        label = next(iter(ids + names), "")
        if ids and ids[0] in self.by_id:
            return label, self.by_id[ids[0]]
        named = sorted({index for text in ids + names for index in self.by_name.get(text, ())})
        return label, [index for index in named if not (ids and "id" in self.members[index])]

    def has_id(self, keys: Entries, index: int) -> bool:
        return "id" in keys and _texts(keys, "id") == _texts(self.members[index], "id")

    def only_calls(self, keys: Entries, index: int) -> bool:
        """Whether its name only says which member is meant."""
        names, inherited = _texts(keys, self.name), _texts(self.members[index], self.name)
        return len(names) == 1 and names[0] in inherited and not self.has_id(keys, index)
