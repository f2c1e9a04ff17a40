"""A reviewer's first question: did a verdict change, and which margins shrank?"""

from collections.abc import Iterator, Sequence

from booklet.document import vocabulary
from booklet.document.tables.cases import kg_margin
from booklet.document.vocabulary import YES_NO
from booklet.quantities import CHECK_DECIMALS, QUANTITIES, Quantity, finding_decimals
from booklet.reports.boat import BoatCheck
from booklet.results import AnyCase, CheckResult, Finding, Results
from booklet.revision.changes import Change, figure_change
from booklet.revision.wording import measured
from booklet.text import Figure, Phrase, Words, phrase

BOOKLET, LIGHT_SHIP = phrase("Stability Booklet"), phrase("Light ship")
KG_MARGIN = "kg_margin"


def case_pairs(old: Results, new: Results) -> list[tuple[AnyCase, AnyCase]]:
    earlier = {case.id: case for case in old.cases}
    return [(earlier[case.id], case) for case in new.cases if case.id in earlier]


def check_pairs(
    old: AnyCase, new: AnyCase
) -> dict[str, tuple[CheckResult | None, CheckResult | None]]:
    """By a name for paths: the id, led by its book's name if an earlier book has that id too. So
    a change of edition compares like with like."""
    was, now = _named(old), _named(new)
    return {name: (was.get(name), now.get(name)) for name in now | was}


def _named(case: AnyCase) -> dict[str, CheckResult]:
    named: dict[str, CheckResult] = {}
    for check in case.checks:
        named[f"{check.rules}:{check.id}" if check.id in named else check.id] = check
    return named


def case_title(case: AnyCase) -> Words:
    return vocabulary.coded(case.id, case.name)


def check_quantity(check: CheckResult, *booklets: Results) -> Quantity:
    titles = (
        each.title for results in booklets for each in results.criteria if each.id == check.id
    )
    title = next(titles, Phrase("{id}", {"id": check.id}))
    if books := next((each.books for each in booklets if len(each.books) > 1), None):
        title = (
            vocabulary.listed([title, books[check.rules]], ": ") if check.rules in books else title
        )
    return Quantity(title, "", check.unit, CHECK_DECIMALS[check.unit])


def margin(check: CheckResult | BoatCheck | None) -> float | None:
    if check is None or check.value is None or check.limit is None:
        return None
    return check.value - check.limit if check.sense == "at least" else check.limit - check.value


def _flag(path: str, group: Words, name: Words, old: bool | None, new: bool | None) -> list[Change]:
    was, now = (None if each is None else YES_NO[each] for each in (old, new))
    return [Change("verdict", path, old, new, group, name, (was, now))] if old != new else []


def verdicts(old: Results, new: Results) -> Iterator[Change]:
    yield from _flag("complies", BOOKLET, phrase("Meets the Rules"), old.complies, new.complies)
    drafts = bool(old.not_supplied), bool(new.not_supplied)
    yield from _flag("draft", BOOKLET, phrase("Is marked DRAFT"), *drafts)
    yield from _reasons("failures", phrase("Requirements not met"), old.failures, new.failures)
    name = phrase("What was not evaluated")
    yield from _reasons("not_evaluated", name, old.not_evaluated, new.not_evaluated)
    yield from _light_ship(old, new)
    earlier = {case.id: case for case in old.cases}
    for case in new.cases:
        yield from _case(earlier.get(case.id), case, old, new)
    kept = {case.id for case in new.cases}
    for case in old.cases:
        if case.id not in kept and not case.complies:  # a failure must not go quietly
            shown = vocabulary.verdict(case), phrase("removed")
            path, name = f"cases.{case.id}.complies", phrase("Conclusion")
            yield Change("verdict", path, False, None, case_title(case), name, shown)


def _reasons(
    path: str, name: Phrase, old: Sequence[Phrase], new: Sequence[Phrase]
) -> Iterator[Change]:
    was, now = ([str(reason) for reason in each] for each in (old, new))
    if sorted(was) != sorted(now):
        before, after = (vocabulary.listed(each, " ") if each else None for each in (old, new))
        yield Change("verdict", path, was, now, BOOKLET, name, (before, after))


