"""What a file that extends another does to the light ship (1.4.11.2 and 1.5.3).

An honest slip here would lower her VCG, or lose a test that she needs.
"""

from collections.abc import Callable

from yaml import Node, SequenceNode

from booklet.vessel.compartments import SOURCES
from booklet.vessel.lightship_checks import FIGURES
from booklet.vessel.row_nodes import scalar_node
from booklet.vessel.shape_keys import Shape
from booklet.vessel.source import KeyPath
from booklet.vessel.terms import chosen
from booklet.vessel.wording import listed, quoted
from booklet.vessel.yaml_nodes import Entries, mapping_like, same, sequence_like, texts_of, value_of

Tell = Callable[[Node, KeyPath, str], None]
KEY = ("lightship",)
_SHAPING = {*Shape.model_fields, *SOURCES, "mirror_of", "remove", "replace"}
# Besides her shapes, what turns the readings of a waterline into a displacement.
_READ_BY = {
    "hull": {*_SHAPING, "shell_factor"},
    "dimensions": {"lpp", "x_ap", "keel_thickness"},
    "draught_marks": {"aft", "midship", "fore"},
    "tables": {"hydrostatics", "replace"},
}


def is_new_test(own: Entries) -> bool:
    return "inclining" in own or own.keys() >= set(FIGURES)


