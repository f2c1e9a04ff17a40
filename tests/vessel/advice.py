"""A user who pastes into the vessel file whatever lines the messages give."""

import re

import yaml

from booklet.errors import InputError
from booklet.vessel.loading import load


def lines_of(problems):
    return [line for one in problems for line in re.findall(r"`(\w+: [^`]+)`", one.message)]


def follow(folder, hull, dimensions, rounds=3, warnings=True):
    """The vessel once no message has a line to give, and the keys pasted in each round."""
    names = ("lpp", "breadth", "depth", "summer_draught", "x_ap")
    file = {
        "format": 1,
        "dimensions": dict(zip(names, dimensions, strict=False)),
        "hull": dict(hull),
    }
    pasted = []
    for _ in range(rounds + 1):
        (folder / "vessel.yaml").write_text(yaml.safe_dump(file))
        try:
            vessel = load(folder)
            lines = lines_of(vessel.warnings) if warnings else []
            if not lines:
                return vessel, pasted
        except InputError as error:
            lines = lines_of(error.problems)
            if not lines:
                raise
        pasted.append(yaml.safe_load("\n".join(lines)))
        file["hull"] |= pasted[-1]
    raise AssertionError(f"the advice does not end: {pasted}")
