"""That the light ship is given in one whole way, and that her readings can be readings."""

from booklet.vessel.lightship_keys import Inclining, Lightship, Survey
from booklet.vessel.model import KeyPath
from booklet.vessel.report import Report
from booklet.vessel.schema import VesselFile
from booklet.vessel.wording import listed, quoted, suggestion

KEY = ("lightship",)
FIGURES = ("mass", "lcg", "vcg")
STEEPEST = 0.2  # the tangent of one shift's heel: 11°, where a test has 2° to 4°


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
        _shifts(light.inclining, (*KEY, "inclining"), report)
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
