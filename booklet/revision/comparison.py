"""Everything that differs between two booklets, in the order in which a reviewer asks."""

from dataclasses import replace
from itertools import count

from booklet.boat_results import AnyResults
from booklet.errors import InputError
from booklet.revision import boat, effects, inputs, tables, verdicts
from booklet.revision.changes import Change, Comparison

UNLIKE = "one is a boat and the other a ship, and they share no result: compare two of a kind"


def compare(old: AnyResults, new: AnyResults) -> Comparison:
    """Verdicts and shrunken margins, then inputs, then what followed from them."""
    if old.kind == "boat" and new.kind == "boat":
        judged = [*boat.verdicts(old, new), *boat.margins(old, new)]
        followed = [*boat.effects(old, new)]
    elif old.kind != "boat" and new.kind != "boat":
        judged = [*verdicts.verdicts(old, new), *verdicts.margins(old, new)]
        followed = [*effects.ship(old, new), *effects.cases(old, new), *tables.tables(old, new)]
    else:
        raise InputError(UNLIKE)
    causes = inputs.inputs(old, new)
    if not causes and (judged or followed):  # an input too fine to print has moved a result
        causes = inputs.inputs(old, new, exact=True)
    return Comparison(_each_path_once([*judged, *causes, *followed]))


def _each_path_once(changes: list[Change]) -> tuple[Change, ...]:
    """A result that only repeats the input of its name is left out. One that says something else,
    as the VCG after `lightship.changes` does, yields the name to the input."""
    given = {change.path: change for change in changes if change.kind == "input"}
    kept: dict[str, Change] = {}
    for change in changes:
        path, cause = change.path, given.get(change.path)
        if cause and change.kind != "input":
            if (cause.old, cause.new) == (change.old, change.new) or isinstance(
                change.old or change.new, dict
            ):
                continue
            path = f"results.{path}"
        names = (path if number == 1 else f"{path}#{number}" for number in count(1))
        path = next(name for name in names if name not in kept)
        kept[path] = replace(change, path=path)
    return tuple(kept.values())
