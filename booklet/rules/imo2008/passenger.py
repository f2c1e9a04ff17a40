"""Passenger ships, where they differ."""

from booklet.rules.rs2018 import passenger


class PassengersChapter(passenger.PassengersChapter):
    pass
