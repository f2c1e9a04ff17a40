"""Inherited keys that no longer hold, because of what a file that extends them says."""

from collections.abc import Callable, Iterable
from typing import Any

from yaml import Node, SequenceNode

from booklet.vessel.compartments import SOURCES
from booklet.vessel.conversions import Conversion, Tell, is_new_test
from booklet.vessel.lightship_keys import Lightship
from booklet.vessel.row_nodes import scalar_node
from booklet.vessel.schema import Document, VesselFile, WindagePart
from booklet.vessel.sections import is_section
from booklet.vessel.shape_keys import Shape
from booklet.vessel.source import KeyPath
from booklet.vessel.terms import chosen
from booklet.vessel.wording import listed
from booklet.vessel.yaml_nodes import Entries, mapping_like, same, sequence_like, texts_of, value_of

_KINDS_OF_SHAPE = {*SOURCES, "mirror_of"}
_OF_A_SHAPE = {*Shape.model_fields, *_KINDS_OF_SHAPE, "deduct", "extent", "calibration"}
# The approved tables that would hide a change of each key.
_GOVERNED = {
    "hull": ("hydrostatics", "kn"),
    "buoyant": ("kn", "windage"),
    "windage": ("windage",),
    "openings": ("flooding_angle",),
    "deck_edge": ("deck_edge_angle",),
}
# What was measured, placed or approved for each of her main dimensions.
_SPACES = ("hull", "buoyant", "tanks", "holds", "rooms", "wells", "compartments")
_ON_DECK = ("windage", "openings", "deck_edge", "ice_surfaces")
_OF_HER_SIZE = (*_SPACES, *_ON_DECK, "tables", "load_line", "subdivision")
_SIZED_BY = {
    "lpp": (*_OF_HER_SIZE, "draught_marks", "deck_cargo", "cases"),
    "breadth": _OF_HER_SIZE,
    "depth": (*_OF_HER_SIZE, "deck_cargo"),
}
_FOLLOWING = {
    "lpp": ("length", "subdivision_length", "length_overall"),
    "depth": ("bulkhead_deck_depth",),
}


def _drop(keys: Entries, names: Iterable[str]) -> None:
    for name in list(names):
        keys.pop(name, None)


