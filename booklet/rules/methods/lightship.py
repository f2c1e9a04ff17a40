"""1.4.11.2: the light ship, from her inclining, her changes since, and her weighing."""

from dataclasses import dataclass
from statistics import fmean

from booklet.errors import InputError
from booklet.statics import inclining
from booklet.statics.form import Form
from booklet.statics.inclining import Reading, Surveyed
from booklet.statics.weights import Weight, total
from booklet.vessel.lightship_keys import Lightship, Survey
from booklet.vessel.model import KeyPath, Vessel

UNINCLINED = 1.2  # times the design VCG, for a ship that is exempt from inclining (1.5.7)


@dataclass(frozen=True)
class Carried:
    origin: Weight  # as inclined, or as designed
    calculated: Weight  # with the changes since
    weighed: Weight | None  # a weighing finds no height: its VCG is that of `adopted`
    adopted: Weight


class Reckoning:
    """All that needs no judgement of the test. It raises InputError for readings that give no
    light ship."""

    def __init__(self, vessel: Vessel, form: Form, as_tested: Form, keys: Lightship) -> None:
        self._vessel, self.keys = vessel, keys
        self._forms = {"inclining": as_tested, "weighing": form}
        test, weighing = keys.inclining, keys.weighing
        self.at_test = self._surveyed(test, "inclining") if test else None
        read = weighing is not None and weighing.has_waterline
        self.at_weighing = self._surveyed(weighing, "weighing") if weighing and read else None
        self.readings: list[Reading] = []
        if test and self.at_test:
            self.readings = inclining.readings(test, self.at_test.displacement)

    def _refusal(self, key: KeyPath, message: str) -> InputError:
        return InputError([self._vessel.source.problem(("lightship", *key), message)])

    def _surveyed(self, survey: Survey, name: str) -> Surveyed:
        found = inclining.surveyed(survey, self._vessel.file, self._forms[name])
        if found is None:
            message = "this waterline is outside her lines or her tables: check the readings"
            raise self._refusal((name,), message)
        return found

    def _positive(self, weight: Weight, name: str) -> Weight:
        if weight.mass <= 0:
            message = f"this leaves a light ship of {weight.mass:.1f} t: give the masses in tonnes"
            raise self._refusal((name,), message)
        return weight

    @property
    def approved(self) -> Weight | None:
        keys = self.keys
        if keys.mass is None or keys.lcg is None or keys.vcg is None:
            return None
        return Weight(keys.mass, (keys.lcg, keys.tcg, keys.vcg))

    def inclined(self, gm: float) -> tuple[Weight, Weight]:
        """As she was at the test, and light. `gm` has the free surfaces in it."""
        test, afloat = self.keys.inclining, self.at_test
        assert test is not None
        assert afloat is not None
        kg = afloat.upright.kmt - gm - test.fsm / afloat.displacement
        whole = inclining.as_floated(afloat, kg, gm, test.heel, self._vessel.file.dimensions.lpp)
        return whole, self._positive(inclining.reduced(whole, test), "inclining")

    def carried(self, gm: float | None = None, uninclined: float = UNINCLINED) -> Carried:
        """With no `gm`, the mean of every reading stands in for it."""
        keys = self.keys
        origin = (
            self.approved
            or self.inclined(fmean(each.gm for each in self.readings) if gm is None else gm)[1]
        )
        changes = [Weight.of(each) for each in keys.changes]
        calculated = self._positive(total([origin, *changes]), "changes") if changes else origin
        lcg, tcg, vcg = calculated.centre
        if keys.basis != "estimate":
            vcg = max(vcg, origin.centre[2]) * (uninclined if keys.basis == "exempt" else 1)
        weighed = self._weighed(tcg, vcg)
        adopted = weighed or Weight(calculated.mass, (lcg, tcg, vcg))
        return Carried(origin, calculated, weighed, adopted)

    def _weighed(self, tcg: float, vcg: float) -> Weight | None:
        weighing, lpp = self.keys.weighing, self._vessel.file.dimensions.lpp
        if weighing is None:
            return None
        if self.at_weighing is None:
            assert weighing.mass is not None
            assert weighing.lcg is not None
            across = tcg if weighing.tcg is None else weighing.tcg
            return Weight(weighing.mass, (weighing.lcg, across, vcg))
        # With trim, her LCG depends a little on the height of G as she floated.
        mass = self.at_weighing.displacement
        rest = inclining.reduced(Weight(mass, (0.0, 0.0, 0.0)), weighing)
        kg = self._positive(rest, "weighing").mass * (vcg - rest.centre[2]) / mass
        gm = self.at_weighing.upright.kmt - kg
        whole = inclining.as_floated(self.at_weighing, kg, gm, weighing.heel or 0.0, lpp)
        light = inclining.reduced(whole, weighing)
        across = tcg if weighing.heel is None else light.centre[1]
        return Weight(light.mass, (light.centre[0], across, vcg))
