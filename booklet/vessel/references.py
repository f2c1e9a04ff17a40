"""The members' ids and names: that they tell members apart, and that what cites one finds it."""

from collections.abc import Sequence
from dataclasses import dataclass

from booklet.vessel.model import KeyPath
from booklet.vessel.report import Report
from booklet.vessel.schema import Item, Opening, VesselFile
from booklet.vessel.sections import Member, sections
from booklet.vessel.wording import quoted, suggestion

# Lists whose members are looked up by key. In any other list a name may repeat.
_LOOKED_UP = (
    ("tanks", "holds"),
    ("buoyant",),
    ("openings",),
    ("wells",),
    ("cases",),
    ("compartments",),
)

Placed = tuple[KeyPath, Member]


@dataclass(frozen=True)
class _Group:
    members: list[Placed]  # those whose key is known
    complete: bool  # if not, a key that is not found may yet be right

    def called(self, word: str) -> list[Member]:
        """By key, failing that by name in either language."""
        members = [member for _, member in self.members]
        return [member for member in members if member.key == word] or [
            member for member in members if word in (member.title.ru, member.title.en)
        ]

    @property
    def keys(self) -> list[str]:
        return [member.key for _, member in self.members]


def check_references(file: VesselFile, report: Report) -> VesselFile:
    """Returns the file with each `leads_to` as the key of the member that it names."""
    placed = [(key, member) for key, member in sections(file) if isinstance(member, Member)]
    _check_keys(placed, report)
    tanks, holds = _group(file, ["tanks"], report), _group(file, ["holds"], report)
    for index, case in enumerate(file.cases):
        cited: list[KeyPath] = [("tanks", name) for name in case.tanks or ()]
        cited += [("densities", name) for name in case.densities or ()]
        for part, name in cited:
            _check_cited(str(name), tanks, "tank", ("cases", index, part, name), report)
        for number, name in enumerate(case.slack or ()):
            if report.sound(listed := ("cases", index, "slack", number)):
                _check_cited(name, tanks, "tank", listed, report)
    combination = file.free_surfaces.combination or ()
    for index, name in enumerate(combination):
        key = ("free_surfaces", "combination", index)
        if report.sound(key) and name in combination[:index]:
            report.refuse(key, f"{quoted(name)} is listed twice: keep one")
        elif report.sound(key):
            _check_cited(name, tanks, "tank", key, report)
    for place, member in placed:
        if isinstance(member, Item) and member.hold:
            _check_cited(member.hold, holds, "hold", (*place, "hold"), report)
    if not file.openings:
        return file
    spaces = _group(file, ["buoyant", "holds", "tanks", "compartments"], report)
    openings = tuple(
        _resolved(opening, spaces, ("openings", index, "leads_to"), report)
        for index, opening in enumerate(file.openings)
    )
    return file.model_copy(update={"openings": openings})


def _has_key(key: KeyPath, member: Member, report: Report) -> bool:
    return bool(member.key) and report.sound(key, "id")


def _group(file: VesselFile, lists: Sequence[str], report: Report) -> _Group:
    placed: list[Placed] = [
        ((name, index), member)
        for name in lists
        for index, member in enumerate(getattr(file, name))
    ]
    known = [(key, member) for key, member in placed if _has_key(key, member, report)]
    readable = all(report.readable((name,)) for name in lists)
    return _Group(known, readable and len(known) == len(placed))


def _check_keys(placed: list[Placed], report: Report) -> None:
    seen: dict[tuple[KeyPath, str], KeyPath] = {}
    for key, member in placed:
        if not member.key and report.sound(key, "id", "name"):
            report.refuse(key, "it has neither an id nor a name: add `id` or `name`")
        scope = next((lists for lists in _LOOKED_UP if len(key) == 2 and key[0] in lists), None)
        looked_up = scope or key[:-1] == ("hull", "shapes")
        if not _has_key(key, member, report) or not (looked_up or member.id):
            continue
        first = seen.setdefault((scope or key[:-1], member.key), key)
        if first != key:
            own = (*key, "id" if member.id else "name")
            other = report.source.problem(first, "")
            # A merged id stands on the line of its anchor, which is not where the mistake is.
            merged = report.lines.get(own, 0) < report.lines.get(key, 0)
            report.refuse(
                key if merged else own,
                f"{quoted(member.key)} already stands for {other.key}, on "
                f"{report.source.line(first, key)}: give each its own `id`",
            )


def _check_cited(word: str, group: _Group, kind: str, key: KeyPath, report: Report) -> None:
    if word in group.keys or not group.complete:
        return
    if named := group.called(word):
        report.refuse(key, f"{quoted(word)} is the {kind}'s name: write {quoted(named[0].key)}")
    else:
        report.refuse(key, f"there is no {kind} {quoted(word)}: {suggestion(word, group.keys)}")


def _resolved(opening: Opening, spaces: _Group, key: KeyPath, report: Report) -> Opening:
    word = opening.leads_to
    if word is None or (word == "hull" and word not in spaces.keys):
        return opening
    found = spaces.called(word)
    if not found:
        if spaces.complete and all(report.sound(place, "name") for place, _ in spaces.members):
            cure = suggestion(word, ["hull", *spaces.keys])
            report.refuse(key, f"there is no buoyant part, hold or tank {quoted(word)}: {cure}")
        return opening
    target = found[0].key
    # Two tanks with one key are reported where they stand.
    sharing = {place[0] == "buoyant" for place, member in spaces.members if member.key == target}
    if any(member.key != target for member in found):
        report.refuse(key, f"several spaces are named {quoted(word)}: write the id of one")
    elif len(sharing) > 1 or target == "hull":
        report.refuse(
            key, f"{quoted(target)} stands for more than one space: give each its own `id`"
        )
    return opening.model_copy(update={"leads_to": target})
