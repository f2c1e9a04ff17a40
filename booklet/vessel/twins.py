"""The keys that a mirrored tank or hold takes from its twin."""

from collections.abc import Sequence

from booklet.vessel.report import Report
from booklet.vessel.schema import Compartment
from booklet.vessel.source import KeyPath
from booklet.vessel.wording import quoted, suggestion

_OWN = frozenset(Compartment.model_fields)  # its id, its name and whatever gives its shape


def with_twins_keys(
    members: Sequence[Compartment | None], key: KeyPath, report: Report
) -> tuple[Compartment | None, ...]:
    places = {one.key: index for index, one in reversed(list(enumerate(members))) if one}
    complete = all(one and one.key for one in members)
    result = list(members)
    for index, member in enumerate(members):
        if member is None or not member.mirror_of:
            continue
        fields = type(member).model_fields
        shared = [name for name in fields if name not in _OWN and _lacks(member, name)]
        shared = [name for name in shared if report.readable((*key, index, name))]
        place = places.get(member.mirror_of)
        twin = None if place is None else members[place]
        taken = {}
        for name in shared:
            if twin and place is not None and not report.sound((*key, place), name):
                report.distrust((*key, index, name))
            elif twin and not _lacks(twin, name):
                taken[name] = getattr(twin, name)
            elif fields[name].is_required():
                own = (*key, index, "mirror_of")
                if report.readable(own) and (twin or complete):
                    report.refuse(own, _complaint(member.mirror_of, twin, list(places)))
                report.distrust(own)
                report.distrust((*key, index, name))
        result[index] = member.model_copy(update=taken)
    return tuple(result)


def _lacks(member: Compartment, name: str) -> bool:
    return name not in member.model_fields_set or getattr(member, name) is None


def _complaint(word: str, twin: Compartment | None, known: list[str]) -> str:
    if twin:
        return f"{quoted(word)} is itself a mirror image: name the tank that has the shape"
    return f"there is no tank {quoted(word)}: {suggestion(word, known)}"
