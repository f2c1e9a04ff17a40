"""The tables of her windage and her ice."""

from collections.abc import Sequence

from booklet.analysis.assessor import Assessor
from booklet.analysis.regimes import Regime, waterlines
from booklet.language import translated
from booklet.results import Hydrostatics, IceRow, WindagePart, WindageRow
from booklet.rules.condition import Condition
from booklet.statics.windage import Lateral
from booklet.text import phrase


def windage_rows(assessor: Assessor, every: Sequence[Regime]) -> list[WindageRow]:
    """On an even keel, in each regime at sea."""
    return [
        row
        for regime in every
        if regime.situation.at_sea
        for upright, _ in waterlines(assessor, 0.0, [regime])
        if (row := windage_row(assessor, regime, upright))
    ]


def windage_row(assessor: Assessor, regime: Regime, upright: Hydrostatics) -> WindageRow | None:
    """None beyond her approved table of windage."""
    loading = regime.loading(assessor, upright)
    storm = assessor.rules.storm(assessor.rules.book, regime.situation)
    if (windage := storm.windage(loading)) is None:
        return None
    wind = storm.wind(Condition(loading).under(storm))
    return WindageRow(
        regime=regime.name,
        displacement=upright.displacement,
        draught=upright.draught,
        windage_area=windage.area,
        windage_centre=windage.centre,
        windage_lever=windage.lever,
        waterline_length=loading.waterline_length,
        pressure=wind.pressure if wind else None,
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
        for ice in regime.ice(assessor)
    ]
