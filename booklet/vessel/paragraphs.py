"""The ids of the booklet's paragraphs, in its order. A test holds them to the templates."""

from typing import Literal

from booklet.vessel.kinds import (
    containers,
    dry_cargo,
    fire_monitors,
    fishing,
    passage,
    passenger,
    river_sea,
    small,
    special_purpose,
    supply,
    tanker,
    timber,
)

# fmt: off
ParagraphId = Literal[
    "bridge.rules", "familiarization", "lightship.basis",
    "lightship.in-service", "lightship.roll", "lightship.solid-ballast",
    "general.purpose", "general.rules", "general.tables",
    "general.seamanship", "general.shifting", "general.owner",

    "criteria.list", "criteria.weather", "criteria.books",
    "criteria.limiting", "use.axes", "use.signs", "use.trims", "use.ranges",
    "use.deck-cargo", "use.no-deck-cargo", "use.accuracy", "light.afloat", "light.correction",
    "light.bulk", "stores.order", "stores.effect", "ballast.voyage", "ballast.none",
    "ballast.weather", "ballast.deck-cargo", "ballast.slack", "limits.draught", "limits.kg",
    "limits.strength", "limits.least-draughts", "limits.bow", "limits.visibility", "limits.holds",
    "limits.bulk", "limits.anti-roll", "limits.anti-heeling", "limits.acceleration", "limits.own",
    "limits.area", "limits.damage", "limits.cross-flooding",
    "weights.high", "weights.list", "weights.securing",
    "closures.list", "emergency.keels", "emergency.fire", "emergency.hold", "sea.resonance",
    "sea.following", "sea.icing", "sea.half-icing", "sea.no-icing", "sea.southern-icing",
    "sea.draught-changes", "conditions.general",
    "manual.computer", "manual.general", "manual.masses", "manual.icing", "manual.free-surfaces",
    "manual.comparison", "manual.remedies", "manual.estimate", "manual.trim", "manual.marks",
    "manual.trim-remedies", "manual.curve", "manual.own-tables",
    "manual.weather", "manual.wind", "manual.stow",
    "manual.roll",
    "manual.areas", "manual.acceleration", "manual.heel", "manual.example", "manual.shift",
    "plan.frames", "tanks.general", "hydrostatics.general", "draughts.diagram", "draughts.marks",
    "cross-curves.general", "cross-curves.cargo",
    "control.kg-max", "control.kg-min", "flooding.tabulated",
    "flooding.general", "flooding.none",
    "free-surfaces.general", "free-surfaces.shift", "free-surfaces.inertia", "wind.allowance",
    "wind.detailed", "reference.methods", "reference.curves", "test.method",
    passenger.ParagraphId,
    dry_cargo.ParagraphId,
    timber.ParagraphId,
    tanker.ParagraphId,
    fishing.ParagraphId,
    special_purpose.ParagraphId,
    small.ParagraphId,
    containers.ParagraphId,
    supply.ParagraphId,
    river_sea.ParagraphId,
    fire_monitors.ParagraphId,
    passage.ParagraphId,
]
# fmt: on
