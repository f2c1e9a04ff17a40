"""The physical tests that her options ask for, with their weights and pass marks."""

import math
from collections.abc import Iterator, Sequence

from booklet.reports.boat import Category, OptionResult, PlannedTest, TestWeight
from booklet.rules.iso12217 import recorded
from booklet.rules.iso12217.crewed import Crewed
from booklet.rules.iso12217.flotation import Flotation
from booklet.rules.iso12217.limits import (
    HEAVY_PERSON,
    PERSON,
    TEST_PERSON,
    heel_limit,
    heeled_freeboard,
    light_share,
)
from booklet.rules.iso12217.masses import mass_of
from booklet.rules.iso12217.options import CATEGORIES, LONG, WITH_OFFSET_LOAD
from booklet.text import Figure, Phrase, phrase

# The checks that are judged from each record.
JUDGED_FROM = {
    "swamped_stability": "swamped_heel",
    "one_person": "one_person",
    "swamped_load": "swamped_load",
    "capsize_recovery": "capsize_recovery",
    "knockdown": "knockdown",
    "gunwale_load": "gunwale_load",
    "inverted": "inverted",
}


def _weight(title: Phrase, mass: float, category: Category | None = None) -> TestWeight:
    """Rounded up, so that the printed weight is enough."""
    return TestWeight(title, math.ceil(mass * 10 - 1e-9) / 10, category)