class Supersession:
    def __init__(
        self, entries: Callable[[Node | None, KeyPath], Entries], refuse: Tell, warn: Tell
    ) -> None:
        self.entries, self.refuse, self.warn = entries, refuse, warn
        self.conversion = Conversion(entries, refuse, warn)

    def before(self, kind: Any, inherited: Entries, own: Entries, key: KeyPath) -> None:
        """Alters what is `inherited`."""
        if not inherited:
            return
        if kind is VesselFile:
            self._format(inherited, own)
            self._inclining_report(inherited, own)
            self._approved_tables(inherited, own)
            self._resized(inherited, own)
        elif not key:  # the whole file, and so a boat's
            self._format(inherited, own)
            self._boat(inherited, own)
        elif kind is Document:
            self._revision(inherited, own, key)
        elif kind is Lightship:
            self.conversion.before_lightship(inherited, own)
        elif kind is WindagePart:
            if "outline" in own:
                _drop(inherited, ("area", "x", "z"))
            elif "area" in own:
                _drop(inherited, ("outline", "breadth"))
        elif is_section(kind) and issubclass(kind, Shape):
            self._shape(inherited, own, key)

    def after(self, kind: Any, earlier: Entries, merged: Entries, own: Entries) -> None:
        """Alters what is `merged`."""
        if kind is Lightship:
            self.conversion.after_lightship(earlier, merged, own)
        elif kind is VesselFile:
            self.conversion.after_vessel(earlier, merged, own)

    def _format(self, inherited: Entries, own: Entries) -> None:
        """Whichever is not this version's is left for the reader to refuse."""
        if "format" in inherited and texts_of(inherited["format"][1]) != ["1"]:
            _drop(own, ["format"])

    def _boat(self, inherited: Entries, own: Entries) -> None:
        earlier, given = (
            self.entries(value_of(keys, "boat"), ("boat",)) for keys in (inherited, own)
        )
        unit = given.get("mass_unit")
        if unit and "mass_unit" in earlier and not same(unit[1], earlier["mass_unit"][1]):
            message = "her inherited masses are in another unit: keep to that one, and remove this"
            self.refuse(unit[0], ("boat", "mass_unit"), message)
        altering = (
            "length",
            "beam",
            "empty",
            "equipment",
            "engine",
            "load",
            "liquids",
            "flotation",
        )
        changed: list[tuple[Node, KeyPath]] = [(own["hull"][0], ("hull",))] if "hull" in own else []
        changed += [(given[name][0], ("boat", name)) for name in altering if name in given]
        for name in ("tests", "measured"):
            if changed and name in earlier and name not in given:
                message = (
                    f"her inherited `{name}` were recorded before this change: record them again, "
                    f"or write `{name}: {{remove: true}}`"
                )
                self.warn(*changed[0], message)

    def _shape(self, inherited: Entries, own: Entries, key: KeyPath) -> None:
        earlier, given = _KINDS_OF_SHAPE & inherited.keys(), _KINDS_OF_SHAPE & own.keys()
        if earlier and given and earlier != given:
            _drop(inherited, _OF_A_SHAPE)
        elif given and "calibration" in inherited and "calibration" not in own:
            message = (
                "its inherited `calibration` still gives its volumes, whatever this shape: "
                "name a new table, or write `calibration: {remove: true}`"
            )
            self.warn(own[min(given)][0], (*key, min(given)), message)

    def _approved_tables(self, inherited: Entries, own: Entries) -> None:
        if "tables" in own and "replace" in self.entries(own["tables"][1], ("tables",)):
            return
        kept = (
            self.conversion.inner(inherited, "tables").keys()
            - self.conversion.inner(own, "tables").keys()
        )
        for name in (name for name in _GOVERNED if name in own):
            reshaped = name != "hull" or self.conversion.inner(own, name).keys() & _OF_A_SHAPE
            if reshaped and (stale := [table for table in _GOVERNED[name] if table in kept]):
                message = (
                    f"the inherited {listed(f'tables.{table}' for table in stale)} will govern, "
                    "whatever is changed here: name the new tables, or remove these"
                )
                self.warn(own[name][0], (name,), message)

    def _resized(self, inherited: Entries, own: Entries) -> None:
        """A forecastle or a damage limit that is left behind still gives a plausible booklet."""
        old, new = (self.conversion.inner(keys, "dimensions") for keys in (inherited, own))
        for size, sized in _SIZED_BY.items():
            if size not in old or size not in new or same(old[size][1], new[size][1]):
                continue
            following = (name for name in _FOLLOWING.get(size, ()) if name in old.keys() - new)
            left = [f"dimensions.{name}" for name in following]
            left += [name for name in sized if name in inherited and name not in own]
            if left:
                message = (
                    f"this has changed, but she inherits {listed(left)} unchanged: give what "
                    "has moved or was approved anew, and repeat what still holds"
                )
                self.warn(new[size][0], ("dimensions", size), message)

    def _inclining_report(self, inherited: Entries, own: Entries) -> None:
        document = self.conversion.inner(inherited, "document")
        attachments = value_of(document, "attachments")
        if is_new_test(self.conversion.inner(own, "lightship")) and isinstance(
            attachments, SequenceNode
        ):
            kept = [
                node
                for index, node in enumerate(attachments.value)
                if not self._is_inclining(node, ("document", "attachments", index))
            ]
            if kept:
                document["attachments"] = (
                    document["attachments"][0],
                    sequence_like(attachments, kept),
                )
            else:
                del document["attachments"]
            name, node = inherited["document"]
            inherited["document"] = name, mapping_like(node, document)

    def _is_inclining(self, attachment: Node, key: KeyPath) -> bool:
        kind = value_of(self.entries(attachment, key), "kind")
        return any(chosen(text, ("inclining",)) for text in texts_of(kind))

    def _revision(self, inherited: Entries, own: Entries, key: KeyPath) -> None:
        earlier, later = value_of(inherited, "revision"), value_of(own, "revision")
        if earlier is None or later is None or same(earlier, later):
            return
        if "date" in inherited and "date" not in own:
            message = "it has the date of the revision before it: add its own `date`"
            self.warn(own["revision"][0], (*key, "revision"), message)
        mark = earlier.start_mark
        name, record = inherited.get(
            "revisions", (scalar_node("revisions", mark), sequence_like(earlier, []))
        )
        if not isinstance(record, SequenceNode):
            return
        entry: Entries = {"id": (scalar_node("id", mark), earlier)}
        entry |= {"date": inherited["date"]} if "date" in inherited else {}
        members = list(record.value)
        for index, node in enumerate(members):
            keys = self.entries(node, (*key, "revisions", index))
            if same(value_of(keys, "id"), earlier):
                members[index] = mapping_like(node, entry | keys)  # with its date
                break
        else:
            members.append(mapping_like(earlier, entry))
        inherited["revisions"] = name, sequence_like(record, members)
