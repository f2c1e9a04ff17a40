"""The ids of the booklet's paragraphs, in its order. A test holds them to the templates."""

from typing import Literal

# fmt: off
ParagraphId = Literal[
    "bridge.rules", "familiarization", "lightship.basis",
    "lightship.roll", "lightship.solid-ballast",
    "general.purpose", "general.rules", "general.tables",
    "general.seamanship", "general.shifting", "general.owner",
    "criteria.list", "criteria.limiting", "use.axes", "use.signs", "use.trims", "use.ranges",
    "use.deck-cargo", "use.no-deck-cargo", "use.accuracy", "light.afloat", "light.correction",
    "light.bulk", "stores.order", "stores.effect", "ballast.voyage", "ballast.none",
    "ballast.weather", "ballast.deck-cargo", "ballast.slack", "limits.draught", "limits.kg",
    "limits.strength", "limits.least-draughts", "limits.bow", "limits.visibility", "limits.holds",
    "limits.bulk", "limits.anti-roll", "limits.anti-heeling", "limits.acceleration", "limits.own",
    "limits.area", "limits.damage", "weights.high", "weights.list", "weights.securing",
    "closures.list", "emergency.keels", "emergency.fire", "emergency.hold", "sea.resonance",
    "sea.following", "sea.icing", "sea.no-icing", "sea.draught-changes", "conditions.general",
    "manual.computer", "manual.general", "manual.masses", "manual.icing", "manual.free-surfaces",
    "manual.comparison", "manual.remedies", "manual.estimate", "manual.trim", "manual.marks",
    "manual.trim-remedies", "manual.curve", "manual.weather", "manual.wind", "manual.stow",
    "manual.roll",
    "manual.areas", "manual.acceleration", "manual.heel", "manual.example", "manual.shift",
    "plan.frames", "tanks.general", "hydrostatics.general", "draughts.diagram", "draughts.marks",
    "cross-curves.general", "control.kg-max", "control.kg-min", "flooding.tabulated",
    "flooding.general", "flooding.none",
    "free-surfaces.general", "free-surfaces.shift", "free-surfaces.inertia", "wind.allowance",
    "wind.detailed", "reference.methods", "reference.curves", "test.method",
]
# fmt: on