class Conversion:
    def __init__(
        self, entries: Callable[[Node | None, KeyPath], Entries], refuse: Tell, warn: Tell
    ) -> None:
        self.entries, self.refuse, self.warn = entries, refuse, warn

    def inner(self, keys: Entries, name: str, key: KeyPath = ()) -> Entries:
        inner = self.entries(value_of(keys, name), (*key, name))
        whole = value_of(inner, "replace") if len(inner) == 1 else None
        return self.entries(whole, (*key, name)) if whole else inner

    def _members(self, keys: Entries, name: str, key: KeyPath = ()) -> list[Entries] | None:
        """None for a table, or for anything else that is no list."""
        node = value_of(keys, name)
        if not isinstance(node, SequenceNode):
            return None if node else []
        return [self.entries(each, (*key, name, index)) for index, each in enumerate(node.value)]

    def _is_weighed(self, own: Entries) -> bool:
        return bool(self.inner(own, "weighing", KEY).keys() - {"report"})

    def before_lightship(self, inherited: Entries, own: Entries) -> None:
        """Alters what is `inherited`."""
        figures = [name for name in FIGURES if name in own]
        if is_new_test(own):
            kept = {"solid_ballast", *self._still_holding(inherited, own)}
            for name in inherited.keys() - kept:
                del inherited[name]
        elif figures:
            cure = f"give all of {listed(FIGURES)} for a new test, or list `changes`"
            node, place = own[figures[0]][0], (*KEY, figures[0])
            if inherited.keys() & {"changes", "weighing"}:
                cause = "it is not clear whether this includes the inherited changes or weighing"
                self.refuse(node, place, f"{cause}: {cure}")
            else:
                self.warn(node, place, f"this was taken to correct the inherited test: {cure}")
        if self._is_weighed(own):
            inherited.pop("weighing", None)  # two weighings share no reading

    def _still_holding(self, inherited: Entries, own: Entries) -> tuple[str, ...]:
        """Three figures alone do not show that she was inclined."""
        if own.keys() & {"inclining", "report", "basis"}:
            return ()
        node, place = own["mass"][0], (*KEY, "mass")
        cure = "if she has been inclined anew, add its `report`"
        basis = texts_of(value_of(inherited, "basis"))
        if "changes" in inherited and same(value_of(inherited, "mass"), own["mass"][1]):
            cause = "these figures would replace the inherited `changes`, yet her mass is the old"
            self.refuse(node, place, f"{cause} one: remove them, or {cure}")
        elif basis and not chosen(basis[0], ("inclined",)):
            self.warn(node, place, f"their `basis` is still {quoted(basis[0])}: {cure}")
            return "basis", "sister"
        elif "changes" in inherited:
            self.warn(node, place, f"these replace the inherited `changes`: {cure}")
        return ()

    def after_lightship(self, earlier: Entries, merged: Entries, own: Entries) -> None:
        """Alters what is `merged`: a weighing holds only for the ship that was weighed."""
        before, after = value_of(earlier, "changes"), value_of(merged, "changes")
        if is_new_test(own):
            return
        if "solid_ballast" in own and "changes" not in own:
            message = "this only lists what the light ship has: add any new ballast to `changes`"
            self.warn(own["solid_ballast"][0], (*KEY, "solid_ballast"), message)
        if not any(node and node.value for node in (before, after)) or same(before, after):
            return
        if "weighing" in earlier and "changes" in own and not _continues(before, after):
            message = (
                "a change that was made and weighed is altered or removed here. For a further "
                "conversion leave it, and add a change with another `id`"
            )
            self.warn(own["changes"][0], (*KEY, "changes"), message)
        if not self._is_weighed(own):
            merged.pop("weighing", None)
            if "weighing" in own:  # only its report, which the reader will find too little
                merged["weighing"] = own["weighing"]

    def after_vessel(self, earlier: Entries, merged: Entries, own: Entries) -> None:
        """Alters what is `merged`: readings hold only for the form that she had."""
        light, given = self.inner(merged, "lightship"), self.inner(own, "lightship")
        if not light or is_new_test(given):
            return
        added, altered = self._reshaped(earlier, own)
        rebuilt = [name for name in ("buoyant", "tanks", "holds") if self._shaped(own, name)]
        rebuilt += ["hull"] * bool(self.inner(own, "hull").keys() & _SHAPING)
        if rebuilt and not given.keys() & {"changes", "weighing"}:
            message = "her light ship is as it was: if she was rebuilt, add `lightship.changes`"
            self.warn(own[rebuilt[0]][0], (rebuilt[0],), message)
        if (added or altered) and not self._is_weighed(given):
            read = self.inner(light, "weighing", KEY).keys() - {"mass", "lcg", "report"}
            if read and self._hold_no_more(light, "weighing", own, altered or "buoyant"):
                del light["weighing"]
        if "inclining" in light and altered:
            if self._hold_no_more(light, "inclining", own, altered):
                del light["inclining"]
        elif "inclining" in light and added:
            test, (name, node) = self.inner(light, "inclining", KEY), light["inclining"]
            since = value_of(test, "fitted_since")
            parts = [*(since.value if isinstance(since, SequenceNode) else ()), *added]
            key = scalar_node("fitted_since", node.start_mark)
            test["fitted_since"] = key, sequence_like(node, parts)
            light["inclining"] = name, mapping_like(node, test)
        merged["lightship"] = merged["lightship"][0], mapping_like(merged["lightship"][1], light)

    def _shaped(self, own: Entries, name: str) -> bool:
        members = self._members(own, name)
        return members is None or any(member.keys() & _SHAPING for member in members)

    def _reshaped(self, earlier: Entries, own: Entries) -> tuple[list[Node], str | None]:
        """The ids of the buoyant parts that are added, and a key that alters her form otherwise."""
        for name, keys in _READ_BY.items():
            old, new = self.inner(earlier, name), self.entries(value_of(own, name), (name,))
            if any(not same(value_of(old, key), new[key][1]) for key in keys & new.keys()):
                return [], name
        if not self._shaped(own, "buoyant"):
            return [], None
        had, given = self._members(earlier, "buoyant"), self._members(own, "buoyant")
        if had is None or given is None:
            return [], "buoyant"
        ids = [value_of(member, "id") for member in given if member.keys() & _SHAPING]
        if any(not id or any(same(id, value_of(old, "id")) for old in had) for id in ids):
            return [], "buoyant"
        return [id for id in ids if id], None

    def _hold_no_more(self, light: Entries, readings: str, own: Entries, cause: str) -> bool:
        """Whether she can do without them."""
        message = f"the readings of the inherited `{readings}` hold only for her earlier form"
        if readings == "inclining" and not light.keys() >= set(FIGURES):
            cure = f"in the earlier file add the {listed(FIGURES)} that `booklet inclining` gives"
            self.refuse(own[cause][0], (cause,), f"{message}: {cure}")
            return False
        self.warn(own[cause][0], (cause,), f"{message}, and are left out")
        return True


def _continues(before: Node | None, after: Node | None) -> bool:
    """Whether the later list of changes only adds to the earlier. A table is not looked into."""
    if not isinstance(before, SequenceNode):
        return True
    later = after.value if isinstance(after, SequenceNode) else []
    return all(any(same(old, new) for new in later) for old in before.value)
