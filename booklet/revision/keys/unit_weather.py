"""The keys of `unit_weather` in a reviewer's words."""

from booklet.quantities import Quantity
from booklet.text import phrase

_MODES = "transit", "operating", "survival", "changing_draught"
_SPEED = Quantity(phrase("Design wind speed"), "", "m/s", 2)
_FILLING = Quantity(phrase("Filling factor of a lattice"), "", "", 3)
_LIFT = Quantity(phrase("Coefficient of lift"), "", "", 4)

FIGURES = {
    **{f"{section}.speed": _SPEED for section in (*_MODES, "model_tests")},
    **{
        f"{mode}.wave_height": Quantity(phrase("Wave height of 3 % probability"), "", "m", 2)
        for mode in _MODES
    },
    "wave_period": Quantity(phrase("Mean period of the large waves"), "", "s", 2),
    "coefficient": Quantity(phrase("Shape coefficient"), "", "", 3),
    "members.filling": _FILLING,
    "bodies.filling": _FILLING,
    "taper": Quantity(phrase("Size of its top over that of its foot"), "", "", 3),
    "curves.aspect": Quantity(
        phrase("Size of the upper hull across the wind, over that along it"), "", "", 3
    ),
    "curves.height": Quantity(
        phrase("Height of its centre above the water, over its size along it"), "", "", 3
    ),
    "curves.lift": _LIFT,
    "helideck.lift": _LIFT,
    "curves.moment": Quantity(phrase("Coefficient of the lift’s moment"), "", "", 4),
    "runs.forces": Quantity(phrase("Wind force"), "", "kN", 1),
    "runs.moments": Quantity(phrase("Moment of the wind about the waterline"), "", "kN·m", 1),
    "fairleads.pull": Quantity(phrase("Vertical force of the lines"), "", "kN", 1),
    "holding.current": Quantity(phrase("Speed of the current"), "", "m/s", 2),
    "drifting_ice": Quantity(phrase("Heeling moment of drifting ice"), "", "kN·m", 1),
    "unit_weather.snow": Quantity(phrase("Snow on the decks"), "", "kg/m²", 1),
}
NAMES = {
    "unit_weather": phrase("Wind, mooring and ice"),
    "unit_weather.winds": phrase("Design wind and waves"),
    "unit_weather.sea": phrase("Sea of Appendix 5"),
    "unit_weather.members": phrase("Element of windage"),
    "unit_weather.bodies": phrase("Windage of the hull"),
    "unit_weather.lift": phrase("Coefficients of lift"),
    "lift.curves": phrase("Upper hull"),
    "lift.helideck": phrase("Helideck"),
    "model_tests": phrase("Model tests"),
    "unit_weather.holding": phrase("What holds her on station"),
    "fairleads": phrase("Fairlead"),
}
