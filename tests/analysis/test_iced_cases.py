"""2.4.1: which cases are repeated with ice."""

import pytest

from tests.ships import Box


@pytest.fixture
def box(tmp_path):
    return Box(tmp_path, ship={"icing": "full"})


def test_the_worst_is_the_one_with_the_least_margin_and_not_the_least_gm(box):
    cases = [box.loaded(4, 8.9, id="light"), box.loaded(7, 5.9, id="deep"), box.loaded(6, 7.1)]
    every = box.cases(*cases, *({"id": case["id"] + "-ice"} for case in cases))
    iced = [case for case in every.values() if case.iced]
    worst = min(iced, key=lambda case: case.kg_max - case.kg_corrected)
    assert len(iced) == 3
    assert worst.id != min(iced, key=lambda case: case.gm).id
    assert [key for key, case in box.cases(*cases).items() if case.iced] == [worst.id]


def test_an_iced_case_follows_its_own_with_the_same_loads(box):
    cases = box.cases(box.loaded(5, 7.5, id="tender"), box.loaded(5, 5, id="stiff"))
    assert list(cases) == ["tender", "tender-ice", "stiff"]
    assert cases["tender-ice"].loads[:-2] == cases["tender"].loads
    assert cases["tender-ice"].displacement == pytest.approx(10_250 + 60 + 7.5)
    assert cases["tender-ice"].name.en == "tender, iced"


@pytest.mark.parametrize("named", [[], [{"id": "safe-ice"}]])
def test_every_case_that_fails_when_iced_is_shown(box, named):
    limits = {draught: box.case(draught, 5).kg_max for draught in (5, 6)}
    marginal = [box.loaded(d, kg - 0.001, id=f"at-{d}") for d, kg in limits.items()]
    cases = box.cases(*marginal, box.loaded(5, 5, id="safe"), *named)
    assert [key for key, case in cases.items() if not case.complies] == ["at-5-ice", "at-6-ice"]


def test_no_case_of_the_designers_is_dropped(box):
    cases = box.cases(box.loaded(5, 6, id="a"), {"id": "a-ice"}, box.loaded(4, 6, id="a-ice-ice"))
    assert list(cases) == ["a", "a-ice", "a-ice-ice"]


def test_one_case_may_be_asked_for(box):
    analysis = box.analysis(box.loaded(5, 7))
    assert [case.id for case in analysis.verdict(["case-ice"]).cases] == ["case-ice"]
