"""Where a table that a unit shares with a ship calls her a ship, what is said instead."""

from booklet.text import phrase

_INSTEAD = (
    (phrase("Light ship"), phrase("The light unit")),
    (phrase("Report on the light ship"), phrase("Report on the light unit")),
    (phrase("The ship at the test"), phrase("The unit at the test")),
    (phrase("The ship at the weighing"), phrase("The unit at the weighing")),
    (phrase("From the test to the light ship"), phrase("From the test to the light unit")),
    (phrase("From the weighing to the light ship"), phrase("From the weighing to the light unit")),
    (phrase("The light ship, carried forward"), phrase("The light unit, carried forward")),
    (phrase("The sister ship, as inclined"), phrase("The first unit, as inclined")),
    (phrase("Change of the light ship’s mass"), phrase("Change of her light mass")),
    (phrase("No program on board is stated."), phrase("No program on the unit is stated.")),
    (
        phrase("She has been weighed, and need not be inclined."),
        phrase("The unit has been weighed, and need not be inclined."),
    ),
    (
        phrase("The light ship is a design estimate. She must be inclined (1.5.1)."),
        phrase("Her light mass is a design estimate. She must be inclined (1.5.1)."),
    ),
    (
        phrase("She must be inclined, and this booklet issued anew on the result (1.5.1)."),
        phrase("The unit must be inclined, and this booklet issued anew on the result (1.5)."),
    ),
    (
        phrase("She need not be inclined, but must be weighed ({clause})."),
        phrase("The unit need not be inclined, but must be weighed ({clause})."),
    ),
    (
        phrase(
            "She was not inclined herself. Her figures rest on the inclining of her sister ship "
            "{name}, hull number {number} (1.5.2)."
        ),
        phrase(
            "She was not inclined herself. Her figures rest on the inclining of the first unit of "
            "her series, {name}, hull number {number} (1.5.2)."
        ),
    ),
    (
        phrase(
            "The readings agree with the approved figures, from which the light ship is worked."
        ),
        phrase(
            "The readings agree with the approved figures, from which the light unit is worked."
        ),
    ),
    (
        phrase(
            "The readings disagree with the approved figures. The light ship is worked from the "
            "approved ones."
        ),
        phrase(
            "The readings disagree with the approved figures. The light unit is worked from the "
            "approved ones."
        ),
    ),
    (phrase("Her limits"), phrase("The unit’s limits")),
    (
        phrase("The length between perpendiculars stands in for the rules’ length L."),
        phrase("Her length between perpendiculars stands in for the rules’ length L."),
    ),
    (
        phrase("The designer states that Part V “Subdivision” does not apply."),
        phrase("The designer states that Part V “Subdivision” does not apply to her."),
    ),
    (phrase("Class"), phrase("Class of the unit")),
    (phrase("Breadth"), phrase("Breadth of the unit")),
    (phrase("Height of the centre of gravity"), phrase("Height of her centre of gravity")),
)
WORDING = {ships.message: units for ships, units in _INSTEAD}
