"""The tables of the heeled ship: allowable KG, and angles of flooding."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, lru_cache
from typing import NamedTuple

from booklet.analysis.assessor import Assessor
from booklet.analysis.jobs import Jobs
from booklet.analysis.parcel import her_rules
from booklet.analysis.regimes import Regime, Waterlines, regimes, waterlines
from booklet.analysis.search import Allowable, Known, Search
from booklet.results import AngleRow, Hydrostatics, LimitRow
from booklet.rules.check import tied
from booklet.rules.condition import Loading
from booklet.rules.methods.free_surfaces import Correction
from booklet.rules.service import PLAIN, Service
from booklet.rules.ship import Ship
from booklet.statics.form import SIDES, Form
from booklet.statics.weights import Weight

# She is heeled with one G, and the curves for others follow to first order. The angle of the
# maximum is sensitive to that, so a limit further off than this is sought again from nearby.
NEAR = 0.5  # m
BATCH = 3  # waterlines in a job: few, so that the processes end together

Shared = dict[tuple[Form, Weight], Known]  # by the regimes of one waterline
Batch = tuple[list[LimitRow], list[tuple[str, AngleRow]]]


class HeeledTables(NamedTuple):
    limits: list[LimitRow]
    angles: dict[str, list[AngleRow]]  # by service


def heeled_tables(
    jobs: Jobs, assessor: Assessor, every: list[Regime], trims: Sequence[float]
) -> Callable[[], HeeledTables]:
    """Starts the work. Call what this returns for the tables."""
    rows = [row for trim in trims for row in waterlines(assessor, trim, every)]
    light, least_draught = assessor.lightship, assessor.exposure.least_draught
    batches = [
        jobs.start(heeled, light, least_draught, rows[first : first + BATCH])
        for first in range(0, len(rows), BATCH)
    ]
    return cache(lambda: _gathered(jobs.finish(batches, "Allowable KG"), every, trims))


def _gathered(batches: list[Batch], every: list[Regime], trims: Sequence[float]) -> HeeledTables:
    """In the order of the regimes, then of the trims, then by displacement."""
    limits: list[LimitRow] = []
    angles: dict[str, list[AngleRow]] = {}
    for more_limits, more_angles in batches:
        limits += more_limits
        for service, row in more_angles:
            angles.setdefault(service, []).append(row)

    def place(row: LimitRow | AngleRow) -> tuple[int, float]:
        return trims.index(row.trim), row.displacement

    names = [regime.name for regime in every]
    limits.sort(key=lambda row: (names.index(row.regime), place(row)))
    return HeeledTables(limits, {name: sorted(own, key=place) for name, own in angles.items()})


@lru_cache(maxsize=1)
def _assessor(ship: Ship, light: Weight, least_draught: float) -> Assessor:
    """For all the jobs of a process: it keeps the layers of her windage."""
    return Assessor(ship, her_rules(ship), light, least_draught)


def heeled(ship: Ship, light: Weight, least_draught: float, batch: Waterlines) -> Batch:
    """Both tables together, so that she is heeled once at each waterline. The angles are by the
    name of each service that has a form of its own."""
    assessor = _assessor(ship, light, least_draught)
    every, limits, angles = regimes(ship, assessor.rules), [], []
    for upright, names in batch:
        services = dict.fromkeys([PLAIN, *(every[name].service for name in names)])
        angles += [
            (service.name, angle_row(assessor, upright, service))
            for service in services
            if service is PLAIN or ship.form_in(service) is not ship.form
        ]
        shared: Shared = {}
        limits += [limit_row(assessor, every[name], upright, shared) for name in names]
    return limits, angles


def limit_row(
    assessor: Assessor, regime: Regime, upright: Hydrostatics, shared: Shared
) -> LimitRow:
    loading, criteria = regime.loading(assessor, upright), assessor.rules.criteria(regime.situation)

    def search(start: Loading) -> Search:
        alike = not start.free_surfaces.moment
        return Search(start, shared.setdefault((start.form, start.weight), {}) if alike else None)

    allowable, nearer = search(loading).allowable(criteria, each=True), loading
    found = None if regime.service.costly else allowable.kg_max
    if found is not None and abs(found - loading.weight.centre[2]) > NEAR:
        gravity = loading.gravity_at(NEAR * round(found / NEAR))
        nearer = replace(loading, weight=Weight(upright.displacement, gravity))
        allowable = search(nearer).allowable(criteria, each=True)
    moment = regime.service.listing_moment(assessor.exposure.icing, iced=regime.iced)
    if moment and not loading.form.symmetric:  # she may list either way
        lcg, tcg, kg = nearer.weight.centre
        to_port = Weight(upright.displacement, (lcg, tcg - 2 * moment / upright.displacement, kg))
        listed = search(replace(nearer, weight=to_port)).allowable(criteria, each=True)
        allowable = Allowable(allowable.outcomes + listed.outcomes)
    for chapter in assessor.rules.paged.values():
        if liquids := chapter.shifting(loading):
            shifted = search(replace(nearer, free_surfaces=liquids)).allowable(criteria, each=True)
            allowable = Allowable(allowable.outcomes + shifted.outcomes)
    # The roll in 3.12.3 depends on the corrected KG, so the design combination is on board.
    design = sum(surface.moment for surface in assessor.ship.liquids.combination)
    return LimitRow(
        regime=regime.name,
        displacement=upright.displacement,
        draught=upright.draught,
        trim=upright.trim,
        kmt=upright.kmt,
        kg_max=allowable.kg_max,
        kg_min=Search(replace(loading, free_surfaces=Correction(given=design))).least(criteria),
        limiting=allowable.limiting,
        by_criterion=allowable.by_criterion,
        never_met=allowable.never_met,
        not_evaluated=allowable.not_evaluated,
        limiting_rules=allowable.limiting_rules,
        by_rules=allowable.by_rules,
    )


def angle_row(assessor: Assessor, upright: Hydrostatics, service: Service = PLAIN) -> AngleRow:
    loading = Regime(service, False).loading(assessor, upright)
    sides = [loading.heeling.toward(side, loading.weight.centre) for side in SIDES]
    by_opening = {
        key: _least([side.opening_angles[key] for side in sides]) for key in sides[0].opening_angles
    }
    flooding = _least([side.flooding_angle for side in sides])
    every = (*(assessor.ship.file.openings or ()), *service.opened)
    opened = [o.key for o in every if o.closure == "open"]
    return AngleRow(
        displacement=upright.displacement,
        draught=upright.draught,
        trim=upright.trim,
        flooding_angle=flooding,
        flooding_opening=next(
            (key for key in opened if flooding is not None and tied(by_opening.get(key), flooding)),
            None,
        ),
        deck_edge_angle=_least([side.deck_edge_angle for side in sides]),
        by_opening=by_opening,
    )


def _least(angles: Sequence[float | None]) -> float | None:
    return min((angle for angle in angles if angle is not None), default=None)
