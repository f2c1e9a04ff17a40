"""The tables and the diagram for 4.3: floating docks."""

import math
from collections.abc import Iterator

from booklet.document.facts.formulas import written
from booklet.document.figures.canvas import GREY, INK, WIDTH, Canvas
from booklet.document.figures.curves import DASHES
from booklet.document.outline import Drawing
from booklet.document.table import Column, Row, Table, column, columns, figure, words
from booklet.document.vocabulary import coded
from booklet.quantities import Quantity
from booklet.reports.dock import DockReport, Permissible, Submersion
from booklet.results import Results
from booklet.text import Figure, Phrase, Words, phrase

__all__ = [
    "cranes",
    "critical",
    "flooding",
    "formulas",
    "gm_curves",
    "on_bridge",
    "on_form",
    "permissible",
    "ships",
    "submersions",
    "superseded",
    "trims_on_form",
    "wind",
]

SHIP_MASS = Quantity(phrase("Mass of the docked ship"), "P", "t", 0)
SHIP_KG = Quantity(phrase("KG of the docked ship above her keel, corrected"), "KG_s", "m", 2)
SHIP_DRAUGHT = Quantity(phrase("Draught of the docked ship afloat"), "d_s", "m", 2)
SAIL = Quantity(phrase("Area of her whole profile"), "A_s", "m²", 0, "down")
SAIL_CENTRE = Quantity(phrase("Its centre above her keel"), "z_s", "m", 2, "down")
LOAD = Quantity(phrase("Greatest load of the crane"), "Q", "t", 1)
STOWED = Quantity(phrase("Permissible heel, out of work"), "θ_0", "deg", 1, "down")
AT_WORK = Quantity(phrase("Permissible heel, at work"), "θ_1", "deg", 1, "down")
CRANE_TRIM = Quantity(phrase("Permissible angle of trim, at work"), "ψ_1", "deg", 1, "down")
ZONE = Quantity(phrase("Foot of the zone, above the waterline"), "h", "m", 0)
WIND = Quantity(phrase("Heeling moment in a gust"), "M_v", "kN·m", 0)
ARM = Quantity(phrase("Windage lever of the zone"), "z", "m", 2)
BALLAST = Quantity(phrase("Mass of the ballast"), "P_b", "t", 0)
LEVEL = Quantity(phrase("Mean level in the ballast tanks"), "h_b", "m", 2)
ON_BLOCKS = Quantity(phrase("Load on the blocks"), "R", "t", 0)
GUST_HEEL = Quantity(phrase("Heel in a gust"), "θ_v", "deg", 2)
KG_WORKING = Quantity(phrase("Permissible KG_s in the working condition"), "KG_s1", "m", 1, "down")
KG_SUNK = Quantity(phrase("Permissible KG_s in submersion or emersion"), "KG_s2", "m", 1, "down")
KG_BOTH = Quantity(phrase("Permissible KG_s: the lesser of the two"), "KG_smax", "m", 1, "down")

BLOCKS = phrase("Top of the keel blocks")

# For a ship that sails, with cargo, under section 2.
FOR_SHIPS = (
    *("bridge.rules", "general.seamanship", "general.shifting", "use.deck-cargo"),
    *("use.no-deck-cargo", "ballast.none", "ballast.weather", "ballast.deck-cargo"),
    *("ballast.slack", "limits.draught", "limits.least-draughts", "limits.bow"),
    *("limits.visibility", "limits.area", "weights.high", "weights.list", "weights.securing"),
    *("sea.resonance", "sea.following", "sea.no-icing", "sea.southern-icing", "manual.general"),
    *("manual.remedies", "manual.trim-remedies", "manual.own-tables", "light.correction"),
)


def _report(results: Results) -> DockReport:
    assert results.reports.dock is not None
    return results.reports.dock


def superseded(results: Results) -> tuple[str, ...]:
    """The bridge's diagram too: it would allow a KG at which she cannot submerge."""
    return *FOR_SHIPS, "lowest-allowable"


