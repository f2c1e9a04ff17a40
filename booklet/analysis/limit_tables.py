"""The tables of the heeled ship: allowable KG, angles of flooding, and her windage and ice."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from booklet.analysis.assessor import Assessor
from booklet.analysis.search import Known, Search
from booklet.language import translated
from booklet.results import AngleRow, Hydrostatics, IceRow, LimitRow, WindagePart, WindageRow
from booklet.rules.choice import rules_for
from booklet.rules.condition import Loading
from booklet.rules.methods.free_surfaces import Correction
from booklet.rules.methods.icing import Ice
from booklet.rules.ship import Ship
from booklet.statics.form import SIDES
from booklet.statics.weights import Weight, total
from booklet.statics.windage import Lateral
from booklet.text import phrase
from booklet.vessel.schema import Item

# She is heeled with one G, and the curves for others follow to first order. The angle of the
# maximum is sensitive to that, so a limit further off than this is sought again from nearby.
NEAR = 0.5  # m


@dataclass(frozen=True)
class Regime:
    """A way of sailing that has its own allowable KG."""

    name: str
    iced: bool
    deck_cargo: tuple[Item, ...] = ()


def regimes(ship: Ship) -> list[Regime]:
    cargo = ship.file.deck_cargo
    every = [Regime("plain", False), Regime("ice", True)]
    if cargo:
        every += [Regime("deck-cargo", False, cargo), Regime("deck-cargo-ice", True, cargo)]
    return [regime for regime in every if ship.ices or not regime.iced]


def ice_in(assessor: Assessor, regime: Regime) -> list[Ice]:
    return assessor.exposure.icing.on(regime.deck_cargo) if regime.iced else []


def _table_loading(assessor: Assessor, regime: Regime, upright: Hydrostatics) -> Loading:
    """Upright at the table's trim. With no free surfaces, its KG is the corrected one."""
    dimensions = assessor.ship.dimensions
    gravity = upright.above_buoyancy(dimensions.summer_draught, dimensions.lpp)
    return Loading(
        assessor.ship,
        assessor.exposure,
        Weight(upright.displacement, gravity),
        upright,
        deck_cargo=regime.deck_cargo,
        ice=total(ice.weight for ice in ice_in(assessor, regime)) if regime.iced else None,
    )


def overloaded(assessor: Assessor, regime: Regime, loaded: Hydrostatics) -> list[Hydrostatics]:
    """The row by which a table with ice goes beyond the load line."""
    form = assessor.ship.form
    displacement = loaded.displacement + sum(ice.weight.mass for ice in ice_in(assessor, regime))
    heaviest = min(form.greatest_displacement, form.displacement_range(loaded.trim)[1])
    if not regime.iced or displacement >= heaviest:
        return []
    return form.at_displacements([displacement], loaded.trim)


def heeled(
    ship: Ship, least_draught: float, waterlines: Sequence[tuple[Hydrostatics, list[Regime]]]
) -> tuple[list[LimitRow], list[AngleRow]]:
    """Both tables together, so that she is heeled once at each waterline."""
    assessor, limits, angles = Assessor(ship, rules_for(ship), least_draught), [], []
    for upright, reaching in waterlines:
        angles.append(angle_row(assessor, upright))
        known: dict[Weight, Known] = {}
        limits += [limit_row(assessor, regime, upright, known) for regime in reaching]
    return limits, angles


def limit_row(
    assessor: Assessor, regime: Regime, upright: Hydrostatics, known: dict[Weight, Known]
) -> LimitRow:
    """`known` is shared by the regimes of this waterline."""
    loading, criteria = _table_loading(assessor, regime, upright), assessor.rules.ship_type.criteria
    allowable = Search(loading, known.setdefault(loading.weight, {})).allowable(criteria, each=True)
    if allowable.kg_max is not None and abs(allowable.kg_max - loading.weight.centre[2]) > NEAR:
        gravity = loading.gravity_at(NEAR * round(allowable.kg_max / NEAR))
        nearer = replace(loading, weight=Weight(upright.displacement, gravity))
        allowable = Search(nearer, known.setdefault(nearer.weight, {})).allowable(
            criteria, each=True
        )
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
    )


def angle_row(assessor: Assessor, upright: Hydrostatics) -> AngleRow:
    loading = _table_loading(assessor, Regime("plain", False), upright)
    sides = [loading.heeling.toward(side, loading.weight.centre) for side in SIDES]
    by_opening = {
        key: _least([side.opening_angles[key] for side in sides]) for key in sides[0].opening_angles
    }
    flooding = _least([side.flooding_angle for side in sides])
    opened = [o.key for o in assessor.ship.file.openings or () if o.closure == "open"]
    return AngleRow(
        displacement=upright.displacement,
        draught=upright.draught,
        trim=upright.trim,
        flooding_angle=flooding,
        flooding_opening=next(
            (key for key in opened if flooding == by_opening.get(key) is not None), None
        ),
        deck_edge_angle=_least([side.deck_edge_angle for side in sides]),
        by_opening=by_opening,
    )


def _least(angles: Sequence[float | None]) -> float | None:
    return min((angle for angle in angles if angle is not None), default=None)


def windage_row(assessor: Assessor, regime: Regime, upright: Hydrostatics) -> WindageRow | None:
    """None beyond her approved table of windage."""
    loading = _table_loading(assessor, regime, upright)
    if loading.windage is None:
        return None
    return WindageRow(
        regime=regime.name,
        displacement=upright.displacement,
        draught=upright.draught,
        windage_area=loading.windage.area,
        windage_centre=loading.windage.centre,
        windage_lever=loading.windage.lever,
        waterline_length=loading.waterline_length,
    )


def windage_parts(assessor: Assessor) -> list[WindagePart]:
    """At the least draught. Those that she does not have are left out."""
    sail, ship = assessor.exposure.sail, assessor.ship
    bare, allowance = sail.lateral(sail.least, (), iced=False), sail.allowance(iced=False)
    parts = [
        ("surfaces", phrase("Hull, superstructures and other surfaces"), bare + -allowance),
        ("allowance", phrase("Allowance for small objects"), allowance),
        (
            "allowance-ice",
            phrase("The same, iced"),
            sail.allowance(iced=True) if ship.ices else Lateral(),
        ),
        (
            "deck-cargo",
            phrase("Deck cargo"),
            sail.lateral(sail.least, ship.file.deck_cargo, iced=False) + -bare,
        ),
    ]
    return [
        WindagePart(key, name, part.area, part.z) for key, name, part in parts if part.area > 1e-6
    ]


def ice_rows(assessor: Assessor, regime: Regime) -> list[IceRow]:
    return [
        IceRow(
            regime.name,
            translated(ice.name),
            ice.area,
            ice.load,
            ice.weight.mass,
            *ice.weight.centre,
        )
        for ice in ice_in(assessor, regime)
    ]
