"""The keys of the vessel file in a reviewer's words, and the digits to which each is compared."""

from collections.abc import Sequence
from dataclasses import replace

from booklet.document import vocabulary
from booklet.quantities import QUANTITIES, Quantity
from booklet.rules.choice import BOOKS
from booklet.text import Phrase, Words, phrase


def _like(key: str, name: Phrase) -> Quantity:
    return replace(QUANTITIES[key], name=name, symbol="")


def _metres(name: Phrase) -> Quantity:
    return _like("draught", name)


def _tonnes(name: Phrase) -> Quantity:
    return _like("mass", name)


def _ratio(name: Phrase, decimals: int) -> Quantity:
    return Quantity(name, "", "", decimals)


YES_NO = {True: phrase("yes"), False: phrase("no")}

# By a key's name, or by its section's and its own. Any other that QUANTITIES has is that quantity.
FIGURES = {
    "summer_draught": _metres(phrase("Summer draught, moulded")),
    "x_ap": _metres(phrase("Abscissa of the aft perpendicular")),
    "keel_thickness": _metres(phrase("Thickness of the keel")),
    "bulkhead_deck_depth": _like("depth", phrase("Depth to the bulkhead deck")),
    "water_density": _like("density", phrase("Density of the water")),
    "wind_pressure": QUANTITIES["pressure"],
    "spacing": _metres(phrase("Frame spacing")),
    "aft": _metres(phrase("Aft")),
    "midship": _metres(phrase("Amidships")),
    "fore": _metres(phrase("Forward")),
    "deck_line": _metres(phrase("Deck line")),
    "tropical": _metres(phrase("Tropical")),
    "winter": _metres(phrase("Winter")),
    "winter_north_atlantic": _metres(phrase("Winter, North Atlantic")),
    "fresh": _metres(phrase("Summer, in fresh water")),
    "tropical_fresh": _metres(phrase("Tropical, in fresh water")),
    "box": _metres(phrase("Limits in x, y and z")),
    "shift": _metres(phrase("Shift along x, y and z")),
    "deck_height": _metres(phrase("Height of the deck")),
    "sheer": _metres(phrase("Sheer")),
    "extent": _like("x", phrase("Extent along the ship")),
    "outline": _metres(phrase("Outline")),
    "at": _like("x", phrase("Position in x, y and z")),
    "doors": _metres(phrase("Door sills")),
    "deck_edge": _metres(phrase("Deck edge")),
    "shell_factor": _ratio(phrase("Shell factor"), 4),
    "bar_keel_area": _like("keel_area", phrase("Area of the bar keel")),
    "permeability": _ratio(phrase("Permeability"), 3),
    "full": _like("filling", phrase("Filling when full")),
    "cases.tanks": QUANTITIES["filling"],
    "bale": _like("capacity", phrase("Bale capacity")),
    "load": QUANTITIES["deck_load"],
    "bulk_mass": _like("mass", phrase("Permissible bulk cargo")),
    "roll_coefficient": _ratio(phrase("Inertia coefficient"), 3),
    "by": _metres(phrase("Shift along x, y and z")),
    "distance": _metres(phrase("Shift")),
    "pendulums": _metres(phrase("Length of the pendulum")),
    "deflections": replace(_metres(phrase("Deflection, by pendulum")), decimals=4),
    "inclining.heel": replace(_like("heel", phrase("List before the first shift")), decimals=2),
    "deck": _metres(phrase("Height of the deck")),
    "port": _metres(phrase("Freeboard to port")),
    "starboard": _metres(phrase("Freeboard to starboard")),
    "operating_limits.trim": _metres(phrase("Limits of trim")),
    "docking_trim": _metres(phrase("Limits of trim for docking")),
    "valid_trim": _metres(phrase("Limits of trim")),
    "least_draught_fore": _metres(phrase("Least draught forward")),
    "least_draught_aft": _metres(phrase("Least draught aft")),
    "greatest_draught_fore": _metres(phrase("Greatest draught forward")),
    "deck_cargo_top": _metres(phrase("Height of deck cargo")),
    "ballasting_wave_height": _metres(phrase("Wave height for ballasting")),
    "breadth": replace(QUANTITIES["breadth"], name=phrase("Moulded breadth")),
    **dict.fromkeys(
        ("windage.breadth", "items.breadth", "deck_cargo.breadth"),
        _like("breadth", phrase("Breadth of its top")),
    ),
    "densities": QUANTITIES["density"],
    # The sections of the ship types. A key that means another thing elsewhere has its section's.
    **dict.fromkeys(("passage.tanks", "stages", "ballast_holds"), QUANTITIES["filling"]),
    **dict.fromkeys(
        ("places.level", "decks.level", "vehicles.level"), _metres(phrase("Height of the deck"))
    ),
    **dict.fromkeys(
        ("vehicles.centre", "vehicles.height"), _metres(phrase("Centre of gravity above the deck"))
    ),
    **dict.fromkeys(
        ("types.width", "stow.breadth", "vehicles.breadth", "breadths"), _metres(phrase("Width"))
    ),
    **dict.fromkeys(
        ("stowage_factor", "stowage_factors"), Quantity(phrase("Stowage factor"), "", "m³/t", 3)
    ),
    "greatest_stowage_factor": Quantity(phrase("Greatest stowage factor"), "", "m³/t", 3),
    "types.length": _metres(phrase("Length")),
    "height": _metres(phrase("Height")),
    "rectangle": _metres(phrase("Limits in x and y")),
    "passengers.mass": replace(_tonnes(phrase("Mass of one person")), decimals=3),
    "top": _metres(phrase("Height of its top")),
    "least_top": _metres(phrase("Least height of its top")),
    "summer": _metres(phrase("Summer")),
    "permeabilities": _ratio(phrase("Permeability"), 3),
    "soaking": _like("filling", phrase("Water soaked up")),
    "flare_length": _metres(phrase("Length of the bow flare")),
    "gross_mass": _tonnes(phrase("Greatest gross mass")),
    "tare": _tonnes(phrase("Mass when empty")),
    "stack_mass": _tonnes(phrase("Permissible mass of a stack")),
    "base": _metres(phrase("Height of its base")),
    "rows": _metres(phrase("Ordinates of the rows")),
    "derrick.load": _tonnes(phrase("Safe working load")),
    "outreach": _metres(phrase("Outreach")),
    "diameter": _metres(phrase("Outside diameter")),
    "reaction": Quantity(phrase("Reaction of the jet"), "", "kN", 1),
    "thrust": Quantity(phrase("Thrust"), "", "kN", 1),
    "criteria.limit": _ratio(phrase("Limiting value"), 3),
    "criteria.start": _like("heel", phrase("From the heel")),
    "criteria.end": _like("heel", phrase("To the heel")),
    "criteria.moment": _like("fsm", phrase("Heeling moment")),
}
OTHER_DECIMALS = 4

