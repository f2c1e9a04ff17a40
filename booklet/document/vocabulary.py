"""The booklet's words for what the vessel file and the results hold as codes."""

from collections.abc import Sequence

from booklet.boat_results import AnyResults, BoatResults
from booklet.results import AnyCase, Results
from booklet.text import Phrase, Tagged, Text, Words, phrase

NOT_SUPPLIED = phrase("not supplied")
YES_NO = {True: phrase("yes"), False: phrase("no")}
TITLES = {
    "booklet": phrase("Stability Booklet"),
    "boat": phrase("Stability and buoyancy assessment"),
    "inclining": phrase("Report on the light ship"),
    "damage": phrase("Operational Damage Information"),
}
APPENDIX_NOTE = phrase("* A clause of Appendix 1.")

FROM_KEEL = phrase("Draughts are from the bottom of the keel, unless they are called moulded.")
AREAS: dict[str | None, Phrase] = {"unrestricted": phrase("Unrestricted")}
ICING = {
    "none": phrase("Not considered"),
    "half": phrase("Half allowance"),
    "full": phrase("Full allowance"),
}
CONTENTS: dict[str | None, Phrase] = {
    "ballast": phrase("Water ballast"),
    "fuel": phrase("Fuel oil"),
    "diesel": phrase("Diesel oil"),
    "lube-oil": phrase("Lubricating oil"),
    "fresh-water": phrase("Fresh water"),
    "sewage": phrase("Sewage"),
    "sludge": phrase("Sludge"),
    "cargo": phrase("Liquid cargo"),
    "anti-heeling": phrase("Anti-heeling tanks"),
    "anti-roll": phrase("Anti-rolling tanks"),
    "other": phrase("Other liquids"),
}
# Of results that were stored before they carried the titles of their regimes.
REGIMES = {
    "plain": phrase("no deck cargo, no ice"),
    "ice": phrase("no deck cargo, iced"),
    "deck-cargo": phrase("deck cargo, no ice"),
    "deck-cargo-ice": phrase("deck cargo, iced"),
}
SIDES = {"starboard": phrase("starboard"), "port": phrase("port")}
SIDE_LETTERS = {"starboard": phrase("S"), "port": phrase("P")}
CLOSURES = {
    "open": phrase("open"),
    "weathertight": phrase("weathertight"),
    "watertight": phrase("watertight"),
}
OUTCOMES = {True: phrase("met"), False: phrase("NOT MET"), None: phrase("NOT EVALUATED")}


def area(code: str | None) -> Words:
    return AREAS.get(code) or phrase("Restricted {area}", area=code or "")


def regime(results: Results, name: str) -> Phrase:
    titles = REGIMES | {each.id: each.title for each in results.regimes}
    return titles.get(name) or Phrase("{name}", {"name": name})


def clause(results: AnyResults, number: str) -> str:
    """Her leading book's number for a clause of 2018."""
    return number if results.kind == "boat" else results.clauses.get(number, number)


def icing(results: Results) -> Phrase:
    allowance, clauses = results.vessel.ship.icing, {"half": ["2.4.5"], "full": ["2.4.3", "2.4.4"]}
    cited = ", ".join(clause(results, number) for number in clauses.get(allowance, ()))
    return listed([ICING[allowance], f"({cited})"], " ") if cited else ICING[allowance]


def short_clause(number: str) -> str:
    """With APPENDIX_NOTE under it."""
    rest = number.removeprefix("App. 1, ")
    return number if rest == number else f"{rest}*"


def coded(code: str | None, name: Text) -> Words:
    """A name, led by the id that drawings use."""
    if code is None or code == name.en:
        return name
    return Tagged(code, name)


def listed(parts: Sequence[Words], between: str = ", ") -> Phrase:
    names = [f"part{number}" for number in range(len(parts))]
    return Phrase(
        between.join(f"{{{name}}}" for name in names), dict(zip(names, parts, strict=True))
    )


def fails(case: AnyCase) -> bool:
    return any(check.passed is False for check in case.checks)


def verdict(case: AnyCase) -> Phrase:
    if not case.checks:
        return phrase("exempt")
    if not case.complies:
        return phrase("DOES NOT COMPLY") if fails(case) else OUTCOMES[None]
    restricted = any(check.restriction for check in case.checks)
    return phrase("complies, with a restriction") if restricted else phrase("complies")


def craft(results: AnyResults) -> Text | None:
    """Her name."""
    return results.vessel.boat.name if results.kind == "boat" else results.vessel.ship.name


def _boats_stamps(results: BoatResults) -> list[Phrase]:
    marks, checks = [], (check for case in results.cases for check in case.checks)
    failed = results.failures or any(check.passed is False for check in checks)
    if not results.complies and (failed or not results.not_evaluated):
        marks.append(phrase("DOES NOT COMPLY"))
    if results.not_evaluated:
        marks.append(phrase("NOT EVALUATED IN FULL"))
    return marks + [phrase("DRAFT")] * bool(results.not_supplied)


def stamps(results: AnyResults) -> list[Phrase]:
    """What every page must say of the whole booklet."""
    if results.kind == "boat":
        return _boats_stamps(results)
    marks, whole = [], results.kind != "inclining"
    if whole and (results.failures or any(map(fails, results.cases))):
        marks.append(phrase("DOES NOT COMPLY"))
    checks = (check for case in results.cases for check in case.checks)
    if whole and (results.not_evaluated or any(check.passed is None for check in checks)):
        marks.append(phrase("NOT EVALUATED IN FULL"))
    if results.lightship.preliminary:
        marks.append(phrase("PRELIMINARY"))
    if results.not_supplied:
        marks.append(phrase("DRAFT"))
    return marks
