"""3.2."""

import pytest
import yaml

from booklet.analysis.completeness import not_supplied
from booklet.cli.freezing import as_yaml
from booklet.errors import InputError
from tests.rules.bounds import assert_bound
from tests.rules.surveys import report_of, standard_cases
from tests.ships import SEA, Box, checks, rectangle, tank

# Each is 20 × 16 × 9 m, so 2880 m³.
HOLDS = [{"id": f"H{n}", "box": [20 * n, 20 * n + 20, -8, 8, 1, 10]} for n in (1, 2, 3)]
DEADWEIGHT = SEA * 2000 * 3
TRAILERS = {"id": "T", "count": 20, "mass": 30, "lcg": 50, "deck": 1, "centre": 2, "hold": "H2"}
CARS = {"id": "C", "count": 50, "mass": 1.5, "lcg": 50, "deck": 10, "centre": 0.6}
CARS["outline"] = rectangle(30, 70, 10, 11.5)


def carrier(folder, kind="dry-cargo", **keys):
    given = {"summer": 4, "ship": {"type": kind}, "standard_cases": True, "holds": HOLDS}
    return Box(folder, **given | keys)


def plans(box):
    return {plan.id: plan for plan in box.analysis().generated_cases()}


def one(box, key):
    return box.analysis().verdict([key]).cases[0]


@pytest.mark.parametrize(("gm", "passed"), [(0.2001, True), (0.1999, False)])
def test_gm_of_a_loaded_ro_ro(tmp_path, gm, passed):
    box = Box(tmp_path, ship={"type": "ro-ro"})
    found = checks(box.case(5, box.km(5) - gm))
    assert (found["gm_ro_ro"].limit, found["gm_ro_ro"].passed) == (0.2, passed)
    assert found["gm"].passed


@pytest.mark.parametrize(
    ("kind", "keys"),
    [("ro-ro", {"purpose": "ballast"}), ("ro-ro", {"iced": True}), ("dry-cargo", {})],
)
def test_only_a_ro_ro_with_cargo_and_no_ice_needs_020(tmp_path, kind, keys):
    box = Box(tmp_path, ship={"type": kind, "icing": "full"})
    assert "gm_ro_ro" not in checks(box.case(5, 7, **keys))


def test_the_code_has_no_gm_for_a_ro_ro(tmp_path):
    assert "gm_ro_ro" not in checks(
        Box(tmp_path, rules="imo-2008", ship={"type": "ro-ro"}).case(5, 7)
    )


@pytest.mark.parametrize(
    ("rules", "ballasted"),
    [
        ("rs-2018", True),
        ("rs-2024", False),
        ("imo-2008", False),
        (["rs-2018", "imo-2008"], True),
        (["rs-2018", "rs-2024"], False),
    ],
)
def test_deck_cargo_sails_without_ballast_since_2024(tmp_path, rules, ballasted):
    stow = {"id": "D", "mass": 200, "lcg": 80, "vcg": 11, "outline": rectangle(75, 85, 10, 12)}
    aft = tank("APT", "ballast", [0, 4, -5, 5, 0, 4])
    keys = {"deck_cargo": [stow], "tanks": [aft], "operating_limits": {"trim": [-0.5, 0.1]}}
    case = one(carrier(tmp_path, rules=rules, **keys), "deck-cargo-100")
    assert any(load.id == "APT" and load.mass for load in case.loads) == ballasted
    assert checks(case)["trim"].passed == ballasted


@pytest.mark.parametrize(("filling", "inertia"), [(50, 20 * 16**3 / 12), (100, 0)])
def test_ballast_in_a_hold_counts_as_it_is_filled(tmp_path, filling, inertia):
    box = carrier(tmp_path, dry_cargo={"ballast_holds": {"H2": f"{filling}%"}})
    case, water = one(box, "ballast-holds-10"), SEA * 28.8 * filling
    kg = (2050 * 5 + water * (1 + 0.09 * filling / 2)) / (2050 + water)
    assert (case.displacement, case.kg) == pytest.approx((2050 + water, kg))
    assert case.free_surface_moment == pytest.approx(SEA * inertia)
    assert (case.purpose, case.clause) == ("ballast", "3.2.2")


def test_heavy_grain_leaves_the_middle_hold_slack_and_light_grain_fills_all(tmp_path):
    found = plans(carrier(tmp_path, dry_cargo={"grain": {"stowage_factors": [1.25, 1.5]}}))
    middle = DEADWEIGHT - 2 * 2304
    expected = [2304, 5.5, middle, 1 + middle * 1.25 / 320 / 2, 2304, 5.5]
    for key, figures in (("grain-125-10", expected), ("grain-150-100", [1920, 5.5] * 3)):
        stowed = [each for item in found[key].items for each in (item.mass, item.vcg)]
        assert stowed == pytest.approx(figures)


def test_a_hold_takes_no_more_grain_than_its_floor_bears(tmp_path):
    holds = [HOLDS[0] | {"load": 5}, HOLDS[1]]
    box = carrier(tmp_path, holds=holds, dry_cargo={"grain": {"stowage_factors": [1.25]}})
    assert standard_cases(box)["grain-125-100"].cargo.most == pytest.approx(5 * 320 + 2304)