class Programme:
    def __init__(
        self, crewed: Crewed, options: Sequence[OptionResult], governing: Sequence[OptionResult]
    ) -> None:
        self.crewed, self.boat, self.crew = crewed, crewed.boat, crewed.masses.crew
        self._options, self._governing = options, governing

    def tests(self) -> tuple[PlannedTest, ...]:
        every = (*self._swamped(), *self._capsized(), *self._heeled(), *self._under_sail())
        return tuple(test for test in every if test.options)

    def _planned(
        self,
        id: str,
        title: Phrase,
        clause: str,
        options: Sequence[int],
        preparation: Sequence[Phrase],
        weights: Sequence[TestWeight],
        *pass_marks: Phrase,
    ) -> PlannedTest:
        hers = sorted({each.option for each in self._options if each.option in options})
        checks = [check for each in self._governing for check in each.checks]
        if id in JUDGED_FROM:
            needed = any(check.id == JUDGED_FROM[id] for check in checks)
        else:
            sheet = 7 if id == "offset_load" else 13
            asked = any(c.worksheet == sheet and c.id != "gunwale_load" for c in checks)
            needed = asked and not self.crewed.has_hull
        made = getattr(self.boat.tests, id) is not None
        return PlannedTest(
            id,
            title,
            clause,
            tuple(hers),
            made,
            needed,
            tuple(preparation),
            tuple(weights),
            pass_marks,
        )

    def _swamped(self) -> Iterator[PlannedTest]:
        flotation, level = self.crewed.flotation, (1, 8, 9)
        ready, dry = tuple(_swamping(flotation)), phrase("Dry mass of the weights")
        yield self._planned(
            "swamped_stability",
            phrase("Stability when swamped"),
            "C.3",
            level,
            [
                *ready,
                phrase(
                    "Hang the weight over each side in turn, a third of her length from each end, "
                    "or at the ends of the cockpit if those are nearer to amidships."
                ),
            ],
            [_weight(dry, flotation.heeling_weight)],
            phrase("After five minutes in each position she heels no more than 45°."),
        )
        yield self._planned(
            "one_person",
            phrase("Swamped, with one person"),
            "C.4.2",
            level if self.boat.length < LONG else (),
            [*ready, phrase("Put the weights on her bottom, anywhere along the centreline.")],
            [_weight(dry, flotation.one_person_weight)],
            phrase("After five minutes she has freeboard enough to be pumped or bailed."),
        )
        # Table C.5 asks for more than its figure.
        weights = [_weight(dry, flotation.load_weight(each) + 1e-6, each) for each in CATEGORIES]
        if any(each.option == 1 for each in self._options):
            title = phrase("Instead, to be spared the downflooding height of option 1")
            weights += [_weight(title, flotation.waiving_weight(each), each) for each in CATEGORIES]
        yield self._planned(
            "swamped_load",
            phrase("Swamped, with a load"),
            "C.4.3",
            (*level, 6),
            [*ready, phrase("Put the weights on her bottom, at the middle of the crew area.")],
            weights,
            phrase("After five minutes she floats."),
            phrase(
                "For level flotation, two thirds of her gunwale or coaming is then above water."
            ),
        )

    def _capsized(self) -> Iterator[PlannedTest]:
        ready = [phrase("Take her as a light craft, with her loose gear in its place.")]
        if self.crewed.masses.sailing:
            ready.append(phrase("Set her fore-and-aft sails, and lower her boards."))
        ready.append(phrase("Capsize her in deep, calm water, with her least crew beside her."))
        yield self._planned(
            "capsize_recovery",
            phrase("Recovery from a capsize"),
            "7.5" if self.crewed.masses.sailing else "6.9",
            (3, 7),
            ready,
            [_weight(phrase("The first person to board her"), PERSON)],
            phrase("Inverted, she floats for five minutes."),
            phrase("They right her unaided, in at most three attempts of five minutes each."),
            phrase("With one person aboard she can be pumped or bailed."),
            phrase(
                "With all {crew} aboard and no bailing, two thirds of her gunwale stays above "
                "water for five minutes.",
                crew=recorded.persons(self.crew),
            ),
        )
        yield self._planned(
            "inverted",
            phrase("Buoyancy when inverted"),
            "7.8",
            (11,),
            [phrase("Load her fully, then invert or flood her, and let trapped air out.")],
            [_weight(phrase("The boat with all aboard"), mass_of(self.crewed.masses.loaded))],
            phrase("She does not sink."),
        )

    def _heeled(self) -> Iterator[PlannedTest]:
        boat, options = self.boat, WITH_OFFSET_LOAD
        light = mass_of(self.crewed.masses.light) < recorded.GUNWALE_TEST_BELOW
        hung = TEST_PERSON * self.crewed.flotation.factor
        yield self._planned(
            "gunwale_load",
            phrase("Load on the gunwale"),
            "6.5.4",
            options if light else (),
            [phrase("Load the gunwale of the light craft where the crew can heel her most.")],
            [
                _weight(phrase("A weight in air"), TEST_PERSON),
                _weight(phrase("Or the dry mass of one hung in the water"), hung),
            ],
            phrase("She neither swamps nor capsizes. If she does: category D only, with a sign."),
        )
        marks = [
            phrase(
                "Option {option}, category {category}: a freeboard of at least {freeboard} m.",
                option=str(each.option),
                category=each.category,
                freeboard=Figure(heeled_freeboard(each.option, each.category), 2),
            )
            for each in self._options
            if each.option in options
        ]
        limit = Figure(math.floor(heel_limit(boat.length) * 10) / 10, 1)
        if boat.decking == "enclosed":
            marks.append(phrase("A heel of at most {heel}°.", heel=limit))
        else:
            marks.append(phrase("For category C, a heel of at most {heel}°.", heel=limit))
        weights = [
            _weight(phrase("Each set of weights"), TEST_PERSON),
            _weight(
                phrase("In all, if water coming in where the crew see it ends the test"),
                TEST_PERSON * self.crew,
            ),
            _weight(phrase("In all, otherwise"), HEAVY_PERSON * self.crew),
        ]
        if boat.light_test_weights:
            title = phrase("Each of the lighter sets of 6.5.3.4")
            weights.append(_weight(title, TEST_PERSON * light_share(boat.length), "D"))
        yield self._planned(
            "offset_load",
            phrase("Offset load"),
            "6.5.3",
            options,
            [
                phrase("Load her fully, with no crew, and with her tanks as 6.5.1.3 says."),
                phrase(
                    "Add one set at a time where it heels her most: 20 cm inside the edge of the "
                    "crew area, and 50 cm from the next. Repeat for the least freeboard."
                ),
                phrase("She may capsize without warning: rig a slack line to hold her."),
            ],
            weights,
            *marks,
        )

    def _under_sail(self) -> Iterator[PlannedTest]:
        boards = phrase("Raise her boards, unless they are locked down.")
        yield self._planned(
            "knockdown",
            phrase("Recovery from a knockdown"),
            "7.6",
            (8, 10),
            [
                phrase("Take her as a light craft with the crew's mass aboard, and sails stowed."),
                boards,
                phrase("Category C: hold her masthead on the water for 60 s."),
                phrase("Category D: hold her mast horizontal for 10 s."),
            ],
            [_weight(phrase("Persons or weights aboard"), PERSON * self.crew)],
            phrase("Released, she soon comes nearly upright, floats, and can be pumped or bailed."),
        )
        yield self._planned(
            "wind_stiffness",
            phrase("Stiffness under sail"),
            "7.7.2",
            (9, 11),
            [
                phrase("Take her as a light craft, with one person on the centreline by the helm."),
                boards,
                phrase(
                    "Heel her by two parallel lines. Stop when water comes in, at 45°, or when a "
                    "multihull lifts a hull or buries a float."
                ),
            ],
            [_weight(phrase("The person aboard"), PERSON)],
            phrase("Formula (11) gives at least 11 m/s for category C, or 6 m/s for D."),
        )


def _swamping(flotation: Flotation) -> Iterator[Phrase]:
    """C.2."""
    yield phrase(
        "Take her as a light craft, with portable tanks out, fixed tanks full, drains open, and "
        "voids that are not air tanks open."
    )
    if stores := flotation.stores_weight:
        yield phrase(
            "Put {mass} kg amidships on the centreline, for stores.", mass=Figure(stores, 1)
        )
    if weight := flotation.engine_weight:
        yield phrase(
            "In place of the engine, with an outboard's battery, put {mass} kg at their centres.",
            mass=Figure(weight, 1),
        )
    if flotation.boat.engine and flotation.boat.engine.optional:
        yield phrase("Test her both with and without her outboard.")
    if count := len(flotation.opened):
        yield phrase("Open her largest air tanks: {count}.", count=str(count))
    yield phrase(
        "To swamp her, hold the gunwale 20 cm under water amidships until the levels meet, or for "
        "five minutes."
    )