def _light_ship(old: Results, new: Results) -> Iterator[Change]:
    was, now = old.lightship, new.lightship
    marked = phrase("Is marked PRELIMINARY")
    yield from _flag("lightship.preliminary", BOOKLET, marked, was.preliminary, now.preliminary)
    for key, name in (
        ("reinclining_required", phrase("She must be inclined")),
        ("weighing_required", phrase("She must be weighed")),
    ):
        yield from _flag(f"lightship.{key}", LIGHT_SHIP, name, getattr(was, key), getattr(now, key))
    accepted = [each.inclining.accepted if each.inclining else None for each in (was, now)]
    name = phrase("The inclining test is accepted")
    yield from _flag("lightship.inclining.accepted", LIGHT_SHIP, name, *accepted)
    agreed = [not (each.inclining and each.inclining.disagreements) for each in (was, now)]
    name = phrase("The readings agree with the approved figures")
    yield from _flag("lightship.inclining.agrees", LIGHT_SHIP, name, *agreed)
    earlier = {finding.id: finding for finding in was.triggers}
    for after in now.triggers:
        before = earlier.get(after.id)
        if after.passed != (before.passed if before else True):
            path, passed = (
                f"lightship.triggers.{after.id}.passed",
                before.passed if before else None,
            )
            shown = _outcome(before) if before else None, _outcome(after)
            title = vocabulary.listed([after.clause, after.title], ": ")
            yield Change("verdict", path, passed, after.passed, LIGHT_SHIP, title, shown)


def _outcome(finding: Finding) -> Words:
    """With its figures, as `38.00 > 27.70 t`."""
    value, limit = finding.value, finding.limit
    if value is None or limit is None or finding.passed is None:
        return vocabulary.OUTCOMES[finding.passed]
    decimals = finding_decimals(finding.unit, value, limit, failed=not finding.passed)
    sign = ("<≥" if finding.sense == "at least" else ">≤")[finding.passed]
    figures = measured(Figure(value, decimals), Figure(limit, decimals), finding.unit, f" {sign} ")
    return vocabulary.listed([vocabulary.OUTCOMES[finding.passed], figures], ": ")


def _case(was: AnyCase | None, now: AnyCase, old: Results, new: Results) -> Iterator[Change]:
    path, title = f"cases.{now.id}", case_title(now)
    if now.complies != (was.complies if was else True):
        shown = vocabulary.verdict(was) if was else None, vocabulary.verdict(now)
        values = was.complies if was else None, now.complies
        yield Change("verdict", f"{path}.complies", *values, title, phrase("Conclusion"), shown)
    for key, (before, after) in check_pairs(was, now).items() if was else ():
        check = after or before
        assert check
        own, name = f"{path}.checks.{key}", check_quantity(check, new, old).name
        passed = [each.passed if each else True for each in (before, after)]
        if passed[0] != passed[1]:
            first, second = (
                vocabulary.OUTCOMES[each.passed] if each else None for each in (before, after)
            )
            outcomes = before.passed if before else None, after.passed if after else None
            yield Change("verdict", f"{own}.passed", *outcomes, title, name, (first, second))
        terms = [each.restriction if each else None for each in (before, after)]
        if terms[0] != terms[1]:
            first, second = (each.restriction_phrase if each else None for each in (before, after))
            yield Change(
                "verdict", f"{own}.restriction", terms[0], terms[1], title, name, (first, second)
            )


def margins(old: Results, new: Results) -> Iterator[Change]:
    """Those that shrank. One that grew shows among the case's figures."""
    for was, now in case_pairs(old, new):
        path, title = f"cases.{now.id}", case_title(now)
        found = [(f"{path}.{KG_MARGIN}", QUANTITIES[KG_MARGIN], kg_margin(was), kg_margin(now))]
        for key, (before, after) in check_pairs(was, now).items():
            if after:
                quantity, own = check_quantity(after, new), f"{path}.checks.{key}.margin"
                found.append((own, quantity, margin(before), margin(after)))
        for own, quantity, first, second in found:
            if first is not None and second is not None and second < first:
                yield from figure_change("margin", own, title, quantity, first, second)


def tightest(shrunken: list[Change]) -> list[tuple[Change, int]]:
    """For each criterion: the case that is left with the least, and in how many the margin shrank.
    Those that lost the greatest share of their margin come first, after that of KG."""
    alike: dict[str, list[Change]] = {}
    for change in shrunken:
        alike.setdefault(str(change.name), []).append(change)
    found = [(min(each, key=lambda change: change.new), len(each)) for each in alike.values()]

    def urgency(change: Change) -> tuple[bool, float]:
        lost = (change.old - change.new) / max(abs(change.old), 1e-9)
        return not change.path.endswith(KG_MARGIN), -lost

    return sorted(found, key=lambda each: urgency(each[0]))
