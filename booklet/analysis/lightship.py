"""The light ship and the loading cases, settled together: her test is judged by her cases, and
they are loaded on what the test gives."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial

from booklet.analysis.cases import Cases
from booklet.analysis.margins import failures, margins_of
from booklet.results import IncliningResult, LightshipResult, Mass
from booklet.rules.choice import Rules
from booklet.rules.findings import Clauses, Judgement, Review, Scatter
from booklet.rules.methods.lightship import Carried, Reckoning
from booklet.rules.ship import Ship
from booklet.statics.weights import Weight
from booklet.text import Phrase, phrase

# Approved figures and readings that differ by more than this disagree: a share, and metres.
ALIKE = {"mass": 0.002, "lcg": 0.05, "tcg": 0.01, "vcg": 0.01}

NO_HEIGHT = phrase(
    "The inclining test gives no height of G: it has one reading, or its probable error is as "
    "large as its GM."
)


@dataclass(frozen=True)
class Settled:
    lightship: LightshipResult
    cases: Cases


def settle(ship: Ship, rules: Rules) -> Settled:
    """1.5.1: with whether she must yet be inclined."""
    reckoning, book = ship.reckoning, rules.book.lightship
    assert reckoning is not None
    book = book.for_her(ship) if book.for_her else book
    keys, test, judgement = reckoning.keys, None, None
    carried = partial(reckoning.carried, uninclined=book.uninclined)

    def loaded(light: Carried) -> Cases:
        return Cases(ship, rules, light.adopted)

    light = carried()
    if keys.inclining:
        found = book.scatter([reading.gm for reading in reckoning.readings])
        light = carried(found.gm)
        cases, mass = loaded(light), reckoning.inclined(found.gm)[1].mass
        judgement = book.judge(ship, keys.inclining, found, mass, margins_of(cases))
        test = _test(reckoning, found, judgement)
        if (lowered := carried(test.gm_used)) != light:
            light, cases = lowered, loaded(lowered)
    else:
        cases = loaded(light)
    altered = keys.changes or keys.basis == "sister"
    margins = margins_of(cases) if altered else None
    estimate, failing = keys.basis == "estimate", partial(failures, cases)
    review = Review() if estimate else book.review(ship, keys, light, margins, failing)
    incline = estimate or not all(each.passed for each in review.triggers)
    if keys.basis == "inclined" and light.weighed and not (altered or incline):
        # A periodic weighing only shows that the approved light ship still holds (1.5.5).
        light = replace(light, adopted=light.origin)
        cases = loaded(light)
    if test and not reckoning.approved and (test.probable_error is None or not test.gm_used):
        cases.not_evaluated.append(NO_HEIGHT)
    weigh = bool(altered or keys.basis == "exempt")
    weigh &= not (incline or light.weighed or review.spared)
    awaited = tuple(_awaited(reckoning, judgement, book.clauses, incline=incline, weigh=weigh))
    result = LightshipResult(
        **vars(_mass(light.adopted)),
        inclining=test,
        reinclining_required=incline and not estimate,
        weighing_required=weigh,
        preliminary=bool(awaited),
        awaited=awaited,
        origin=_mass(light.origin),
        calculated=_mass(light.calculated),
        weighed=_mass(light.weighed) if light.weighed else None,
        at_weighing=reckoning.at_weighing,
        triggers=review.triggers,
        to_explain=review.to_explain,
        weighing_triggers=review.weighing_triggers,
        statements=review.statements,
        in_service=tuple(book.in_service(ship, keys, light.adopted)),
        clauses=book.clauses,
        form=book.form,
    )
    return Settled(result, cases)


def cited_together(clauses: Iterable[str]) -> Phrase:
    """Each stays a value of its own, so that the name of an appendix is translated."""
    named = {f"clause{number}": clause for number, clause in enumerate(clauses)}
    between = "; " if any("," in clause for clause in named.values()) else ", "
    return Phrase(between.join(f"{{{name}}}" for name in named), dict(named))


def _mass(weight: Weight) -> Mass:
    return Mass(weight.mass, *weight.centre)


def _test(reckoning: Reckoning, found: Scatter, judgement: Judgement) -> IncliningResult:
    """1.5.12, which is 1.5.10 in 2024: a poor test loses its probable error."""
    assert reckoning.at_test is not None
    accepted = judgement.accepted
    used = found.gm if accepted else max(found.gm - (found.probable_error or 0.0), 0.0)
    whole, light = map(_mass, reckoning.inclined(used))
    disagreements = []
    if reckoning.approved:
        approved = _mass(reckoning.approved)
        for name, alike in ALIKE.items():
            apart = abs(getattr(light, name) - getattr(approved, name))
            disagreements += [name] * (apart > alike * (approved.mass if name == "mass" else 1))
    return IncliningResult(
        gm=found.gm,
        accepted=accepted,
        probable_error=found.probable_error,
        factor=found.factor,
        gm_used=used,
        afloat=reckoning.at_test,
        readings=tuple(reckoning.readings),
        rejected=found.rejected,
        conditions=judgement.findings,
        as_inclined=whole,
        light=light,
        disagreements=tuple(disagreements),
        assessed=judgement.assessed,
    )


def _awaited(
    reckoning: Reckoning,
    test: Judgement | None,
    cited: Clauses,
    *,
    incline: bool,
    weigh: bool,
) -> Iterator[Phrase]:
    """What keeps the booklet preliminary."""
    if reckoning.keys.basis == "estimate":
        yield phrase("The light ship is a design estimate. She must be inclined (1.5.1).")
    elif incline:
        yield phrase("She must be inclined, and this booklet issued anew on the result (1.5.1).")
    elif weigh:
        yield phrase(
            "She need not be inclined, but must be weighed ({clause}).", clause=cited.weighing
        )
    if test and not reckoning.approved:
        conduct = [each for each in test.findings if each.id in test.conduct]
        if any(each.passed is None for each in conduct):
            yield phrase(
                "The conditions of the inclining test were not all recorded. Its result must be "
                "approved."
            )
        if clauses := dict.fromkeys(each.clause for each in conduct if each.passed is False):
            yield phrase(
                "The inclining test was not made as {clauses} requires. It must be repeated, or "
                "its result approved.",
                clauses=cited_together(clauses),
            )
