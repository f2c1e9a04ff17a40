"""3.4.1 and 3.4.2: a tanker's cases with cargo."""

from collections.abc import Iterator

from booklet.rules.chapter import Survey
from booklet.rules.rs2018.tanker_cargo import FULL, AnyDensity, CargoTanks, Evenly, TankByTank
from booklet.rules.standard import StandardCase, voyage
from booklet.text import Phrase, phrase

PART_CARGO = 0.75  # 3.4.2
PART_CASE = "part-cargo-50"
SAME_CARGO = 0.02  # the file's cargoes get cases of their own if they miss the load line by more


def loaded(cargo: CargoTanks) -> StandardCase:
    """3.4.1.1, to begin a voyage with."""
    note = phrase("The cargo has the density at which full tanks bring her to the load line.")
    title, full = phrase("Full cargo"), AnyDensity(cargo, cargo.full, note)
    # A ship of another type too has that type's full load under the usual id.
    stem = "loaded" if len(cargo.ship.file.ship.types) == 1 else "liquid-cargo"
    return StandardCase(stem, title, "3.4.1.1", "cargo", 100, False, cargo=full)


def with_stated_cargo(cargo: CargoTanks) -> list[StandardCase]:
    if not (cargo.tanks and abs(cargo.capacity / cargo.stated - 1) > SAME_CARGO):
        return []
    title, clause = phrase("Cargo of the stated density"), "App. 1, 3.5.1.4.3"
    stated = TankByTank(cargo)
    departure = StandardCase("stated-cargo", title, clause, "cargo", 100, True, cargo=stated)
    return voyage(departure, (10, clause))


def with_part_cargo(cargo: CargoTanks, clause: str) -> list[StandardCase]:
    title = phrase("75 % cargo, tanks slack")
    even = Evenly(cargo, PART_CARGO * min(cargo.stated, cargo.capacity))
    return voyage(StandardCase("part-cargo", title, clause, "cargo", 50, False, cargo=even))


def part_cargo_unevaluated(cargo: CargoTanks, survey: Survey, clause: str) -> Iterator[Phrase]:
    """The designer's case of that id must have a free surface in each grade too."""
    if PART_CASE not in survey.conditions:
        return
    fillings = survey.carried(PART_CASE).tanks
    grades = {key: tank.density for key, tank in cargo.tanks.items()}
    slack = {grades[key] for key in grades if 0 < fillings.get(key, 0.0) < FULL}
    if slack != set(grades.values()):
        yield phrase(
            "The case of {clause} was not evaluated: the designer’s case of that id lacks "
            "a slack tank of each grade of cargo.",
            clause=clause,
        )
