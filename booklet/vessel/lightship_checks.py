"""That the light ship is given in one whole way, and that her readings can be readings."""

import math
from itertools import combinations
from statistics import median

from booklet.vessel.lightship_keys import Inclining, Lightship, Survey
from booklet.vessel.model import KeyPath
from booklet.vessel.report import Report
from booklet.vessel.schema import VesselFile
from booklet.vessel.wording import listed, quoted, suggestion

KEY = ("lightship",)
FIGURES = ("mass", "lcg", "vcg")
STEEPEST = 0.2  # the tangent of one shift's heel: 11°, where a test has 2° to 4°
# By these shares one pendulum may steadily read more than another: unremarked, and at all.
AGREEING, IRRECONCILABLE = 0.03, 0.2
UPRIGHT = 0.25  # degrees between her list as given and as her freeboards show it


def check_lightship(file: VesselFile, report: Report) -> None:
    light = file.lightship
    if light is None or not report.readable(KEY):
        return
    lacking = [name for name in FIGURES if getattr(light, name) is None]
    if report.sound(KEY, "inclining") and not (light.inclining and len(lacking) == len(FIGURES)):
        for name in (name for name in lacking if report.readable((*KEY, name))):
            report.refuse((*KEY, name), f"this key is compulsory: add `{name}`")
    if lacking and light.inclining and "tcg" in light.model_fields_set:
        message = "the test finds it: give her list at the test as `inclining.heel`, or remove this"
        report.refuse((*KEY, "tcg"), message)
    if report.sound(KEY, "basis", "sister"):
        _basis(light, report)
    if light.inclining and report.sound((*KEY, "inclining")):
        _waterline(light.inclining, (*KEY, "inclining"), file, report)
        _fitted_since(light.inclining, file, report)
        before = len(report.problems)
        _shifts(light.inclining, (*KEY, "inclining"), report)
        if len(report.problems) == before:
            _pendulums(light.inclining, (*KEY, "inclining", "pendulums"), report)
            _list(light.inclining, (*KEY, "inclining", "freeboards"), file, report)
    if (weighing := light.weighing) and report.sound(key := (*KEY, "weighing")):
        figures = [weighing.mass is not None, weighing.lcg is not None]
        if not any(figures) and weighing.has_waterline:
            _waterline(weighing, key, file, report)
        elif not all(figures) or weighing.model_fields_set & set(Survey.model_fields):
            report.refuse(key, "give either its result, `mass` and `lcg`, or its readings")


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
    for name in ("pendulums", "shifts"):
        if not getattr(test, name):
            report.refuse((*key, name), "there are none: list them")
    for name, length in test.pendulums.items():
        if length > 50:
            report.refuse((*key, "pendulums", name), f"{length:g} is too long: give metres")
    if abs(test.heel) > 15:
        report.refuse((*key, "heel"), "no ship is inclined at such a list: give degrees")
    for index, shift in enumerate(test.shifts if test.pendulums else ()):
        place = (*key, "shifts", index, "deflections")
        if not shift.distance:
            report.refuse((*key, "shifts", index, "distance"), "it moves nothing: remove the shift")
        if not shift.deflections:
            report.refuse(place, f"there are none: give those of {listed(test.pendulums)}")
        for name, deflection in shift.deflections.items():
            if name not in test.pendulums:
                cure = suggestion(name, test.pendulums)
                report.refuse((*place, name), f"there is no pendulum {quoted(name)}: {cure}")
            elif not 0 < abs(deflection) < STEEPEST * test.pendulums[name]:
                message = f"{deflection:g} cannot be read on it: give this shift's own, in metres"
                report.refuse((*place, name), message)
            elif deflection * shift.distance < 0:
                message = "she heels against the shift: give both positive to starboard"
                report.refuse((*place, name), message)


def _pendulums(test: Inclining, key: KeyPath, report: Report) -> None:
    """A wrong length or a fouled wire spoils every reading alike, which no statistics can see."""
    pairs = []
    for one, other in combinations(test.pendulums, 2):
        ratios = [
            shift.deflections[one] / shift.deflections[other]
            for shift in test.shifts
            if one in shift.deflections and other in shift.deflections
        ]
        if ratios:
            ratio = median(ratios) * test.pendulums[other] / test.pendulums[one]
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