def ships(results: Results) -> Table:
    keys, sails = results.vessel.dock, _report(results).sails
    assert keys is not None
    rows = [
        Row(
            [
                ship.title,
                figure(SHIP_MASS, ship.mass),
                figure("lcg", ship.lcg),
                figure(SHIP_KG, ship.vcg),
                figure("waterline_length", ship.length),
                figure("breadth", ship.breadth),
                figure(SHIP_DRAUGHT, ship.draught),
                figure(SAIL, sails[ship.key][0]),
                figure(SAIL_CENTRE, sails[ship.key][1]),
            ]
        )
        for ship in keys.ships
    ]
    heads = columns(SHIP_MASS, "lcg", SHIP_KG, "waterline_length", "breadth", SHIP_DRAUGHT)
    heads = [words(phrase("Docked ship"), 2.5), *heads, *columns(SAIL, SAIL_CENTRE)]
    return Table("docked-ships", phrase("The ships that the dock is checked with"), heads, rows)


def cranes(results: Results) -> Table:
    keys = results.vessel.dock
    assert keys is not None
    rows = [
        Row(
            [
                coded(crane.id, crane.title),
                figure("mass", crane.mass),
                figure(LOAD, crane.load),
                figure(STOWED, crane.heel_stowed),
                figure(AT_WORK, crane.heel_working),
                figure(CRANE_TRIM, crane.trim_working),
            ]
        )
        for crane in keys.cranes
    ]
    heads = [words(phrase("Dock crane"), 3), *columns("mass", LOAD, STOWED, AT_WORK, CRANE_TRIM)]
    return Table("dock-cranes", phrase("The dock’s cranes"), heads, rows)


def wind(results: Results) -> Table:
    storm = _report(results).storm
    rows = []
    for zone in storm.zones:
        pressure = storm.pressure * zone.factor
        cells = [figure(ZONE, zone.bottom), figure("pressure", pressure)]
        cells += [figure("windage_area", zone.area), figure(ARM, zone.lever)]
        rows.append(Row([*cells, figure(WIND, 2 * pressure * zone.area * zone.lever / 1000)]))
    rows.append(Row([phrase("Total"), "", "", "", figure(WIND, storm.moment)], "total"))
    caption = phrase("The gust at the working draught, with the greatest windage")
    return Table("dock-wind", caption, columns(ZONE, "pressure", "windage_area", ARM, WIND), rows)


def _name(submersion: Submersion) -> Words:
    return submersion.name or phrase("No ship")


def submersions(results: Results) -> list[Table]:
    keel = results.vessel.dimensions.keel_thickness
    heads = columns("keel_draught", "displacement", BALLAST, LEVEL, ON_BLOCKS, "kg")
    heads += columns("free_surface_correction", "gm", WIND, GUST_HEEL)
    return [
        Table(
            f"submersion:{number}",
            phrase("Submersion and emersion: {name}", name=_name(each)),
            heads,
            [
                Row(
                    [
                        figure("keel_draught", stage.draught + keel),
                        figure("displacement", stage.displacement),
                        figure(BALLAST, stage.ballast),
                        figure(LEVEL, stage.level),
                        figure(ON_BLOCKS, stage.on_blocks),
                        figure("kg", stage.kg),
                        figure("free_surface_correction", stage.correction),
                        figure("gm", stage.gm),
                        figure(WIND, stage.wind),
                        figure(GUST_HEEL, stage.heel),
                    ],
                    "total" if stage in (each.tenderest, each.steepest) else "",
                )
                for stage in each.stages
            ],
        )
        for number, each in enumerate(_report(results).submersions)
    ]


def critical(results: Results) -> list[Phrase]:
    keel = results.vessel.dimensions.keel_thickness
    return [
        phrase(
            "{name}: the least GM is {gm} m, at a draught of {first} m; the greatest heel is "
            "{heel}°, at {second} m.",
            name=_name(each),
            gm=Figure(each.tenderest.gm, 2),
            first=Figure(each.tenderest.draught + keel, 2),
            heel=figure(GUST_HEEL, each.steepest.heel) or "–",
            second=Figure(each.steepest.draught + keel, 2),
        )
        for each in _report(results).submersions
    ]


