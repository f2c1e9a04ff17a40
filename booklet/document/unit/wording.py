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
    (phrase("Class"), phrase("Class of the unit")),
    (phrase("Breadth"), phrase("Breadth of the unit")),
    (phrase("Height of the centre of gravity"), phrase("Height of her centre of gravity")),
)
WORDING = {ships.message: units for ships, units in _INSTEAD}