NAMES = {
    "": phrase("General data"),
    "id": phrase("Identifier"),
    "name": phrase("Designation"),
    "rules": phrase("Edition of the Rules"),
    "document": phrase("Document"),
    "document.id": phrase("Identification number"),
    "revision": phrase("Revision"),
    "revisions": phrase("Record of revisions"),
    "date": phrase("Date"),
    "description": phrase("What changed"),
    "author": phrase("Issued by"),
    "sources": phrase("Source documents"),
    "logo": phrase("Logo"),
    "title_block": phrase("Title page"),
    "label": phrase("Designation"),
    "value": phrase("Value"),
    "paragraphs": phrase("The designer’s text"),
    "text": phrase("Text"),
    "attachments": phrase("Attachment"),
    "file": phrase("File"),
    "title": phrase("Designation"),
    "kind": phrase("Kind"),
    "templates": phrase("Template"),
    "ship": phrase("Particulars of ship"),
    "ship.name": phrase("Name of ship"),
    "type": phrase("Type of ship"),
    "ship.area": phrase("Area of navigation"),
    "icing": phrase("Icing"),
    "contract_date": phrase("Date of the contract"),
    "ice_class": phrase("Ice class"),
    "imo": phrase("IMO number"),
    "purpose": phrase("Purpose"),
    "builder": phrase("Builder"),
    "hull_number": phrase("Hull number"),
    "keel_laid": phrase("Keel laid"),
    "completed": phrase("Construction completed"),
    "converted": phrase("Date of conversion"),
    "class_notation": phrase("Class"),
    "society": phrase("Classification society"),
    "register_number": phrase("Register number"),
    "flag": phrase("Flag"),
    "ship.port": phrase("Port of registry"),
    "restrictions": phrase("Other restrictions"),
    "international_voyages": phrase("International voyages"),
    "bulk_cargo": phrase("Carries solid cargo in bulk"),
    "anti_rolling": phrase("Anti-rolling devices"),
    "stability_program": phrase("Program on board"),
    "dimensions": phrase("Principal dimensions"),
    "frames": phrase("Frames"),
    "frames.changes": phrase("From frame"),
    "draught_marks": phrase("Draught marks"),
    "load_line": phrase("Load line"),
    "subdivision": phrase("Limit of damage stability"),
    "limits": phrase("Table"),
    "hull": phrase("Hull"),
    "shape": phrase("Shape"),
    "shapes": phrase("Part"),
    "deduct": phrase("Deduction"),
    "mesh": phrase("Mesh file"),
    "offsets": phrase("Table of offsets"),
    "units": phrase("Unit of the file"),
    "fair": phrase("Offsets are faired"),
    "bilge": phrase("Bilge"),
    "tables": phrase("Approved tables"),
    "hydrostatics": phrase("Hydrostatic particulars"),
    "kn": phrase("Cross-curves of stability"),
    "calibration": phrase("Calibration table"),
    "buoyant": phrase("Buoyant volumes"),
    "enclosed": phrase("Enclosed"),
    "exit_above": phrase("Exit to the deck above"),
    "windage": phrase("Windage"),
    "surface": phrase("Kind of surface"),
    "windage_allowance": phrase("Allowance for small objects"),
    "ice_surfaces": phrase("Ice on the exposed decks"),
    "openings": phrase("Openings"),
    "mirrored": phrase("On both sides"),
    "closure": phrase("Taken as"),
    "leads_to": phrase("Leads to"),
    "tanks": phrase("Tanks"),
    "content": phrase("Liquid"),
    "filling": phrase("Filling"),
    "use_order": phrase("Order of use"),
    "mirror_of": phrase("Mirror image of"),
    "holds": phrase("Cargo spaces"),
    "hold": phrase("Cargo space"),
    "rooms": phrase("Other spaces"),
    "wells": phrase("Wells"),
    "free_surfaces": phrase("Free surfaces"),
    "method": phrase("Method"),
    "combination": phrase("Design combination"),
    "ignore_small": phrase("Small tanks are left out"),
    "lightship": phrase("Light ship"),
    "basis": phrase("Source of the figures"),
    "inclining": phrase("Inclining test"),
    "report": phrase("Report"),
    "number": phrase("Number"),
    "place": phrase("Place"),
    "endorsed_by": phrase("Report endorsed by"),
    "sister": phrase("The sister ship, as inclined"),
    "changes": phrase("Change of mass"),
    "weighing": phrase("Light-weight check"),
    "solid_ballast": phrase("Solid ballast"),
    "draughts": phrase("Draughts"),
    "marks": phrase("Draught at the marks"),
    "freeboards": phrase("Freeboard"),
    "shifts": phrase("Shifts of the weights"),
    "surplus": phrase("Surplus masses"),
    "missing": phrase("Missing masses"),
    "relocated": phrase("Relocated masses"),
    "constants": phrase("Constant masses"),
    "provisions": phrase("Provisions"),
    "deck_cargo": phrase("Deck cargo"),
    "operating_limits": phrase("Operating limits"),
    "strength": phrase("Strength"),
    "standard_cases": phrase("The standard conditions are generated"),
    "cases": phrase("Typical loading conditions"),
    "items": phrase("Item"),
    "iced": phrase("Icing"),
    "remark": phrase("Remark"),
    "regime": phrase("Regime of loading"),
    "regimes": phrase("Regime of loading"),
    "slack": phrase("Partly filled"),
    "overload": phrase("Counts as an overload"),
    "framing_ice": phrase("Ice in the framing of open decks"),
    "early_maximum": phrase("Criteria of 2.2.3 for a wide ship"),
    "cross_flooding": phrase("Cross-flooding arrangements"),
    "plot_kept": phrase("A plot of the readings was kept"),
    "criteria": phrase("Further criteria"),
    "clause": phrase("Clause"),
    "count": phrase("How many"),
    "cargo": phrase("Cargo"),
    "passengers": phrase("Passengers"),
    "places": phrase("Places of the passengers"),
    "luggage": phrase("Luggage"),
    "crowding": phrase("Crowding at one side"),
    "decks": phrase("Decks open to passengers"),
    "closed_decks": phrase("Decks closed to passengers"),
    "areas": phrase("Parts of the deck"),
    "vehicles": phrase("Vehicles"),
    "dry_cargo": phrase("Dry cargo ship"),
    "ballast_holds": phrase("Ballast in the holds"),
    "grain": phrase("Grain"),
    "timber": phrase("Timber on deck"),
    "stow": phrase("Stack of timber"),
    "meets_load_line_rules": phrase("Stowed as the Load Line Rules require"),
    "bridge": phrase("View from the bridge"),
    "tanker": phrase("Tanker"),
    "oil": phrase("Carries oil"),
    "duty": phrase("Purpose"),
    "coamings": phrase("Spill coamings"),
    "sequences": phrase("Order of cargo operations"),
    "stages": phrase("Stages"),
    "fishing": phrase("Fishing vessel"),
    "single_deck": phrase("Has a single deck"),
    "continuous_superstructure": phrase("Has a continuous superstructure"),
    "catch": phrase("Catch in the holds"),
    "in_bulk": phrase("In bulk"),
    "deck_catch": phrase("Catch on deck"),
    "nets": phrase("Wet nets"),
    "ice_and_salt": phrase("Ice and salt"),
    "derrick": phrase("Derrick"),
    "open_hatches": phrase("Hatches open while fishing"),
    "special_purpose": phrase("Special purpose ship"),
    "small_ship": phrase("Ship under 24 m in length"),
    "refuge_distance": phrase("Distance from a place of refuge, miles"),
    "sea_state": phrase("Greatest sea state"),
    "turning": phrase("Turning trial"),
    "containers": phrase("Containers"),
    "types": phrase("Type of container"),
    "blocks.type": phrase("Type of container"),
    "bays": phrase("Bays"),
    "blocks": phrase("Block of stacks"),
    "tiers": phrase("Number of tiers"),
    "supply": phrase("Supply vessel"),
    "pipes": phrase("Pipes on deck"),
    "sizes": phrase("Size of pipe"),
    "plugged": phrase("The pipes are plugged"),
    "river_sea": phrase("River-sea ship"),
    "fire_monitors": phrase("Fire monitors"),
    "monitors": phrase("Fire monitor"),
    "thrusters": phrase("Thruster"),
    "passage": phrase("Passage outside her area"),
    "passage.area": phrase("Area of navigation"),
    "route": phrase("Route"),
    "measures": phrase("Measures to be taken"),
}

