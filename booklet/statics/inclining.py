"""The ship as she floated at a test, from the readings of her waterline and her pendulums."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from booklet.statics.form import Form
from booklet.statics.hydrostatics import Hydrostatics
from booklet.statics.weights import Weight, total
from booklet.vessel.lightship_keys import Draughts, Inclining, Survey
from booklet.vessel.schema import VesselFile


@dataclass(frozen=True)
class Surveyed:
    """Draughts are moulded, at the perpendiculars."""

    draught_aft: float
    draught_fore: float
    sag: float  # amidships, below the line between the ends; a hog is negative
    water_density: float
    displacement: float  # in that water
    upright: Hydrostatics  # of the straight ship with the same volume, in the file's water


@dataclass(frozen=True)
class Reading:
    """One shift of the weights."""

    moment: float
    tangent: float  # of its heel: the mean of the pendulums
    gm: float


def surveyed(survey: Survey, file: VesselFile, form: Form) -> Surveyed | None:
    """None if her form has no such waterline."""
    size = file.dimensions
    midship = size.x_ap + size.lpp / 2
    along, draughts = np.array(_points(survey, file)).T
    along = 2 * (along - midship) / size.lpp
    # Her keel is a parabola if it was read in her middle half and at both ends; otherwise straight.
    bent = along.min() < -0.5 and along.max() > 0.5 and np.abs(along).min() < 0.5
    terms = np.column_stack([np.ones_like(along), 0.5 * along, bent * (1 - along**2)])
    draught, trim, sag = np.linalg.lstsq(terms, draughts)[0].tolist()
    (first,) = form.at_draughts([draught + 2 / 3 * sag], trim)
    least, greatest = form.trim_range()
    if not (first.volume > 0 and first.waterplane_area > 0 and least <= trim <= greatest):
        return None
    # The layer that the sag adds is the parabola summed over her waterplane.
    gyration = (first.kml - first.kb) * first.volume / first.waterplane_area
    share = 1 - 4 * (gyration + (first.lcf - midship) ** 2) / size.lpp**2
    (upright,) = form.at_draughts([draught + share * sag], trim)
    if not upright.volume:
        return None
    density = survey.water_density or file.water_density
    displacement = upright.displacement * density / file.water_density
    return Surveyed(draught - trim / 2, draught + trim / 2, sag, density, displacement, upright)


def _points(survey: Survey, file: VesselFile) -> list[tuple[float, float]]:
    """The x and the moulded draught of each reading."""
    size, marks = file.dimensions, file.draught_marks

    def read(draughts: Draughts, places: Sequence[float | None], keel: float) -> None:
        for x, draught in zip(places, (draughts.aft, draughts.midship, draughts.fore), strict=True):
            if x is not None and draught is not None:
                points.append((x, draught - keel))

    points = [(each.x, each.deck - (each.port + each.starboard) / 2) for each in survey.freeboards]
    if survey.draughts:
        read(survey.draughts, [size.x_ap + size.lpp * share for share in (0, 0.5, 1)], 0.0)
    if survey.marks and marks:
        read(survey.marks, [marks.aft, marks.midship, marks.fore], size.keel_thickness)
    return points


def readings(test: Inclining, displacement: float) -> list[Reading]:
    found = []
    for shift in test.shifts:
        tangents = test.tangents(shift).values()
        moment, tangent = shift.mass * shift.distance, sum(tangents) / len(tangents)
        found.append(Reading(moment, tangent, moment / (displacement * tangent)))
    return found


def as_floated(afloat: Surveyed, kg: float, gm: float, heel: float, lpp: float) -> Weight:
    """G is on the vertical through B, and to the side as far as her list says."""
    lcg, tcb, _ = afloat.upright.above_buoyancy(kg, lpp)
    return Weight(afloat.displacement, (lcg, tcb + gm * math.tan(math.radians(heel)), kg))


def reduced(afloat: Weight, survey: Survey) -> Weight:
    """The light ship: without what was surplus, with what was missing, and all in its place."""
    parts = [afloat, *(-Weight.of(each) for each in survey.surplus)]
    parts += map(Weight.of, survey.missing)
    for each in survey.relocated:
        parts += [Weight(each.mass, each.by), Weight(-each.mass, (0.0, 0.0, 0.0))]
    return total(parts)
