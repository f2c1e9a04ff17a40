"""One option for one category and one crew: every requirement in its column of Table 3 or 7."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import TypedDict

from booklet.reports.boat import (
    BoatCheck,
    Category,
    OptionResult,
    SignId,
    asked,
)
from booklet.reports.boat_hull import Downflooding, OffsetLoad, RecessSize, WindHeel, WindStiffness
from booklet.rules.iso12217 import declarations, limits, recorded
from booklet.rules.iso12217.crewed import Crewed
from booklet.rules.iso12217.limits import SAIL_WIND
from booklet.rules.iso12217.masses import mass_of
from booklet.rules.iso12217.options import LIGHT_UNDER_SAIL, LONG, under_sail
from booklet.text import Figure, Phrase, phrase

Checks = Iterator[BoatCheck]
HEAVY = 150.0  # kg for each metre of her length (7.4)


class Found(TypedDict, total=False):
    """The fields of OptionResult that the checks fill as they are made."""

    light_crew: bool
    reefed: bool
    reefing_wind: float | None
    downflooding: Downflooding | None
    recess_size: RecessSize | None
    offset_load: OffsetLoad | None
    wind_heel: WindHeel | None
    wind_stiffness: WindStiffness | None


def outcome(checks: Iterable[BoatCheck]) -> bool | None:
    found = {check.passed for check in checks}
    return False if False in found else None if None in found else True


def distance(checks: Iterable[BoatCheck]) -> tuple[int, int]:
    """From a pass: what is not evaluated may yet pass, and so is nearer than what fails."""
    found = [check.passed for check in checks]
    return found.count(False), found.count(None)


def _on(worksheet: int, checks: Iterable[BoatCheck]) -> Checks:
    return (replace(check, worksheet=worksheet) for check in checks)


class Trial:
    """Checks come one at a time, those that need her hull last, so that the search for her largest
    crew can stop at the first that she does not pass."""

    def __init__(self, crewed: Crewed, option: int, category: Category) -> None:
        self.crewed, self.option, self.category = crewed, option, category
        self.boat, self.hull, self.crew = crewed.boat, crewed.hull, crewed.masses.crew
        self._signs: list[SignId] = []
        self._waived: list[Phrase] = []
        self._found: Found = {}

    def passes(self) -> bool:
        return all(check.passed for check in self._checks())

    def result(self, largest_crew: float | None) -> OptionResult:
        checks = sorted(self._checks(), key=lambda check: check.worksheet)
        return OptionResult(
            self.option,
            self.category,
            outcome(checks),
            tuple(checks),
            largest_crew,
            tuple(dict.fromkeys(self._signs)),
            tuple(self._waived),
            **self._found,
        )

    def _checks(self) -> Checks:
        yield from _on(1, declarations.seats(self.boat, self.crew))
        loaded, buoyancy = mass_of(self.crewed.masses.loaded), self.crewed.buoyancy
        if buoyancy is not None and loaded >= buoyancy:  # options 7 to 9 would not notice
            check = asked("floats", phrase("Loaded mass, against the buoyancy of her hull"), "5.1")
            yield from _on(1, [check.less_than(loaded, buoyancy, "kg")])
        yield from _on(14, declarations.water_removal(self.boat, self.option, self.category))
        sailing = under_sail(self.option)
        if self.boat.decking == "enclosed":
            recesses = declarations.recesses(self.boat, "3.1.5", self.category)
            undrained = self.hull.enclosure(self.crewed.loading, self.category)
            yield from _on(3 if sailing else 2, [recesses, *undrained])
        yield from self._sailing() if sailing else self._non_sailing()

    def _non_sailing(self) -> Checks:
        option, category, flotation = self.option, self.category, self.crewed.flotation
        if option in (1, 3, 6):
            yield from _on(9, flotation.elements())
        if option == 1:
            yield from _on(9, flotation.level(category))
        if option == 3:
            self._signs.append("capsize-or-swamping")
            yield from _on(11, recorded.capsize_recovery(self.boat, self.crew, "D", sailing=False))
        if option == 6:
            title = phrase("Persons in the water can hold on to her")
            yield from _on(9, [declarations.declared(self.boat, "handholds", title, "6.8")])
            yield from self._basic_flotation()
        yield from self._unswamped()
        if self.boat.habitable and self.boat.hulls > 1:
            yield from _on(2, self._habitable_multihull())

    def _unswamped(self) -> Checks:
        """6.3 to 6.6."""
        if self.option != 3:
            yield from _on(7, self._gunwale_load())
        yield from self._downflooding()
        if self.option == 2 and self.category == "C":
            yield from self._recess_size()
        finding = self.hull.wind_heel(self.crewed.loading, self.category)
        self._found["wind_heel"] = finding.report
        if not finding.checks:
            self._waived.append(phrase("Heel in the wind: her windage area is small (6.6.1)."))
        yield from _on(8, finding.checks)
        if self.option != 3:
            yield from _on(7, self._offset_load())

    def _sailing(self) -> Checks:
        option, category, boat = self.option, self.category, self.boat
        flotation = self.crewed.flotation
        if option in (7, 8, 11):
            yield from _on(9, flotation.elements())
        if option == 7:
            self._signs.append("capsize-cabin" if boat.cabin or boat.habitable else "capsize")
            yield from _on(11, recorded.capsize_recovery(boat, self.crew, category, sailing=True))
        if option in (8, 10):
            yield from _on(12, recorded.knockdown(boat, self.crew, category))
        if option == 8:
            yield from self._sailing_flotation()
        if option == 9:
            yield from self._flotation_or_exemption()
            yield from _on(13, self._wind_stiffness())
        if option == 11:
            yield from _on(10, flotation.inverted(category))
            if category == "C":
                title = phrase("She meets ISO 12217-2 for category C")
                yield from _on(3, [declarations.declared(boat, "part_2", title, "7.1")])
            else:
                check = asked(
                    "empty_mass", phrase("Mass of the empty craft"), "7.7.1", "light-craft"
                )
                yield from _on(3, [check.more_than(boat.empty.mass, LIGHT_UNDER_SAIL, "kg")])
                yield from _on(13, self._wind_stiffness())
        if option in (10, 11):
            yield from self._downflooding()
            if category == "C":
                yield from self._recess_size()

    def _basic_flotation(self) -> Checks:
        for check in self.crewed.flotation.basic(self.category):
            yield replace(check, worksheet=10 if check.id == "buoyant_volume" else 9)

    def _sailing_flotation(self) -> Checks:
        if self.category == "C":
            return _on(9, self.crewed.flotation.level("C"))
        return self._basic_flotation()

    def _flotation_or_exemption(self) -> Checks:
        """7.4.1 and 7.4.2: a long, heavy, partly decked boat may meet option 4 instead."""
        boat = self.boat
        floating = [*_on(9, self.crewed.flotation.elements()), *self._sailing_flotation()]
        heavy = mass_of(self.crewed.masses.light) > HEAVY * boat.length
        if outcome(floating) or not (heavy and boat.length > LONG and boat.decking == "partial"):
            yield from floating
            return
        other = Trial(self.crewed, 4, self.category)
        if self.category == "C":
            instead = [*_on(3, [declarations.recesses(boat, "7.4.1", "C")])]
            removal = declarations.water_removal(boat, other.option, "C")
            instead += _on(14, (check for check in removal if check.clause == "6.10.3"))
            instead += other._unswamped()
        else:
            instead = list(other._downflooding())
        if distance(floating) < distance(instead):
            yield from floating
            return
        self._signs += other._signs
        self._found |= other._found
        self._waived += [*other._waived, phrase("Flotation: option 4 stands in for it (7.4).")]
        yield from instead

    def _downflooding(self) -> Checks:
        yield from _on(4, declarations.openings(self.boat, self.category))
        loading = self.crewed.loading
        finding = self.hull.downflooding(loading, self.option, self.category)
        if self.option == 1 and not outcome(finding.checks) and (reason := self._height_waived()):
            self._waived.append(reason)
            yield from _on(4, self.hull.starting(loading).checks)
            return
        self._found["downflooding"] = finding.report
        yield from _on(4, finding.checks)

    def _height_waived(self) -> Phrase | None:
        """Table 3, note e."""
        if self.crewed.flotation.waives_height(self.category):
            return phrase("Downflooding height: swamped, she bears her whole crew (6.3.2.1).")
        dry = self.boat.tests.dry_to_90
        if dry or (dry is None and self.hull.stays_dry(self.crewed.loading)):
            return phrase("Downflooding height: she takes no water up to 90° of heel (6.3.2.1).")
        return None

    def _recess_size(self) -> Checks:
        finding = self.hull.recess_size(self.crewed.loading)
        self._found["recess_size"] = finding.report
        return _on(6, finding.checks)

    def _gunwale_load(self) -> Checks:
        if mass_of(self.crewed.masses.light) >= recorded.GUNWALE_TEST_BELOW:
            self._waived.append(phrase("Load on the gunwale: she weighs 800 kg or more (6.5.4.1)."))
            return
        test = self.boat.tests.gunwale_load
        if test and test.swamps:
            self._signs.append("gunwale")
        yield recorded.gunwale_load(self.boat, self.category)

    def _offset_load(self) -> list[BoatCheck]:
        """A test that decides it stands above the calculation."""
        checks, light = self._offset_test()
        if not checks or (outcome(checks) is None and self.crewed.has_hull):
            finding = self.hull.offset_load(self.crewed.loading, self.option, self.category)
            self._found["offset_load"] = finding.report
            checks = list(finding.checks)
            light = finding.report is not None and finding.report.method == "light weights"
        if light:
            self._signs.append("capsize-or-swamping")
            self._found["light_crew"] = True
        return checks

    def _offset_test(self) -> tuple[list[BoatCheck], bool]:
        boat, test = self.boat, self.boat.tests.offset_load
        if test is None:
            return [], False
        freeboard = limits.heeled_freeboard(self.option, self.category)
        enclosed = boat.decking == "enclosed"
        heel = limits.offset_heel_limit(boat.length, self.category, enclosed=enclosed)
        checks = list(recorded.offset_load(test, self.crew, freeboard, heel))
        allowed = limits.allows_light_weights(self.option, self.category)
        if boat.light_test_weights and allowed and not outcome(checks):
            share = limits.light_share(boat.length)
            return list(recorded.offset_load(test, self.crew, freeboard, heel, share)), True
        return checks, False

    def _wind_stiffness(self) -> Checks:
        boat, loading = self.boat, self.crewed.loading
        self._signs.append("reef-at-wind" if boat.decking == "enclosed" else "reef-before-water")
        test = boat.tests.wind_stiffness
        if test is None:
            finding = self.hull.wind_stiffness(loading, self.category)
            if report := finding.report:
                self._found |= {"wind_stiffness": report, "reefed": report.needs_reef}
                self._found["reefing_wind"] = report.plans[0].speed
            yield from finding.checks
            return
        title = phrase("Wind that she stands under sail, by the test")
        check, plans = (
            asked("sail_wind", title, "7.7.2", "light-craft"),
            self.hull.sail_plans(loading),
        )
        if not plans:
            yield declarations.lacking(check, "sails")
            return
        full, *reefed = (recorded.wind_speed(test, boat.beam, a, lever) for a, lever, _ in plans)
        self._found["reefing_wind"] = full
        check = check.at_least(full, SAIL_WIND[self.category], "m/s")
        if reefed and not check.passed:
            self._found["reefed"] = True
            note = phrase("Reefed. Under full sail it is {speed} m/s.", speed=Figure(full, 1))
            check = check.at_least(reefed[0], SAIL_WIND[self.category], "m/s").noting(note)
        yield check

    def _habitable_multihull(self) -> Checks:
        """6.2. In category D she is safe from inversion by meeting 6.5, which option 3 omits."""
        if self.category == "D" and self.option != 3:
            return
        provided = list(declarations.if_inverted(self.boat))
        if self.category == "C":
            title = phrase("Height of her windage over her beam")
            check = asked("inversion", title, "6.2.2", "light-craft")
            height = self.hull.light_windage_height(self.crewed.loading)
            if height is not None:
                limit = limits.inversion_limit(mass_of(self.crewed.masses.light))
                check = check.at_most(height / self.boat.beam, limit, "")
                if check.passed:
                    yield check
                    return
                note = phrase(
                    "She is vulnerable to inversion: h_C/B_H is {ratio}, above {limit}.",
                    ratio=Figure(height / self.boat.beam, 3),
                    limit=Figure(limit, 3),
                )
                provided = [each.noting(note) for each in provided]
            elif not outcome(provided):
                yield declarations.lacking(check, "measured.light_windage_height")
                return
        yield from provided
