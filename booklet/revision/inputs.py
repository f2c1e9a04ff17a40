"""The inputs that differ. The walk follows the schema, so a new key needs no code here."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import zip_longest
from typing import Any

from pydantic import BaseModel

from booklet.boat_results import AnyResults
from booklet.document import vocabulary
from booklet.results import Fingerprint
from booklet.revision import contents
from booklet.revision.changes import NOISE, Change, alters_a_digit
from booklet.revision.keys import NAMES, name_of, quantity_of
from booklet.revision.wording import Contents, plain, stating, worded
from booklet.text import Phrase, Words, phrase
from booklet.vessel.shape_keys import DRAWN_KEYS

# The order of any other values is their meaning.
UNORDERED = ("sources", "combination", "doors", "slack", "regimes")
# What names a member that is no Member: the first of these that it has.
NAMING_KEYS = ("key", "id", "replace", "after", "label", "title", "frame")
FINEST = 9  # further decimals

_name_of = cache(name_of)


@dataclass(frozen=True)
class Place:
    path: tuple[str, ...] = ()
    keys: tuple[str, ...] = ()  # the path without the names of members
    titles: tuple[Words, ...] = ()
    same_solid: bool = False  # within a shape that is known to be the same

    def key(self, name: str) -> "Place":
        keys = (*self.keys, name)
        return Place((*self.path, name), keys, (*self.titles, _name_of(keys)), self.same_solid)

    def member(self, name: str, title: Words) -> "Place":
        return replace(self, path=(*self.path, name), titles=(*self.titles, title))

    def change(self, old: Any, new: Any, shown: tuple[Words | None, Words | None]) -> Change:
        group, *rest = self.titles if len(self.titles) > 1 else (NAMES[""], *self.titles)
        quantity = quantity_of(self.keys) if any(_figures(old)) or any(_figures(new)) else None
        name = vocabulary.listed(rest, ": ")
        path = ".".join(self.path)
        return Change("input", path, plain(old), plain(new), group, name, shown, quantity)


def inputs(old: AnyResults, new: AnyResults, *, exact: bool = False) -> list[Change]:
    """To the digits that the booklet prints, unless `exact`."""
    changes = list(Walk(old, new, exact).values(Place(), old.vessel, new.vessel))
    if old.program != new.program:
        versions = old.program, new.program
        name = phrase("Version of the program")
        changes.append(Change("input", "program", *versions, NAMES[""], name, versions))
    if old.kind != "boat" and new.kind != "boat":
        name = phrase("Normative documents")
        changes += _reworded("rule_texts", name, old.rule_texts, new.rule_texts)
    return sorted(changes, key=lambda change: change.group != NAMES[""])


def _reworded(
    path: str, name: Phrase, old: Sequence[Phrase], new: Sequence[Phrase]
) -> Iterator[Change]:
    gone, come = (
        [each for each in own if str(each) not in map(str, other)]
        for own, other in ((old, new), (new, old))
    )
    if gone or come:
        was, now = (vocabulary.listed(each, " ") if each else None for each in (gone, come))
        yield Change(
            "input", path, [*map(str, gone)], [*map(str, come)], NAMES[""], name, (was, now)
        )


@dataclass(frozen=True)
class Walk:
    old: AnyResults
    new: AnyResults
    exact: bool

    def values(self, place: Place, old: Any, new: Any) -> Iterator[Change]:
        if isinstance(old, float | int | str | None) and type(old) is type(new) and old == new:
            return  # as nearly all do
        if isinstance(old, BaseModel) and isinstance(new, BaseModel):
            yield from self._section(place, old, new)
        elif _holds(old, BaseModel) or _holds(new, BaseModel):
            yield from self._members(place, old or (), new or ())
        elif _holds(old, Mapping) or _holds(new, Mapping):  # stages, which are known by number
            for number, pair in enumerate(zip_longest(old or (), new or ()), 1):
                yield from self.values(place.member(str(number), str(number)), *pair)
        elif (isinstance(old, Mapping) and old) or (isinstance(new, Mapping) and new):
            old, new = old or {}, new or {}
            for key in {**old, **new}:
                yield from self.values(place.member(key, key), old.get(key), new.get(key))
        elif not self._same(place, old, new):
            was, now = old, new
            if place.keys[-1] == "sources" and set(old) != set(new):  # only those that differ
                was = tuple(each for each in old if each not in new) or None
                now = tuple(each for each in new if each not in old) or None
            for finer in range(FINEST + 1):
                shown = worded(place.keys, was, finer), worded(place.keys, now, finer)
                if not self.exact or str(shown[0]) != str(shown[1]):
                    break
            yield place.change(old, new, shown)

    def _same(self, place: Place, old: Any, new: Any) -> bool:
        if isinstance(old, Contents) or isinstance(new, Contents):
            if isinstance(old, str) or isinstance(new, str):  # results that hold no digest
                return bool(getattr(old, "file", old) == getattr(new, "file", new))
            return getattr(old, "digest", None) == getattr(new, "digest", None)
        if isinstance(old, str) != isinstance(new, str):  # a name, or a list of that one
            return bool(old == (new,) or new == (old,))
        if isinstance(old, tuple) and isinstance(new, tuple):
            if place.keys[-1] in UNORDERED and not all(isinstance(v, float) for v in (*old, *new)):
                old, new = sorted(old, key=repr), sorted(new, key=repr)
            pairs = zip(old, new, strict=False)
            return len(old) == len(new) and all(self._same(place, *pair) for pair in pairs)
        if isinstance(old, float) and isinstance(new, float):
            if self.exact:
                return abs(new - old) <= NOISE
            return not alters_a_digit(quantity_of(place.keys), old, new)
        return bool(old == new)

    def _section(self, place: Place, old: BaseModel, new: BaseModel) -> Iterator[Change]:
        solids = [results.shapes.get(".".join(place.path)) for results in (self.old, self.new)]
        if solids[0] and solids[1]:
            hull = place.keys == ("hull",)
            same = contents.same_solid(solids[0], solids[1], hull=hull, exact=self.exact)
            place = replace(place, same_solid=same)
            # A box names its own changes, and a new hull's cut of it is no input.
            if not same and (contents.from_file(old) or contents.from_file(new)):
                yield _reshaped(place.key("shape"), solids[0], solids[1])
        for name in type(new).model_fields:
            inner, pair = place.key(name), (getattr(old, name), getattr(new, name))
            redrawn = name in contents.READING_KEYS or (name in DRAWN_KEYS and None in pair)
            if not (place.same_solid and redrawn):
                was = contents.content(self.old, inner.path, inner.keys, pair[0])
                now = contents.content(self.new, inner.path, inner.keys, pair[1])
                yield from self.values(inner, was, now)

    def _members(self, place: Place, old: Sequence[Any], new: Sequence[Any]) -> Iterator[Change]:
        """Matched by name. Of those that share a name or have none, equal ones are matched first,
        and the rest in their order."""
        for key in dict.fromkeys(map(_key, (*old, *new))):
            gone, come = (
                [(number, each) for number, each in enumerate(side, 1) if _key(each) == key]
                for side in (old, new)
            )
            if not key or len(gone) > 1 or len(come) > 1:
                gone, come = self._unmatched(place.member(key, key), gone, come)
            for (number, was), (later, now) in zip_longest(gone, come, fillvalue=(0, None)):
                name = key or str(later or number)
                yield from self.values(place.member(name, _title(now or was, name)), was, now)

    def _unmatched(
        self, place: Place, old: list[tuple[int, Any]], new: list[tuple[int, Any]]
    ) -> tuple[list[tuple[int, Any]], list[tuple[int, Any]]]:
        gone, come = [], list(new)
        for number, was in old:
            nearest = sorted(come, key=lambda each: abs(each[0] - number))
            equal = (each for each in nearest if not any(self.values(place, was, each[1])))
            if twin := next(equal, None):
                come.remove(twin)
            else:
                gone.append((number, was))
        return gone, come


def _holds(value: Any, kind: type) -> bool:
    return isinstance(value, tuple) and any(isinstance(each, kind) for each in value)


def _figures(value: Any) -> Iterator[bool]:
    if isinstance(value, tuple):
        for each in value:
            yield from _figures(each)
    else:
        yield isinstance(value, float)


@cache
def _naming_keys(kind: type[BaseModel]) -> list[str]:
    """Pydantic is slow to say that an attribute is missing."""
    return [key for key in NAMING_KEYS if key in kind.model_fields or hasattr(kind, key)]


def _naming(member: BaseModel) -> Any:
    names = (getattr(member, key) for key in _naming_keys(type(member)))
    return next((name for name in names if name is not None), "")


def _key(member: BaseModel) -> str:
    return str(_naming(member))


def _title(member: Any, name: str) -> Words:
    if getattr(member, "name", None):
        return vocabulary.coded(member.id, member.name)
    naming = _naming(member)
    return naming if naming and isinstance(naming, Words) else name


def _reshaped(place: Place, old: Fingerprint, new: Fingerprint) -> Change:
    keys = {"volume": "capacity", "lcg": "lcg", "tcg": "tcg", "vcg": "vcg"}
    was, now = ({key: getattr(each, key) for key in keys} for each in (old, new))
    before, after = (stating({keys[key]: each[key] for key in keys}) for each in (was, now))
    if str(before) == str(after):
        after = phrase("another shape, of the same volume and centre")
    was, now = (
        figures | {"low": each.low, "high": each.high} for figures, each in ((was, old), (now, new))
    )
    return place.change(was, now, (before, after))
