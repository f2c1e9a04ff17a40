"""The ranges and steps of the tables (Appendix 1, 4.1.5, 4.1.6 and 4.1.8)."""

import math
import operator
from collections.abc import Iterable, Sequence

import numpy as np

from booklet.rules.service import PLAIN, Service
from booklet.rules.ship import Ship
from booklet.statics.flats import BESIDE, flats
from booklet.statics.form import Form
from booklet.statics.hydrostatics import Hydrostatics
from booklet.vessel.approved.form import EVEN_KEEL

HEELS = (0.0, 5.0, 10.0, 15.0, 20.0, 30.0, 40.0, 50.0, 60.0, 70.0, 80.0)
DRAUGHT_STEP = 0.05
APART = 0.005  # m: waterlines that are nearer are one
BEYOND_LOAD_LINE = 1.15
DISPLACEMENT_STEPS = 50
TRIM_STEP = 0.01  # of the length
WILD_TRIM = 0.05  # of the length: a case beyond this is computed, but gets no tables of its own
SERVICE_STEPS = (0.5, 0.25, 0.2, 0.1, 0.05, 0.02, 0.01)
SERVICE_ROWS = 15  # at least
OWN_STEPS = (1.0, 0.5, 0.25, 0.2, 0.1)  # for a service that has its own range of draughts
OWN_ROWS = 3  # at least
HOLLOW = 0.001  # of KM
KNUCKLES = 10  # of the damage limit, at most


def multiples(low: float, high: float, step: float) -> list[float]:
    """From the last one not above `low` to the first not below `high`."""
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [round(number * step, 9) for number in range(first, last + 1)]


def rounded_down(value: float, digits: int) -> float:
    """To so many significant digits."""
    unit = 10.0 ** (math.floor(math.log10(value)) - digits + 1)
    return round(math.floor(value / unit + 1e-9) * unit, 9)


def trims(ship: Ship, of_cases: Iterable[float], *, felt: bool = False) -> list[float]:
    """Even keel first. The others bracket every trim that she is meant to sail with. Approved
    tables keep their own. An even keel serves for a small trim, unless that is `felt`."""
    if table := ship.vessel.tables.hydrostatics or ship.vessel.tables.kn:
        least, greatest = ship.form.trim_range()
        held = [trim for trim in table.sheets if least <= trim <= greatest]
        return _from_even_keel(t for t in held if operator.lt(*ship.form.displacement_range(t)))
    length = min(ship.length, ship.dimensions.lpp)
    sailed = [max(-WILD_TRIM * length, min(trim, WILD_TRIM * length)) for trim in of_cases]
    met = [0.0, *sailed, *(ship.file.operating_limits.trim or ())]
    reach = EVEN_KEEL * length
    low, high = (trim if abs(trim) > reach else 0.0 for trim in (min(met), max(met)))
    if felt:
        least, greatest = ship.file.operating_limits.trim or (-reach, reach)
        low, high = min(low, least), max(high, greatest)
    step = rounded_down(TRIM_STEP * length, 1 if length < 100 else 2)
    return _from_even_keel(multiples(low, high, step))


def _from_even_keel(trims: Iterable[float]) -> list[float]:
    return sorted(trims, key=lambda trim: (trim > 0, abs(trim)))


def heels(ship: Ship) -> tuple[float, ...]:
    return (0.0, *ship.vessel.tables.heels) if ship.vessel.tables.kn else HEELS


def displacement_range(ship: Ship, trim: float) -> tuple[float, float]:
    """From the light ship to 115 % of the load displacement, if she floats at that; or the range
    of her approved tables."""
    form, summer = ship.form, ship.dimensions.summer_draught
    lightest, heaviest = form.displacement_range(trim)
    if math.isfinite(heaviest):
        return lightest, min(heaviest, 0.995 * form.greatest_displacement)
    deepest = ship.deepest_load_line
    shallow, loaded = (row.displacement for row in form.at_draughts([summer / 5, deepest], 0.0))
    greatest = min(BEYOND_LOAD_LINE * loaded, 0.995 * form.greatest_displacement)
    light = ship.light_mass or shallow
    return min(light, 0.9 * greatest), greatest


def displacements(ship: Ship, trim: float) -> list[float]:
    """In steps of at most 2 % of the range; or those of her approved KN."""
    light, greatest = displacement_range(ship, trim)
    if table := ship.vessel.tables.kn:
        sheet = table.around(trim)[0][0]
        if "displacement" in sheet:
            own = sheet["displacement"].tolist()
        else:
            own = [r.displacement for r in ship.form.at_draughts(sheet["draught"].tolist(), trim)]
        return [light, *(each for each in own if light + 0.05 < each < greatest - 0.05), greatest]
    most = (greatest - light) / DISPLACEMENT_STEPS
    step = rounded_down(most, 1) if rounded_down(most, 1) > 0.8 * most else rounded_down(most, 2)
    found = multiples(light, greatest, step)
    lightest, heaviest = ship.form.displacement_range(trim)
    inside = [m for m in found if lightest < m < min(heaviest, ship.form.greatest_displacement)]
    return [light] * (inside[0] > light) + inside + [greatest] * (inside[-1] < greatest)


