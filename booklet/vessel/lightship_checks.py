"""That the light ship is given in one whole way, and that her readings can be readings."""

import math
from itertools import combinations
from statistics import median

from booklet.vessel.lightship_keys import Inclining, Lightship, Shift, Survey
from booklet.vessel.model import KeyPath
from booklet.vessel.report import Report
from booklet.vessel.schema import VesselFile
from booklet.vessel.wording import listed, quoted, suggestion

KEY = ("lightship",)
FIGURES = ("mass", "lcg", "vcg")
INSTRUMENTS = ("pendulums", "levels", "quadrants")
STEEPEST = 0.2  # the tangent of one shift's heel: 11°, where a test has 2° to 4°
# By these shares one pendulum may steadily read more than another: unremarked, and at all.
AGREEING, IRRECONCILABLE = 0.03, 0.2
UPRIGHT = 0.25  # degrees between her list as given and as her freeboards show it


def check_lightship(file: VesselFile, report: Report) -> None:
    light = file.lightship
    if light is None or not report.readable(KEY):
        return
    lacking = [name for name in FIGURES if getattr(light, name) is None]
    only_readings = light.inclining is not None and len(lacking) == len(FIGURES)
    if report.sound(KEY, "inclining") and not only_readings:
        for name in (name for name in lacking if report.readable((*KEY, name))):
            report.refuse((*KEY, name), f"this key is compulsory: add `{name}`")
    if only_readings and report.sound(KEY, *FIGURES) and "tcg" in light.model_fields_set:
        message = "the test finds it: give her list at the test as `inclining.heel`, or remove this"
        report.refuse((*KEY, "tcg"), message)
    if report.sound(KEY, "basis", "sister"):
        _basis(light, report)
    if light.inclining and report.sound((*KEY, "inclining")):
        _waterline(light.inclining, (*KEY, "inclining"), file, report)
        _fitted_since(light.inclining, file, report)
        _free_surfaces(light.inclining, report)
        before = len(report.problems)
        _shifts(light.inclining, (*KEY, "inclining"), report)
        if len(report.problems) == before:
            used = next(name for name in INSTRUMENTS if getattr(light.inclining, name))
            _pendulums(light.inclining, (*KEY, "inclining", used), report)
            _list(light.inclining, (*KEY, "inclining", "freeboards"), file, report)
    if (weighing := light.weighing) and report.sound(key := (*KEY, "weighing")):
        figures = [weighing.mass is not None, weighing.lcg is not None]
        if not any(figures) and weighing.has_waterline:
            _waterline(weighing, key, file, report)
        elif not all(figures) or weighing.model_fields_set & set(Survey.model_fields):
            report.refuse(key, "give either its result, `mass` and `lcg`, or its readings")
        wrong, right = ("heel", "tcg") if any(figures) else ("tcg", "heel")
        if getattr(weighing, wrong) is not None:
            report.refuse(
                (*key, wrong), f"with these keys it has no effect: give `{right}` instead"
            )


def _free_surfaces(test: Inclining, report: Report) -> None:
    recorded = sum(tank.fsm for tank in test.record.tanks)
    if recorded and not math.isclose(recorded, test.fsm, rel_tol=0.01, abs_tol=0.05):
        message = f"those of `record.tanks` add up to {recorded:g} t·m: make the two agree"
        report.refuse((*KEY, "inclining", "fsm"), message)


def _basis(light: Lightship, report: Report) -> None:
    if light.basis == "sister" and light.sister is None:
        message = "Appendix 1 asks which ship was inclined: add `sister: {name: …, hull_number: …}`"
        report.refuse((*KEY, "basis"), message)
    elif light.sister and light.basis != "sister":
        report.refuse((*KEY, "sister"), "if these figures are that ship's, add `basis: sister`")
    elif light.sister and (place := light.sister.place_in_series) is not None and place < 2:
        report.refuse((*KEY, "sister", "place_in_series"), "the inclined ship is 1: give 2 or more")
    if light.inclining and light.basis in ("exempt", "estimate"):
        report.refuse((*KEY, "basis"), "she has been inclined: remove this key")


def _waterline(survey: Survey, key: KeyPath, file: VesselFile, report: Report) -> None:
    size = file.dimensions
    if not report.sound(("dimensions",)):
        return
    places = [freeboard.x for freeboard in survey.freeboards]
    if not (
        survey.draughts or survey.marks or (places and max(places) - min(places) > size.lpp / 2)
    ):
        message = "it has no waterline: add `draughts`, `marks`, or `freeboards` at both ends"
        report.refuse(key, message)
    marks = file.draught_marks
    if (read := survey.marks) and report.sound(("draught_marks",)):
        placed = marks and (read.midship is None or marks.midship is not None)
        if not placed:
            report.refuse((*key, "marks"), "say where each set lies, in `draught_marks`")
    for name in ("draughts", "marks"):
        for end, draught in getattr(survey, name) or ():
            if draught is not None and not -0.2 * size.depth < draught < 1.5 * size.depth:
                report.refuse((*key, name, end), f"{draught:g} is no draught of hers: give metres")
    if survey.water_density is None:
        message = f"it gives no `water_density`, so {file.water_density:g} t/m³ was taken: add it"
        report.warn(key, message)


