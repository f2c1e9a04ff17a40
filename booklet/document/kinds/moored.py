"""A dock or a berth-connected ship: what is said where the general pages speak of going to sea."""

from booklet.results import Results
from booklet.text import phrase

_INSTEAD = (
    (
        phrase("Trim at sea (negative by the stern)"),
        phrase("Trim in service (negative by the stern)"),
    ),
    (
        phrase("Least free surface moment to allow for at sea"),
        phrase("Least free surface moment to allow for in service"),
    ),
    (phrase("Openings to keep closed at sea"), phrase("Openings to keep closed in service")),
    (phrase("Openings to keep closed"), phrase("Openings that are kept closed")),
    (
        phrase(
            "The calculation takes the openings of Table {table} as closed. Keep them so at sea, "
            "with the hatch covers and the outer doors of every volume in Table {volumes}. Fig. "
            "{scheme} shows where they are."
        ),
        phrase(
            "The calculation takes the openings of Table {table} as closed. Keep them so in "
            "service, with the hatch covers and the outer doors of every volume in Table "
            "{volumes}. Fig. {scheme} shows where they are."
        ),
    ),
    (
        phrase(
            "At sea keep closed her hatch covers, her outer doors, and every other opening that "
            "her approved tables take as closed."
        ),
        phrase(
            "In service keep closed her hatch covers, her outer doors, and every other opening "
            "that her approved tables take as closed."
        ),
    ),
    (
        phrase(
            "The correction to GM is the sum of the free surface moments over the displacement. A "
            "tank filled to 98 % or more has none, unless it holds liquid cargo. A tank of fixed "
            "filling counts as it is filled. The design combination (1.4.7.3) counts in every "
            "condition at sea, whatever its tanks hold; where the slack tanks of one liquid have "
            "a larger moment, that counts instead."
        ),
        phrase(
            "The correction to GM is the sum of the free surface moments over the displacement. A "
            "tank filled to 98 % or more has none, unless it holds liquid cargo. A tank of fixed "
            "filling counts as it is filled. The design combination (1.4.7.3) counts in every "
            "condition in service, whatever its tanks hold; where the slack tanks of one liquid "
            "have a larger moment, that counts instead."
        ),
    ),
    (
        phrase(
            "The anti-rolling tanks count as slack in every condition at sea, and no credit is "
            "taken for their effect on the roll. Empty them if she lolls or is slow to come "
            "upright."
        ),
        phrase(
            "The anti-rolling tanks count as slack in every condition in service, and no credit "
            "is taken for their effect on the roll. Empty them if she lolls or is slow to come "
            "upright."
        ),
    ),
    (
        phrase(
            "The anti-heeling tanks count as slack in every condition at sea. Use them against a "
            "list that comes from the load, and never against a loll or the wind."
        ),
        phrase(
            "The anti-heeling tanks count as slack in every condition in service. Use them "
            "against a list that comes from the load, and never against a loll or the wind."
        ),
    ),
    (
        phrase(
            "The permissible KG includes the limit that damage stability sets (Part V; Table "
            "{table}). It holds only while her watertight doors and hatches are kept shut at sea."
        ),
        phrase(
            "The permissible KG includes the limit that damage stability sets (Part V; Table "
            "{table}). It holds only while her watertight doors and hatches are kept shut in "
            "service."
        ),
    ),
    (
        phrase("Not given: she has no loading at sea within the tables."),
        phrase("Not given: she has no loading in service within the tables."),
    ),
    (
        phrase("Plan the ballast to be taken at sea (section {section})."),
        phrase("Plan the ballast to be taken in service (section {section})."),
    ),
    (
        phrase(
            "This booklet gives the master what is needed to keep the ship’s trim and stability "
            "within the Rules while she loads, discharges, ballasts and sails, and the means to "
            "check any loading. Following it to the letter does not relieve the master of "
            "responsibility for her stability."
        ),
        phrase(
            "This booklet gives the master what is needed to keep the ship’s trim and stability "
            "within the Rules while she is loaded, ballasted and in service, and the means to "
            "check any loading. Following it to the letter does not relieve the master of "
            "responsibility for her stability."
        ),
    ),
    (
        phrase(
            "The tables are for an even keel. They hold for trims from {least} to {greatest} m, "
            "and she may not sail outside that range."
        ),
        phrase(
            "The tables are for an even keel. They hold for trims from {least} to {greatest} m, "
            "and she must be kept within that range."
        ),
    ),
    (
        phrase(
            "The hydrostatic particulars, cross-curves, angles and permissible KG are tabulated "
            "for trims of {trims} m. The method by hand says how to go between two of these. The "
            "tables hold for trims from {least} to {greatest} m, and she may not sail outside "
            "that range."
        ),
        phrase(
            "The hydrostatic particulars, cross-curves, angles and permissible KG are tabulated "
            "for trims of {trims} m. The method by hand says how to go between two of these. The "
            "tables hold for trims from {least} to {greatest} m, and she must be kept within that "
            "range."
        ),
    ),
    (
        phrase(
            "A weight on a hook acts at the head of the jib. Raising {mass} t by {height} m "
            "raises her KG, and lowers her GM, by {light} m at {displacement} t, and by {loaded} "
            "m at the load line. Lower and secure any boom or crane before she sails."
        ),
        phrase(
            "A weight on a hook acts at the head of the jib. Raising {mass} t by {height} m "
            "raises her KG, and lowers her GM, by {light} m at {displacement} t, and by {loaded} "
            "m at the load line. Lower and secure any boom or crane after use."
        ),
    ),
    (
        phrase(
            "If it is negative, she may not sail. Press up or empty slack tanks, fill the lowest "
            "ballast tanks, move cargo lower, or leave the highest cargo ashore; then check "
            "again, the load line included."
        ),
        phrase(
            "If it is negative, she must not be so loaded. Press up or empty slack tanks, fill "
            "the lowest ballast tanks, move cargo lower, or leave the highest cargo ashore; then "
            "check again, the load line included."
        ),
    ),
    (
        phrase("The corrected KG exceeds the permissible one: she must not sail."),
        phrase("The corrected KG exceeds the permissible one: she must not be so loaded."),
    ),
    (
        phrase("A draught or the trim is beyond its limit: she must not sail."),
        phrase("A draught or the trim is beyond its limit: she must not be so loaded."),
    ),
    (
        phrase(
            "Check any loading that is not one of the typical conditions, at departure and at "
            "arrival. The first two parts below suffice for that; the others give the curve and "
            "the criteria when they are wanted. Work in the blank forms of section {forms}, with "
            "the interpolation of section {use}."
        ),
        phrase(
            "Check any loading that is not one of the typical conditions, with full and with least "
            "stores. The first two parts below suffice for that; the others give the curve and the "
            "criteria when they are wanted. Work in the blank forms of section {forms}, with the "
            "interpolation of section {use}."
        ),
    ),
    (
        phrase(
            "The criteria do not apply to the light ship (1.1.3). She must not go to sea light."
        ),
        phrase(
            "The criteria do not apply to the light ship (1.1.3). She must not be in service light."
        ),
    ),
    (
        phrase("Her metacentric height is sufficient. She must not go to sea light."),
        phrase("Her metacentric height is sufficient. She must not be in service light."),
    ),
    (
        phrase(
            "The metacentric height is sufficient for docking. This is not a seagoing condition."
        ),
        phrase(
            "The metacentric height is sufficient for docking. This is not a condition for service."
        ),
    ),
    (
        phrase("Stability is sufficient in port. This is not a seagoing condition."),
        phrase(
            "Stability is sufficient for this operation. This is not a condition for normal "
            "service."
        ),
    ),
    (
        phrase("Stability is sufficient for this work. This is not a condition for a voyage."),
        phrase(
            "Stability is sufficient for this operation. This is not a condition for normal "
            "service."
        ),
    ),
)
WORDING = {at_sea.message: moored for at_sea, moored in _INSTEAD}


def is_moored(results: Results) -> bool:
    """Not if she has a passage to make."""
    return bool({"dock", "berth"} & set(results.kinds)) and not results.vessel.passage
