"""The standard's loading conditions as cases, in tonnes."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from booklet.boat_results import BoatCase
from booklet.language import translated
from booklet.reports.boat import BoatCheck, Condition
from booklet.reports.boat_hull import Afloat
from booklet.results import Lever
from booklet.rules.iso12217.crewed import Crewed
from booklet.rules.iso12217.limits import TEST_PERSON
from booklet.rules.iso12217.masses import Loads, weight_of
from booklet.text import Phrase, phrase

# These two start from the light craft, and their checks are listed with it.
WITHIN: dict[Condition, Condition] = {"swamped": "light-craft", "outboard-start": "light-craft"}


def _conditions(crewed: Crewed) -> Iterator[tuple[Condition, Phrase, str, Loads]]:
    masses = crewed.masses
    yield "light-craft", phrase("Light craft"), "3.3.2", masses.light
    yield "maximum-load", phrase("Maximum load"), "3.3.4", masses.loaded
    yield "loaded-arrival", phrase("Loaded arrival"), "3.3.5", masses.arrival
    tested = (*masses.offset_without_crew, masses.persons(TEST_PERSON))
    yield "offset-load", phrase("Offset-load test, before the crew move"), "6.5.1.3", tested


def afloat(crewed: Crewed) -> dict[Condition, Afloat]:
    found = {
        id: crewed.hull.afloat(weight_of(loads), sum(each.fsm for each in loads))
        for id, _, _, loads in (_conditions(crewed) if crewed.has_hull else ())
    }
    return {id: each for id, each in found.items() if each}


def cases(
    crewed: Crewed, floated: dict[Condition, Afloat], checks: Sequence[BoatCheck]
) -> Iterator[BoatCase]:
    for id, name, clause, loads in _conditions(crewed):
        own = tuple(each for each in checks if WITHIN.get(each.condition, each.condition) == id)
        weight, moment = weight_of(loads), sum(each.fsm for each in loads)
        placed = all(each.lcg is not None and each.vcg is not None for each in loads)
        lcg, tcg, kg = weight.centre
        case = BoatCase(
            id=id,
            name=translated(name),
            clause=clause,
            complies=all(check.passed for check in own),
            displacement=weight.mass / 1000,
            lcg=lcg if placed else None,
            tcg=tcg,
            kg=kg if placed else None,
            free_surface_moment=moment / 1000,
            free_surface_correction=moment / weight.mass,
            kg_corrected=kg + moment / weight.mass if placed else None,
            checks=own,
            loads=tuple(
                replace(each, mass=each.mass / 1000, fsm=each.fsm / 1000) for each in loads
            ),
        )
        if position := floated.get(id):
            case = replace(
                case,
                gm=position.gm,
                draught=position.draught,
                draught_aft=position.draught - position.trim / 2,
                draught_fore=position.draught + position.trim / 2,
                trim=position.trim,
                heel=position.heel,
                flooding_angle=position.downflooding_angle,
                side=position.side,
                gz=tuple(map(Lever, position.heels, position.levers)),
            )
        yield case