def test_the_slack_holds_may_be_named(tmp_path):
    grain = {"stowage_factors": [1.25], "slack": ["H1", "H3"]}
    items = plans(carrier(tmp_path, dry_cargo={"grain": grain}))["grain-125-100"].items
    end = (DEADWEIGHT - 2304) / 2
    assert [item.mass for item in items] == pytest.approx([end, 2304, end])


@pytest.mark.parametrize("booklet", [None, "Grain booklet 7"])
def test_the_grain_code_never_looks_passed(tmp_path, booklet):
    grain = {"stowage_factors": [1.5]} | ({"booklet": booklet} if booklet else {})
    keys = {"rules": "imo-2008", "lightship": {"mass": 7000}, "dry_cargo": {"grain": grain}}
    verdict = carrier(tmp_path, **keys).analysis().verdict()
    case = next(case for case in verdict.cases if case.id == "grain-150-100")
    assert "shift not assessed" in case.name.en
    assert not [check for check in case.checks if check.clause == "A 3.4"]
    assert ["A 3.4" in str(words) for words in verdict.not_evaluated] == [True] * (not booklet)
    assert verdict.complies == bool(booklet)


def test_a_ro_ro_carries_her_vehicles(tmp_path):
    inside = one(carrier(tmp_path, "ro-ro", dry_cargo={"vehicles": [TRAILERS]}), "vehicles-10")
    assert (inside.displacement, inside.kg) == pytest.approx((2650, (2050 * 5 + 600 * 3) / 2650))
    assert (inside.regime, checks(inside)["gm_ro_ro"].passed) == ("plain", True)

    both = one(carrier(tmp_path, "ro-ro", dry_cargo={"vehicles": [TRAILERS, CARS]}), "vehicles-10")
    assert both.kg == pytest.approx((2050 * 5 + 600 * 3 + 75 * 10.6) / 2725)
    assert both.weather.windage_area == pytest.approx(100 * (10 - 2725 / 2050) + 40 * 1.5)
    assert both.regime == "vehicles"


def laden_in_every_way(folder, **keys):
    own = {"vehicles": [TRAILERS, CARS], "ballast_holds": {"H2": 50}}
    return carrier(folder, "ro-ro", dry_cargo=own | {"grain": {"stowage_factors": [1.25]}}, **keys)


def test_each_load_has_a_departure_and_an_arrival(tmp_path):
    stow = {"id": "D", "mass": 200, "lcg": 80, "vcg": 11, "outline": rectangle(75, 85, 10, 12)}
    found = standard_cases(laden_in_every_way(tmp_path, deck_cargo=[stow]))
    assert found.pop("loaded-50").clause == "App. 1, 3.5.2"
    loads = "loaded", "ballast", "ballast-holds", "deck-cargo", "vehicles", "grain-125"
    assert list(found) == [f"{load}-{stores}" for load in loads for stores in (100, 10)]


def test_her_pages_give_the_grain_the_ballast_and_the_windage_of_the_vehicles(tmp_path):
    grain = {"name": "Grain", "mass": 1152, "lcg": 30, "vcg": 3.25, "hold": "H1"}
    box = laden_in_every_way(tmp_path, standard_cases=False)
    report = report_of(box.analysis({"id": "grain-125-own", "items": [grain]}), "dry_cargo")
    assert report.grain[0].fillings == pytest.approx({"H1": 50, "H2": 0, "H3": 0})
    assert report.ballast_holds[0].mass == pytest.approx(SEA * 1440)
    assert report.vehicle_windage == pytest.approx((40 * 1.5, 10.75))


def test_frozen_cases_give_the_same_figures(tmp_path):
    box = laden_in_every_way(tmp_path)
    analysis, ids = box.analysis(), ["ballast-holds-10", "vehicles-10", "grain-125-10"]
    frozen = yaml.safe_load(as_yaml(analysis.generated_cases()))["cases"]
    before = analysis.verdict(ids).cases
    box.file["standard_cases"] = False
    for new, old in zip(box.analysis(*frozen).verdict(ids).cases, before, strict=True):
        assert (new.regime, new.purpose) == (old.regime, old.purpose)
        assert (new.displacement, new.gm) == pytest.approx((old.displacement, old.gm))


@pytest.mark.parametrize(
    ("kind", "length", "rules", "asked"),
    [
        ("bulk-carrier", 149.9, "rs-2018", True),
        ("bulk-carrier", 150, "rs-2018", False),
        ("bulk-carrier", 149.9, "imo-2008", False),
        ("dry-cargo", 149.9, "rs-2018", False),
    ],
)
def test_a_small_bulk_carrier_needs_an_instrument(tmp_path, kind, length, rules, asked):
    chapters = Box(tmp_path, length, rules=rules, ship={"type": kind}).analysis().rules.chapters
    missing = [key for chapter in chapters for key in chapter.not_supplied()]
    assert ("ship.stability_program" in missing) == asked


