"""3.1, where it differs: 3.1.3 no longer limits the heel from crowding while turning."""

from booklet.rules.rs2018 import passenger


class PassengersChapter(passenger.PassengersChapter):
    with_persons = (passenger.crowding_heel, passenger.turning_heel)