def _fitted_since(test: Inclining, file: VesselFile, report: Report) -> None:
    parts = [part.key for part in file.buoyant]
    for index, name in enumerate(test.fitted_since if report.sound(("buoyant",)) else ()):
        if name not in parts:
            cure = suggestion(name, parts) if parts else "remove it"
            message = f"there is no buoyant part {quoted(name)}: {cure}"
            report.refuse((*KEY, "inclining", "fitted_since", index), message)


def _shifts(test: Inclining, key: KeyPath, report: Report) -> None:
    names = [*test.pendulums, *test.levels, *test.quadrants]
    if not names:
        message = "there are none: list them, or the `levels` or `quadrants` that were used"
        report.refuse((*key, "pendulums"), message)
    if not test.shifts:
        report.refuse((*key, "shifts"), "there are none: list them")
    for name in dict.fromkeys(name for name in names if names.count(name) > 1):
        report.refuse(key, f"two instruments are called {quoted(name)}: rename one")
    for kind, longest in (("pendulums", 50), ("levels", 300)):
        for name, length in getattr(test, kind).items():
            if length > longest:
                report.refuse((*key, kind, name), f"{length:g} is too long: give metres")
    if abs(test.heel) > 15:
        report.refuse((*key, "heel"), "no ship is inclined at such a list: give degrees")
    for index, shift in enumerate(test.shifts if names else ()):
        place = (*key, "shifts", index)
        if not shift.distance:
            report.refuse((*place, "distance"), "it moves nothing: remove the shift")
        if not (shift.deflections or shift.angles):
            read = "deflections" if test.bases else "angles"
            report.refuse((*place, read), f"there are none: give those of {listed(names)}")
        _readings(test, shift, place, report)


def _readings(test: Inclining, shift: Shift, key: KeyPath, report: Report) -> None:
    lengths = {name: STEEPEST * base for name, base in test.bases.items()}
    angles = dict.fromkeys(test.quadrants, math.degrees(math.atan(STEEPEST)))
    for read, kind, unit, greatest in (
        ("deflections", "level" if test.levels else "pendulum", "metres", lengths),
        ("angles", "quadrant", "degrees", angles),
    ):
        for name, reading in getattr(shift, read).items():
            place = (*key, read, name)
            if name not in greatest:
                cure = suggestion(name, greatest) if greatest else f"list it in `{kind}s`"
                report.refuse(place, f"there is no {kind} {quoted(name)}: {cure}")
            elif not 0 < abs(reading) < greatest[name]:
                message = f"{reading:g} cannot be read on it: give this shift's own, in {unit}"
                report.refuse(place, message)
            elif reading * shift.distance < 0:
                report.refuse(place, "she heels against the shift: give both positive to starboard")


def _pendulums(test: Inclining, key: KeyPath, report: Report) -> None:
    """A wrong length or a fouled wire spoils every reading alike, which no statistics can see."""
    pairs, read = [], [test.tangents(shift) for shift in test.shifts]
    for one, other in combinations([*test.bases, *test.quadrants], 2):
        if ratios := [each[one] / each[other] for each in read if one in each and other in each]:
            ratio = median(ratios)
            pairs.append((ratio, one, other) if ratio > 1 else (1 / ratio, other, one))
    ratio, more, less = max(pairs, default=(1.0, "", ""))
    message = (
        f"{quoted(more)} shows {100 * (ratio - 1):.0f} % more heel than {quoted(less)}: check "
        "their lengths, or remove the readings of one that was not hanging free"
    )
    if ratio > 1 + IRRECONCILABLE:
        report.refuse(key, message)
    elif ratio > 1 + AGREEING:
        report.warn(key, message)


def _list(test: Inclining, key: KeyPath, file: VesselFile, report: Report) -> None:
    if not (test.freeboards and report.sound(("dimensions",))):
        return
    size = file.dimensions
    widest = min(test.freeboards, key=lambda each: abs(each.x - size.x_ap - size.lpp / 2))
    shown = math.degrees(math.atan((widest.port - widest.starboard) / size.breadth))
    if abs(shown - test.heel) > UPRIGHT:
        message = (
            f"they show a list of about {shown:.1f}° to starboard, but her TCG is worked from "
            f"{test.heel:g}°: give `heel`"
        )
        report.warn(key, message)
