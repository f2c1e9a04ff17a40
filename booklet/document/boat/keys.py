"""The keys of a boat's file in words: for the records of her tests, and for a comparison."""

from collections.abc import Sequence

from booklet.document.boat import terms
from booklet.quantities import Quantity
from booklet.text import Phrase, phrase


def _in(unit: str, name: Phrase, decimals: int | None = None) -> Quantity:
    return Quantity(name, "", unit, terms.DECIMALS.get(unit, 1) if decimals is None else decimals)


def _persons(name: Phrase) -> Quantity:
    return _in("", name, 1)


# By a key's name, or by its section's and its own. Masses are in kilograms once they are read.
FIGURES = {
    "boat.length": _in("m", phrase("Length of hull")),
    "beam": _in("m", phrase("Beam of hull")),
    "crew": _persons(phrase("Crew")),
    "boat.crew": _persons(terms.CREW_LIMIT),
    "seats": _persons(phrase("Places for the crew")),
    "mass": _in("kg", phrase("Mass")),
    "fsm": _in("kg·m", phrase("Free surface moment")),
    "power": _in("kW", phrase("Greatest power")),
    "battery_mass": _in("kg", phrase("Battery")),
    "at": _in("m", phrase("Position in x, y and z")),
    "battery_at": _in("m", phrase("Position of the battery")),
    "sail_area": _in("m²", phrase("Reference sail area")),
    "breadth": _in("m", phrase("Breadth")),
    "recesses.length": _in("m", phrase("Length at the retention level")),
    "volume": _in("m³", phrase("Volume")),
    "density": _in("kg/m³", phrase("Density")),
    "fixed_tanks": _in("m³", phrase("Volume of the fixed tanks and batteries")),
    "pressure": _in("kPa", phrase("Test pressure")),
    "pressure_drop": _in("kPa", phrase("Fall of pressure")),
    "absorption": _in("%", phrase("Water absorbed")),
    "weight": _in("kg", phrase("Mass of the test weights")),
    "heel": _in("deg", phrase("Angle of heel")),
    "gunwale_dry": _in("", phrase("Share of the gunwale above water")),
    "least_crew": _persons(phrase("Persons who righted her")),
    "least_crew_mass": _in("kg", phrase("Their mass")),
    "capsize_recovery.crew": _persons(phrase("Persons who then boarded her")),
    "minutes": _in("min", phrase("Time of the last attempt")),
    "seconds": _in("s", phrase("Time for which she was held down")),
    "steps.freeboard": _in("m", phrase("Heeled freeboard")),
    "pull": _in("kg", phrase("Pull at the end of the test")),
    "wind_stiffness.lever": _in("m", phrase("Distance between the two lines")),
    "gunwale": _in("m", phrase("Gunwale")),
    "crew_centre": _in("m", phrase("Centre of the crew")),
    "helm": _in("m", phrase("Place of the helmsman")),
    "engine_mount": _in("m", phrase("Abscissa of the engine mount")),
    "rim": _in("m", phrase("Top of the coaming")),
    "bottom": _in("m", phrase("Level of the sole")),
    "area": _in("m²", phrase("Area"), 4),
    "inertia": _in("m⁴", phrase("Moment of inertia of the free surface")),
    "freeboards": _in("m", phrase("Freeboards to the coaming")),
    "least_freeboard": _in("m", phrase("Least freeboard to its coaming")),
    "rectangle": _in("m", phrase("Outline")),
    "outline": _in("m", phrase("Outline")),
    "level": _in("m", phrase("Level")),
    "limit": _persons(phrase("Persons allowed by a sign")),
    "sails.area": _in("m²", phrase("Sail area")),
    "reefed.area": _in("m²", phrase("Sail area")),
    "centre": _in("m", phrase("Height of its centre")),
    "lever": _in("m", phrase("Lever of the sails, h′_CE + h_LP")),
    "moment": _in("N·m", phrase("Heeling moment")),
    "freeboard": _in("m", phrase("Freeboard amidships")),
    "gm": _in("m", phrase("Corrected metacentric height")),
    "waterline_beam": _in("m", phrase("Waterline beam")),
    "starting_height": _in("m", phrase("Height as the outboard engine is started")),
    "waterline_length": _in("m", phrase("Waterline length")),
    "draught": _in("m", phrase("Draught at the middle of her length")),
    "waterplane_inertia": _in("m⁴", phrase("Moment of inertia of the waterplane")),
    "windage_area": _in("m²", phrase("Windage area")),
    "windage_lever": _in("m", phrase("Between the centres above and below water")),
    "downflooding_angle": _in("deg", phrase("Downflooding angle")),
    "vanishing_angle": _in("deg", phrase("Angle of vanishing stability")),
    "light_windage_height": _in("m", phrase("Height of the centre of windage, light")),
}
# Of her `openings`, which a ship's do not have.
OPENINGS = {
    "openings.area": _in("mm²", phrase("Area")),
    "openings.from_bow": _in("m", phrase("From the bow")),
    "openings.from_side": _in("m", phrase("From the side")),
    "openings.from_centreline": _in("m", phrase("From the centreline")),
}
NAMES = {
    "boat": phrase("Boat"),
    "boat.name": phrase("Name of the boat"),
    "hulls": phrase("Number of hulls"),
    "decking": phrase("Decking"),
    "habitable": phrase("Habitable"),
    "cabin": phrase("Has a cabin"),
    "bow_ramp": phrase("Bow ramp"),
    "boat.category": phrase("Category that is sought"),
    "category": phrase("Category that her designer gives her"),
    "mass_unit": phrase("Unit of mass in the file"),
    "empty": phrase("Empty craft"),
    "equipment": phrase("Standard equipment"),
    "engine": phrase("Engine"),
    "count": phrase("Number of engines"),
    "drive": phrase("Type of engine"),
    "fixed_battery": phrase("The battery is permanently installed"),
    "optional": phrase("She is also used without it"),
    "oars": phrase("She is also rowed"),
    "load": phrase("Maximum load"),
    "liquids": phrase("Liquids"),
    "portable": phrase("Portable"),
    "keel_locked": phrase("The keel is locked down"),
    "no_access": phrase("No access"),
    "kept_shut": phrase("Kept shut under way"),
    "flotation": phrase("Flotation"),
    "elements": phrase("Flotation elements"),
    "flotation_elements": phrase("Flotation elements"),
    "materials": phrase("Material"),
    "material": phrase("Material"),
    "seams": phrase("Has seams"),
    "tests": phrase("Physical tests"),
    "metal": phrase("Metal of the test weights"),
    "report": phrase("Who made the test, and its report"),
    "date": phrase("Date"),
    "swamped_stability": phrase("Stability when swamped"),
    "one_person": phrase("Swamped, with one person"),
    "swamped_load": phrase("Swamped, with the test load"),
    "capsize_recovery": phrase("Capsize recovery"),
    "knockdown": phrase("Knockdown recovery"),
    "gunwale_load": phrase("Load on the gunwale"),
    "offset_load": phrase("Offset load"),
    "wind_stiffness": phrase("Wind stiffness"),
    "inverted": phrase("Flotation when inverted"),
    "tanks_opened": phrase("Air tanks that were open"),
    "dry_to_90": phrase("She takes no water up to 90°"),
    "without_engine": phrase("Also tested without the engine"),
    "can_be_bailed": phrase("She can be bailed"),
    "afloat": phrase("She stays afloat"),
    "floats_inverted": phrase("She floats inverted for five minutes"),
    "righted": phrase("The crew righted her unaided"),
    "attempts": phrase("Number of attempts"),
    "likelihood": phrase("Likelihood of a capsize"),
    "technique": phrase("How best to right her"),
    "mast": phrase("The mast"),
    "recovers": phrase("She comes upright"),
    "immersed": phrase("The weight hung in the water"),
    "swamps": phrase("She swamped or capsized"),
    "steps": phrase("Steps of the offset-load test"),
    "flooding": phrase("Flooding would be"),
    "ended_by": phrase("What ended the test"),
    "declared": phrase("Declared by the builder"),
    "closures": phrase("Closures"),
    "hatches": phrase("Hatches and portlights in the hull"),
    "seacocks": phrase("Seacocks"),
    "drainage": phrase("Drainage"),
    "bilge_pumping": phrase("Removal of water"),
    "water_detection": phrase("Detection of water"),
    "handholds": phrase("Handholds"),
    "compartments": phrase("Watertight compartments"),
    "inverted_buoyancy": phrase("Flotation when inverted"),
    "escape": phrase("Means of escape"),
    "part_2": phrase("Meets ISO 12217-2"),
    "crew_areas": phrase("Crew area"),
    "side_deck": phrase("Side deck"),
    "light_test_weights": phrase("Lighter test weights are allowed"),
    "recesses": phrase("Recesses"),
    "quick_draining": phrase("Quick-draining for category"),
    "drains": phrase("Drains"),
    "within": phrase("Part of the recess that holds them"),
    "exempt": phrase("Ground of exemption"),
    "windage": phrase("Windage"),
    "appendages": phrase("Appendages"),
    "sails": phrase("Sails"),
    "reefed": phrase("Reefed"),
    "measured": phrase("Measured values"),
    "wind_heels": phrase("Heel under a known moment"),
}
_FITTED = {"none-fitted": phrase("none fitted"), "not-met": phrase("NOT MET")}
CODES: dict[str, dict[str, Phrase]] = {
    "decking": terms.DECKING,
    "metal": terms.METALS,
    "kind": terms.ELEMENTS | terms.ENGINES,
    "mast": {"touching": phrase("touched the water"), "horizontal": phrase("lay level")},
    "flooding": {"obvious": phrase("plain to the crew"), "hidden": phrase("hidden from the crew")},
    "ended_by": {
        "freeboard": phrase("the least freeboard"),
        "heel": phrase("the greatest heel"),
        "instability": phrase("loss of stability"),
        "full-load": phrase("all the weights were aboard"),
    },
    "water_detection": {
        "sight": phrase("by sight"),
        "panels": phrase("through clear panels"),
        "alarm": phrase("by an alarm"),
        "pump-indicator": phrase("by the indicator of a pump"),
        "other": phrase("by other means"),
        "none": phrase("none fitted"),
    },
    **dict.fromkeys(("closures", "hatches", "seacocks", "recesses"), _FITTED),
}


def quantity_of(keys: Sequence[str]) -> Quantity | None:
    """`keys` lead from the top of the file. None for a key that is not a boat's own figure."""
    if keys[0] != "boat":
        return OPENINGS.get(".".join(keys))
    return FIGURES.get(".".join(keys[-2:])) or FIGURES.get(keys[-1])


def name_of(keys: Sequence[str]) -> Phrase | None:
    if quantity := quantity_of(keys):
        return quantity.name
    if tuple(keys) == ("openings", "recess"):
        return phrase("Recess")
    return NAMES.get(".".join(keys[-2:])) or NAMES.get(keys[-1]) if keys[0] == "boat" else None