def gm_curves(results: Results) -> Drawing:
    report, keel = _report(results), results.vessel.dimensions.keel_thickness

    def draw(canvas: Canvas) -> None:
        axes = canvas.graph("keel_draught", "gm", (13, 19, WIDTH - 22, canvas.height - 21))
        for number, each in enumerate(report.submersions):
            draughts, heights = zip(*((d + keel, gm) for d, gm in each.trace), strict=True)
            dashes, label = DASHES[number % len(DASHES)], canvas.say(_name(each))
            axes.plot(draughts, heights, color=INK, dashes=dashes, label=label)
            axes.plot(each.tenderest.draught + keel, each.tenderest.gm, "o", color=INK, ms=3.5)
        levels = (report.pontoon_deck, phrase("Pontoon deck")), (report.block_tops, BLOCKS)
        for (height, name), dashes in zip(levels, ((), (4, 2)), strict=True):
            axes.axvline(height + keel, color=GREY, dashes=dashes, label=canvas.say(name))
        # With the pontoon deck dry, GM is so large that it would flatten what matters.
        wet = [gm for s in report.submersions for d, gm in s.trace if d > report.pontoon_deck]
        axes.set_ylim(min([0.0, *wet]), 2 * max([1.0, *wet]))
        canvas.legend(axes, columns=3)

    return Drawing("dock-gm", phrase("GM in submersion and emersion, by draught"), 100, draw)


def _governing(results: Results) -> Iterator[tuple[Permissible, float | None]]:
    """No row allows more than a lighter one, so the next heavier is safe between two."""
    least = math.inf
    for row in _report(results).permissible:
        if row.working is None or row.submerging is None:
            yield row, None
        else:
            least = min(least, row.working, row.submerging)
            yield row, least


def flooding(results: Results) -> Words | None:
    """The least angle, in submersion too."""
    angles = (case.flooding_angle for case in results.floated if case.flooding_angle is not None)
    return figure("heel", min(angles, default=None))


def on_bridge(results: Results) -> Table:
    rows = [
        Row([figure(SHIP_MASS, row.mass), figure(KG_BOTH, least)])
        for row, least in _governing(results)
    ]
    heads = [
        Column(phrase("Mass of the ship, t, up to"), width=3),
        Column(phrase("Her corrected KG above her keel, m, at most"), width=3),
    ]
    return Table("bridge-docked-kg", phrase("The ships that she may dock"), heads, rows)


def permissible(results: Results) -> Table:
    rows = []
    for row, least in _governing(results):
        cells = [figure(SHIP_MASS, row.mass), figure(KG_WORKING, row.working)]
        rows.append(Row([*cells, figure(KG_SUNK, row.submerging), figure(KG_BOTH, least)]))
    heads = [column(each, 1.5) for each in (SHIP_MASS, KG_WORKING, KG_SUNK, KG_BOTH)]
    return Table("docked-kg", phrase("Permissible KG of the docked ship"), heads, rows)


def formulas(results: Results) -> Phrase:
    return written(
        "M_v = 2·Σ p_v·A_v·z / 1000;     θ_v ≈ 57.3·M_v / (9.81·Δ·GM);     tan θ = TCG / GM"
    )


def on_form(results: Results, case: str) -> dict[str, Words | None]:
    gust = _report(results).gusts[case]
    return {
        "pressure": figure("pressure", gust.pressure),
        "area": figure("windage_area", sum(zone.area for zone in gust.zones)),
        "moment": figure(WIND, gust.moment),
        "lever": Figure(gust.lever, 3),
    }


def trims_on_form(results: Results, case: str) -> dict[str, Words | None]:
    aft, fore = _report(results).trims[case]
    return {
        "aft": Figure(aft.moment, 0),
        "fore": Figure(fore.moment, 0),
        "height": Figure(aft.height, 1),
    }
