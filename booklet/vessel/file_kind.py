"""Whether a file is a ship's or a boat's. A boat's schema is imported only for a boat."""

from yaml import MappingNode, ScalarNode, SequenceNode

from booklet.vessel.schema import VesselFile
from booklet.vessel.sections import Section
from booklet.vessel.spelling import latin


def is_boat(root: MappingNode) -> bool:
    """By her rules; or by her section, so that a mistake in `rules` is told as that alone."""
    keys = {str(name.value).strip(): value for name, value in root.value}
    rules = keys.get("rules")
    books = rules.value if isinstance(rules, SequenceNode) else [rules]
    if any(isinstance(each, ScalarNode) and "12217" in latin(each.value) for each in books):
        return True
    return "boat" in keys and "dimensions" not in keys


def kind_of(root: MappingNode) -> type[Section]:
    if not is_boat(root):
        return VesselFile
    from booklet.vessel.kinds.boat import BoatFile

    return BoatFile
