"""A 3.1: passenger ships. It limits each heel alone, and the cases are the Register's."""

from booklet.rules.imo2008.sources import of_the_code
from booklet.rules.rs2018 import passenger


class PassengersChapter(passenger.PassengersChapter):
    without_persons = (of_the_code(passenger.turning_heel, "A 3.1"),)
    with_persons = (of_the_code(passenger.crowding_heel, "A 3.1"), *without_persons)