@pytest.mark.parametrize(
    ("kind", "own", "message"),
    [
        ("dry-cargo", {"ballast_holds": {"H4": 100}}, "no hold `H4`"),
        ("dry-cargo", {"ballast_holds": {"H2": 0}}, "no ballast"),
        ("dry-cargo", {"grain": {"stowage_factors": [45]}}, "m³/t"),
        ("dry-cargo", {"grain": {"stowage_factors": [1.25], "slack": ["H4"]}}, "no hold `H4`"),
        ("dry-cargo", {"vehicles": [TRAILERS]}, "add ro-ro"),
        ("ro-ro", {"vehicles": [TRAILERS | {"hold": "H4"}]}, "no hold `H4`"),
        ("ro-ro", {"vehicles": [TRAILERS | {"lcg": 0}]}, "from x = 40 to 60"),
        ("ro-ro", {"vehicles": [TRAILERS | {"tcg": 30}]}, "beyond her side"),
        ("ro-ro", {"vehicles": [TRAILERS | {"breadth": 5}]}, "only for the ice"),
        ("ro-ro", {"vehicles": [CARS | {"deck": 2}]}, "too low for their `outline`"),
        ("ro-ro", {"vehicles": [CARS | {"hold": "H2"}]}, "either `hold`"),
    ],
)
def test_refusals(tmp_path, kind, own, message):
    with pytest.raises(InputError, match=message) as refusal:
        plans(carrier(tmp_path, kind, dry_cargo=own))
    assert len(refusal.value.problems) == 1


@pytest.mark.parametrize(
    ("vehicles", "key", "accepted", "refused", "message"),
    [
        (TRAILERS, "mass", 1024, 1026, "tonnes of one vehicle"),  # her box displaces 20,500 t
        (TRAILERS, "deck", 0.901, 0.899, "too low for the hold"),
        (TRAILERS, "centre", 9, 9.01, "above the top of the hold"),
        (CARS, "centre", 1.5, 1.51, "`centre` from that deck"),
        (CARS, "lcg", 70, 70.1, "from x = 30 to 70"),
        (CARS, "breadth", 23.9, 24.1, "beyond her side"),
    ],
)
def test_the_bounds_of_her_vehicles(tmp_path, vehicles, key, accepted, refused, message):
    def box(value):
        return carrier(tmp_path, "ro-ro", dry_cargo={"vehicles": [vehicles | {key: value}]})

    assert_bound(box, accepted, refused, message)


def test_two_grains_differ_by_a_hundredth(tmp_path):
    def box(factor):
        return carrier(tmp_path, dry_cargo={"grain": {"stowage_factors": [1.246, factor]}})

    assert_bound(box, 1.256, 1.254, "two are the same")


def test_only_a_slack_hold_needs_its_free_surface(tmp_path):
    (tmp_path / "H.csv").write_text("level,volume,lcg,tcg,vcg\n0,0,50,0,1\n9,2880,50,0,5.5\n")

    def box(filling):
        holds = [{"id": "H", "calibration": "H.csv"}]
        return carrier(tmp_path, holds=holds, dry_cargo={"ballast_holds": {"H": filling}})

    assert_bound(box, 100, 99.9, "the free surface of this hold is unknown")


def test_a_bulk_carrier_cannot_deny_her_cargo(tmp_path):
    with pytest.raises(InputError, match=r"ship\.bulk_cargo"):
        plans(carrier(tmp_path, ship={"type": "bulk-carrier", "bulk_cargo": False}))


def test_no_case_carries_the_vehicles_of_the_open_deck_without_their_windage(tmp_path):
    case = {"id": "own", "items": [{"id": "C", "mass": 75, "lcg": 50, "vcg": 10.6}]}
    with pytest.raises(InputError, match="give it `regime: vehicles`"):
        carrier(tmp_path, "ro-ro", dry_cargo={"vehicles": [CARS]}).cases(case)


@pytest.mark.parametrize(("vehicles", "on_deck"), [(TRAILERS, False), (CARS, True)])
def test_what_a_ro_ro_must_supply(tmp_path, vehicles, on_deck):
    analysis = carrier(tmp_path, "ro-ro", dry_cargo={"vehicles": [vehicles]}).analysis()
    own = [key for chapter in analysis.rules.chapters for key in chapter.not_supplied()]
    assert own == ["document.attachments (kind: vehicles)"]
    general = not_supplied(analysis.ship.file, analysis.rules.services.values())
    for key in ("deck_cargo_top", "deck_load"):
        assert (f"operating_limits.{key}" in general) == on_deck


@pytest.mark.parametrize(("kind", "asked"), [("vehicles", False), ("drawing", True)])
def test_only_a_plan_of_her_vehicles_stands_for_one(tmp_path, kind, asked):
    (tmp_path / "plan.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
    )
    document = {"attachments": [{"file": "plan.svg", "title": "Plan", "kind": kind}]}
    chapter = (
        Box(tmp_path, ship={"type": "ro-ro"}, document=document).analysis().rules.paged["dry_cargo"]
    )
    assert bool(list(chapter.not_supplied())) is asked
