"""Requirements that only her builder can vouch for. Undeclared, they are not evaluated."""

from collections.abc import Iterator

from booklet.reports.boat import BoatCheck, Category, asked
from booklet.text import Phrase, phrase
from booklet.vessel.kinds.boat import BoatKeys


def lacking(check: BoatCheck, key: str) -> BoatCheck:
    return check.not_evaluated(
        phrase("Not evaluated: give “{key}” in the file.", key="boat." + key)
    )


def declared(
    boat: BoatKeys, key: str, title: Phrase, clause: str, category: Category = "D"
) -> BoatCheck:
    check, said = asked(key, title, clause), getattr(boat.declared, key)
    if said is None:
        return lacking(check, f"declared.{key}")
    met = said not in (False, "not-met", "none") and (said, category) != ("D", "C")
    return check.met(met).noting(phrase("As her builder declares."))


def seats(boat: BoatKeys, crew: float) -> Iterator[BoatCheck]:
    check = asked("seats", phrase("Crew, against her places by ISO 14946"), "5.1")
    yield check.at_most(crew, boat.seats, "persons") if boat.seats else lacking(check, "seats")
    if boat.bow_ramp:
        title = phrase("The bow ramp is watertight, or she is assessed with it open")
        yield declared(boat, "bow_ramp", title, "6.1")


def openings(boat: BoatKeys, category: Category) -> Iterator[BoatCheck]:
    yield declared(boat, "closures", phrase("Closures meet ISO 12216"), "6.3.1.1", category)
    title = phrase("Hatches and portlights in the hull are high enough")
    yield declared(boat, "hatches", title, "6.3.1.2", category)
    title = phrase("Seacocks and through-hull fittings are as required")
    yield declared(boat, "seacocks", title, "6.3.1.3", category)


def recesses(boat: BoatKeys, clause: str, category: Category) -> BoatCheck:
    return declared(boat, "recesses", phrase("Recesses meet ISO 11812"), clause, category)


def water_removal(boat: BoatKeys, option: int, category: Category) -> Iterator[BoatCheck]:
    yield declared(boat, "drainage", phrase("Water drains to where it can be removed"), "6.10.1")
    yield declared(boat, "bilge_pumping", phrase("Bilge pumping meets ISO 15083"), "6.10.2")
    if category == "C" and option in (4, 6):
        title = phrase("Water in the bilge can be detected from the helm")
        yield declared(boat, "water_detection", title, "6.10.3")


def if_inverted(boat: BoatKeys) -> Iterator[BoatCheck]:
    title = phrase("Buoyancy when inverted meets ISO 12217-2, 7.12")
    yield declared(boat, "inverted_buoyancy", title, "6.2.1")
    yield declared(boat, "escape", phrase("Means of escape meet ISO 12217-2, 7.13"), "6.2.1")