def draughts(ship: Ship, trim: float) -> list[float]:
    """Moulded, and round figures when read from the bottom of the keel; or those of her approved
    hydrostatics."""
    if table := ship.vessel.tables.hydrostatics:
        return list(table.around(trim)[0][0]["draught"].tolist())
    ends = ship.form.at_displacements(displacement_range(ship, trim), trim)
    low, high = (row.draught for row in ends)
    return _from_keel(ship, low, high, DRAUGHT_STEP)


def service_draughts(ship: Ship, trim: float, service: Service = PLAIN) -> list[float]:
    """For the tables that need her heeled: from the light ship to the deepest load line."""
    if service.draughts:
        return _between(ship, service, *service.draughts)
    summer = ship.dimensions.summer_draught
    extent = summer - _lightest(ship, 0.0)
    step = next(
        (step for step in SERVICE_STEPS if step * SERVICE_ROWS <= extent), SERVICE_STEPS[-1]
    )
    low = min(_lightest(ship, trim), summer)
    found = [each for each in _from_keel(ship, low, summer, step) if each < summer - APART]
    found += [summer, *tropical(ship)]
    for knuckle in _knuckles(ship):
        inside = found[0] < knuckle < max(found)
        if inside and min(abs(knuckle - each) for each in found) > 9e-4:
            found.append(knuckle)
    if math.isfinite(ship.form.displacement_range(trim)[1]):  # approved tables end them sooner
        ends = ship.form.at_displacements(displacement_range(ship, trim), trim)
        found = np.clip(found, ends[0].draught, ends[1].draught).tolist()
    return sorted(set(found))


def _between(ship: Ship, service: Service, low: float, high: float) -> list[float]:
    """With a row on each side of a flat, where her waterplane jumps and her limit with it."""
    form = ship.form_in(service)
    step = next((step for step in OWN_STEPS if step * OWN_ROWS <= high - low), OWN_STEPS[-1])
    found = [each for each in multiples(low, high, step) if low + 0.02 < each < high - 0.02]
    found += _knuckles(ship)
    for flat in flats(form, service.hull or ship.vessel.envelope, low, high):
        found = [each for each in found if abs(each - flat) > 2 * BESIDE]
        found += [round(flat - BESIDE, 3), round(flat + BESIDE, 3)]
    return _with_hollows(form, sorted({low, high, *(each for each in found if low < each < high)}))


def _with_hollows(form: Form, rows: list[float]) -> list[float]:
    """And a row wherever her KM lies below the line between two, as at the top of a brace."""
    between = multiples(rows[0], rows[-1], DRAUGHT_STEP)[1:-1]
    every = sorted({*rows, *(d for d in between if min(abs(d - row) for row in rows) > BESIDE)})
    least = np.array([min(row.kmt, row.kml) for row in form.at_draughts(every, 0.0)])
    for _ in range(KNUCKLES):
        excess = np.interp(every, rows, np.interp(rows, every, least)) - least
        if (excess / least).max() <= HOLLOW:
            break
        rows = sorted([*rows, every[int((excess / least).argmax())]])
    return rows


def _lightest(ship: Ship, trim: float) -> float:
    """The draught of the light ship, as far as her tables reach."""
    light, greatest = displacement_range(ship, trim)
    if light < ship.light_mass < 0.9 * greatest:
        light = ship.light_mass
    return ship.form.at_displacements([light], trim)[0].draught


def tropical(ship: Ship) -> list[float]:
    lines = ship.file.load_line
    return deeper_mark(ship, ship.dimensions.summer_draught, lines.tropical if lines else None)


def deeper_mark(ship: Ship, summer: float, draught: float | None) -> list[float]:
    """If she has that mark, and her damage limit reaches it."""
    if draught is None or draught < summer + APART:
        return []
    damage = ship.vessel.damage_limit
    return [] if damage and damage.draughts[-1] < draught else [draught]


def _knuckles(ship: Ship) -> list[float]:
    """The draughts at which the damage limit is stricter than a line between its neighbours.
    Without rows there, interpolation would allow more than the limit does."""
    table = ship.vessel.damage_limit
    if table is None:
        return []
    laxness = np.array(table.values) * (1 if table.quantity == "max_kg" else -1)
    bends = np.diff(np.diff(laxness) / np.diff(table.draughts))
    return [table.draughts[1 + row] for row in np.argsort(-bends)[:KNUCKLES] if bends[row] > 0.02]


def fore_and_aft(
    ship: Ship, light: Hydrostatics, trims: Sequence[float]
) -> list[tuple[float, float]]:
    """4.1.11: the draught amidships and the trim, at each round pair of draughts at the ends."""
    summer, reach = ship.dimensions.summer_draught, TRIM_STEP * ship.dimensions.lpp
    step = next((step for step in SERVICE_STEPS[::-1] if 20 * step >= summer - light.draught), 1.0)
    least, greatest = min(light.trim, *trims, -reach) - step, max(light.trim, *trims, reach) + step
    fore, aft = (
        _from_keel(
            ship,
            max(step, min(light.draught, light.draught + end * light.trim / 2)),
            summer + reach,
            step,
        )
        for end in (1, -1)
    )
    return [
        ((forward + after) / 2, forward - after)
        for forward in fore
        for after in aft
        if least <= forward - after <= greatest
    ]


def _from_keel(ship: Ship, low: float, high: float, step: float) -> list[float]:
    keel = ship.dimensions.keel_thickness
    return [round(each - keel, 9) for each in multiples(low + keel, high + keel, step)]
