"""1.5: when a unit is inclined, and when a weighing will do."""

from dataclasses import replace

from booklet.rules import rs2018, rs2024
from booklet.rules.condition import Condition
from booklet.rules.findings import (
    Clauses,
    Failures,
    Finding,
    LightshipRules,
    Margins,
    Review,
    abeam,
)
from booklet.rules.methods.lightship import Carried
from booklet.rules.modu2022 import inclining
from booklet.rules.modu2022.axes import SCAN, axes
from booklet.rules.modu2022.modes import Mode, unit_of
from booklet.rules.modu2022.unit_types import on_columns, ship_shaped
from booklet.rules.rs2018.alterations import weighed_departures
from booklet.rules.ship import Ship
from booklet.statics.weights import Weight
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.lightship_keys import Lightship

SHARE = 0.01  # of 1.5.2.1 and of 1.5.7

HIGHER_VCG = phrase(
    "Changes add up from the inclining test. Without a new one, her VCG is the higher of the "
    "inclined and the calculated one."
)
TOO_LARGE = phrase(
    "She is too large to be inclined, and her VCG is the design’s. This holds only with the "
    "Administration’s agreement, on a comparison with similar units (1.5.2.2)."
)
AGREED = phrase("A unit of a series is spared her inclining only if the Administration agrees.")
BY_ANALOGY = phrase(
    "The Rules limit the result of a weighing only for column-stabilised units. Their limit is "
    "applied to her too."
)
AS_A_SHIP = phrase(
    "She has a ship’s hull, so her test is judged by the rules for ships (Appendix 2), and the "
    "clauses cited for it are theirs."
)


def review(
    ship: Ship, keys: Lightship, light: Carried, margins: Margins | None, failures: Failures
) -> Review:
    if keys.basis == "sister":
        triggers = (*_in_series(ship, keys, light), _rise(ship, keys, light, margins))
        return Review(triggers, statements=(AGREED, HIGHER_VCG))
    said = [TOO_LARGE] if keys.basis == "exempt" else [HIGHER_VCG] * bool(keys.changes)
    said += [AS_A_SHIP] * bool(keys.inclining and ship_shaped(ship))
    if light.weighed is None:
        return Review(statements=tuple(said))
    unexplained = abs(light.weighed.mass - light.calculated.mass)
    title = phrase("Her mass as weighed, against that calculated")
    found = Finding("weighed_mass", "1.5.7.1", title, "t", unexplained, "at most", _allowed(ship))
    said += [BY_ANALOGY] * (not on_columns(ship))
    return Review((found.judged(),), statements=tuple(said))


def _in_series(ship: Ship, keys: Lightship, light: Carried) -> list[Finding]:
    """1.5.2.1, which only a weighing can show."""
    if light.weighed is None or keys.weighing is None:
        return []
    limits = ("1.5.2.1", SHARE * light.origin.mass), ("1.5.2.1", SHARE * ship.length)
    found = keys.weighing.tcg is not None or keys.weighing.heel is not None
    across = Finding(
        "weighed_tcg",
        "1.5.2.1",
        phrase("Shift of her TCG, as weighed"),
        "m",
        abs(light.weighed.centre[1] - light.origin.centre[1]) if found else None,
        "at most",
        SHARE * ship.dimensions.breadth,
        note=None if found else phrase("Give `tcg` or `heel` in `lightship.weighing`."),
    )
    return [*weighed_departures(light, limits), across.judged()]


def _rise(ship: Ship, keys: Lightship, light: Carried, margins: Margins | None) -> Finding:
    """1.5.3.3. Its limit is never negative, so a VCG that has not risen needs no figures."""
    assert ship.reckoning is not None
    assert keys.sister is not None
    rise, tested = light.calculated.centre[2] - light.origin.centre[2], ship.reckoning.at_test
    displacement = tested.displacement if tested else keys.sister.test_displacement
    limit, note = (0.0 if rise <= 0 else None), None
    if margins and displacement:
        limit = max(0.05 * margins.gm.displacement * margins.gm.value / displacement, 0.0)
    elif limit is None and not displacement:
        note = phrase(
            "It was not recorded: give `{key}`.", key="lightship.sister.test_displacement"
        )
    title = phrase("Rise of her VCG")
    return Finding("vcg", "1.5.3.3", title, "m", rise, "at most", limit, note=note).judged()


def in_service(ship: Ship, keys: Lightship, light: Weight) -> list[Phrase]:
    """1.3.2.4 and 1.5.7."""
    always = phrase(
        "At each renewal survey, and after a repair or a modernisation, the changes to her light "
        "mass are established, to find whether this booklet still holds (1.3.2.4)."
    )
    surveys = phrase(
        "At her first renewal survey she must be weighed or inclined. If her light mass then "
        "differs from that calculated by more than {mass} t, which is 1 % of her operating "
        "displacement, she must be inclined, or the difference placed at an undoubtedly higher "
        "centre of gravity with the Administration’s approval (1.5.7.1). If her log of changes "
        "proves effective, later checks may compare her calculated and measured draughts, within "
        "the same limit (1.5.7.2).",
        mass=Figure(_allowed(ship), 1),
    )
    return [always, *[surveys] * on_columns(ship)]


def _allowed(ship: Ship) -> float:
    """1.5.7. With no operating draught of her own, she operates at her load line."""
    mode = unit_of(ship).operating
    draught = (mode.draught if mode else None) or ship.dimensions.summer_draught
    (operating,) = ship.form.at_draughts([draught], 0.0)
    return SHARE * operating.displacement


def about_any_axis(condition: Condition) -> tuple[float, float]:
    """Her least GM, and the least of her greatest levers."""
    if not isinstance(condition.loading.service, Mode):
        return abeam(condition)
    own = axes(condition)
    return own.least_gm[1], min(each.peak[1] if each.peak else 0.0 for each in own.around(SCAN))


def _for_her_hull(ship: Ship) -> LightshipRules:
    """Appendix 2 leaves the test of a ship's hull to 1.5 of the rules for ships."""
    if not ship_shaped(ship):
        return LIGHTSHIP
    ships = (rs2024 if rs2024.BOOK.name in ship.file.books else rs2018).BOOK.lightship
    cited = replace(ships.clauses, weighing=LIGHTSHIP.clauses.weighing)
    return replace(LIGHTSHIP, scatter=ships.scatter, judge=ships.judge, clauses=cited, form="test")


LIGHTSHIP = LightshipRules(
    scatter=inclining.scatter,
    judge=inclining.judge,
    review=review,
    in_service=in_service,
    clauses=Clauses(inclining.QUALITY, inclining.QUALITY, weighing="1.3.2.4, 1.5.2"),
    uninclined=1.0,
    form="protocol",
    in_hand=about_any_axis,
    for_her=_for_her_hull,
)
