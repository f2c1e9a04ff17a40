"""What the tests of cranes, tugs and anchor handlers share: her checks, her report and her
refusals, each without the search for an allowable KG."""

import booklet
from booklet.analysis.case_results import check_result
from booklet.errors import InputError
from booklet.rules.choice import rules_for
from booklet.rules.ship import Ship
from tests.rules.surveys import report_of


def surveyed(box, *cases):
    return box.analysis(*cases).survey


def checked(box, case):
    """Its checks by id."""
    survey = surveyed(box, case)
    condition = survey.conditions[case["id"]]
    found = ((each, each.test(condition)) for each in survey.criteria(condition.loading.situation))
    return {each.id: check_result(each, check) for each, check in found if check}


def reported(chapter, box, *cases):
    return report_of(box.analysis(*cases), chapter)


def refusal(box):
    """All that is said against her file: empty if it is accepted."""
    try:
        rules_for(Ship(booklet.load(box.write())))
    except InputError as error:
        return "\n".join(f"{each.key}: {each.message}" for each in error.problems)
    return ""


def bounded(ship, accepted, beyond, said):
    """`ship` makes her with a figure, which is accepted, and then just too far."""
    within, outside = refusal(ship(accepted)), refusal(ship(beyond))
    assert not within, within
    assert said in outside, outside