CODES: dict[str, dict[str, Phrase]] = {
    "area": {"unrestricted": vocabulary.AREAS["unrestricted"]},
    "type": {code: title for book in BOOKS.values() for code, title in book.types.items()},
    "icing": vocabulary.ICING,
    "content": {code: name for code, name in vocabulary.CONTENTS.items() if code},
    "closure": vocabulary.CLOSURES,
    "filling": {"fixed": phrase("fixed"), "variable": phrase("variable")},
    "bilge": {"round": phrase("round"), "sharp": phrase("sharp")},
    "subdivision": {"not-required": phrase("Part V does not apply to her.")},
    "basis": {
        "inclined": phrase("As inclined"),
        "sister": phrase("The sister ship, as inclined"),
        "exempt": phrase("Exempt from inclining"),
        "estimate": phrase("As designed"),
    },
}


def _spellings(keys: Sequence[str]) -> tuple[str, str]:
    return ".".join(keys[-2:]), keys[-1]


def quantity_of(keys: Sequence[str]) -> Quantity:
    """`keys` lead from the top of the file, and name no member of a list."""
    known = (FIGURES.get(each) or QUANTITIES.get(each) for each in _spellings(keys))
    return next(filter(None, known), None) or _ratio(Phrase(keys[-1]), OTHER_DECIMALS)


def name_of(keys: Sequence[str]) -> Words:
    """A rare key is called as the file calls it."""
    for each in _spellings(keys):
        if each in NAMES:
            return NAMES[each]
        if quantity := FIGURES.get(each) or QUANTITIES.get(each):
            return quantity.name
    return keys[-1]
