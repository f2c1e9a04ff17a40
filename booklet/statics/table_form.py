"""The form of a ship as her approved tables give it. Her lines, if she has any, give the rest."""

import math
from collections.abc import Sequence
from dataclasses import fields, replace
from functools import lru_cache

import numpy as np

from booklet.geometry.cutting import Array
from booklet.statics.hydrostatics import Hydrostatics, Waterline
from booklet.statics.solid_form import SolidForm
from booklet.statics.table_heeling import TableHeeling, lever_curve
from booklet.statics.weights import Weight
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.approved.datums import pole_height
from booklet.vessel.approved.tabulated import EDGE, Approved, Tabulated
from booklet.vessel.schema import VesselFile

BALANCED = 1e-9  # m of trim
_READ = [field.name for field in fields(Hydrostatics) if field.name not in ("trim", "tcb")]


class TableForm:
    """Beyond her hydrostatics, a row has no volume."""

    def __init__(self, tables: Approved, file: VesselFile, solid: SolidForm | None) -> None:
        self._tables, self._file, self._solid = tables, file, solid
        self._axes = Waterline.level(file.dimensions)
        self.symmetric = solid is None or solid.symmetric
        self.greatest_displacement = math.inf
        if solid and not tables.hydrostatics:
            self.greatest_displacement = solid.greatest_displacement
        self._kn = tables.kn and self._by_displacement(tables.kn)
        self._float = lru_cache(maxsize=256)(self._floated)
        self.heeling = lru_cache(maxsize=32)(self._heeling)

    @property
    def _lines(self) -> SolidForm:
        assert self._solid, "the loader asks for lines where a table is lacking"
        return self._solid

    def _by_displacement(self, kn: Tabulated) -> Tabulated:
        if kn.has("displacement"):
            return kn
        sheets = {}
        for trim, sheet in kn.sheets.items():
            rows = self.at_draughts(sheet["draught"].tolist(), trim)
            mass = np.array([row.displacement for row in rows])
            afloat = mass > 0
            if not afloat.any():  # no displacement lies between these two
                mass, afloat = np.zeros_like(mass), np.arange(len(mass)) < 2
            sheets[trim] = {"displacement": mass[afloat], "kn": sheet["kn"][afloat]}
        return replace(kn, sheets=sheets)

    def waterline(self, draught: float, trim: float) -> Waterline:
        return replace(self._axes, draught=draught, trim=trim)

    def trim_range(self) -> tuple[float, float]:
        ranges = [table.valid_trim for table in (self._tables.hydrostatics, self._kn) if table]
        return _common(ranges, -math.inf)

    def displacement_range(self, trim: float) -> tuple[float, float]:
        tables = (self._tables.hydrostatics, self._kn)
        return _common([table.span("displacement", trim) for table in tables if table], 0.0)

    def at_draughts(
        self, draughts: Sequence[float], trims: float | Sequence[float]
    ) -> list[Hydrostatics]:
        if not (table := self._tables.hydrostatics):
            return self._lines.at_draughts(draughts, trims)
        each_trim = np.broadcast_to(trims, len(draughts)).tolist()
        return [self._at_draught(table, *pair) for pair in zip(draughts, each_trim, strict=True)]

    def _at_draught(self, table: Tabulated, draught: float, trim: float) -> Hydrostatics:
        """Away from a tabulated trim, the displacement is sought that gives this draught."""
        if trim in table.sheets:
            found = self._row(table, "draught", draught, trim)
        else:
            low, high = table.span("displacement", trim)
            places = np.concatenate([sheet["displacement"] for sheet, _ in table.around(trim)])
            masses = np.unique(places.clip(low, high)).tolist() if low <= high else []
            depths = [self._at_displacement(table, mass, trim).draught for mass in masses]
            inside = depths and depths[0] - EDGE <= draught <= depths[-1] + EDGE
            mass = float(np.interp(draught, depths, masses)) if inside else math.inf
            found = self._row(table, "displacement", mass, trim)
        return replace(found or _NOTHING, draught=draught, trim=trim)

    def at_displacements(self, displacements: Sequence[float], trim: float) -> list[Hydrostatics]:
        if not (table := self._tables.hydrostatics):
            return self._lines.at_displacements(displacements, trim)
        return [self._at_displacement(table, mass, trim) for mass in displacements]

    def _at_displacement(self, table: Tabulated, mass: float, trim: float) -> Hydrostatics:
        return self._row(table, "displacement", mass, trim) or replace(_NOTHING, trim=trim)

    def _row(self, table: Tabulated, column: str, value: float, trim: float) -> Hydrostatics | None:
        """Past the last tabulated trim she turns about her centre of flotation, by the moment to
        trim, as with any even-keel table."""
        read = table.read(column, value, trim) if math.isfinite(value) else None
        if read is None:
            return None
        row = Hydrostatics(trim=trim, tcb=0.0, **{name: float(read[name]) for name in _READ})
        further = trim - table.nearest_trim(trim)
        return replace(
            row,
            draught=row.draught - further * (row.lcf - self._axes.midship) / self._axes.lpp,
            lcb=row.lcb + further * 100 * row.mct / row.displacement,
        )

    def upright(self, weight: Weight) -> Hydrostatics | None:
        found = self._float(weight)
        return found if isinstance(found, Hydrostatics) else None

    def beyond(self, weight: Weight) -> Phrase | None:
        found = self._float(weight)
        return found if isinstance(found, Phrase) else None

    def _floated(self, weight: Weight) -> Hydrostatics | Phrase | None:
        """Where she floats; or why the tables do not say; or None if she does not."""
        table, on_lines = self._tables.hydrostatics, None
        if self._solid and not (table and self._kn):
            on_lines = self._solid.upright(weight)
            if on_lines is None:
                return None
        if weight.mass <= 0:
            return None
        trim = self._trim(table, weight) if table else on_lines.trim if on_lines else 0.0
        (light, heavy), (least, greatest) = self.displacement_range(trim), self.trim_range()
        if not light * (1 - EDGE) <= weight.mass <= heavy * (1 + EDGE):
            return phrase(
                "Not evaluated: her displacement, {mass} t, is outside the approved tables, which "
                "run from {light} to {heavy} t.",
                mass=Figure(weight.mass, 1),
                light=Figure(light, 1),
                heavy=Figure(heavy, 1),
            )
        if not least - EDGE <= trim <= greatest + EDGE:
            return phrase(
                "Not evaluated: her trim, about {trim} m, is outside the approved tables, which "
                "hold from {least} to {greatest} m.",
                trim=Figure(trim, 2),
                least=Figure(least, 2),
                greatest=Figure(greatest, 2),
            )
        return self._at_displacement(table, weight.mass, trim) if table else on_lines

    def _trim(self, table: Tabulated, weight: Weight) -> float:
        """That puts B under G. On the way to it the displacement is held within the table."""
        (lcg, _, kg), trim, lpp = weight.centre, 0.0, self._axes.lpp
        for _ in range(200):
            light, heavy = table.span("displacement", trim)
            row = self._at_displacement(table, min(max(weight.mass, light), heavy), trim)
            if not row.volume:
                break
            step = row.displacement * (lcg - row.above_buoyancy(kg, lpp)[0]) / (100 * row.mct)
            trim += step
            if abs(step) < BALANCED or abs(trim) > lpp:
                break
        return trim

    def _levers(self, upright: Hydrostatics) -> Array | None:
        mass, trim = upright.displacement, upright.trim
        row = self._kn.read("displacement", mass, trim) if self._kn else None
        if row is None:
            return None
        pole = pole_height(self._file.tables.kn_from, upright.kb)
        return np.asarray(row["kn"] + pole * np.sin(np.radians(self._tables.heels)))

    def _heeling(self, weight: Weight, upright: Hydrostatics) -> TableHeeling:
        on_lines = None
        if self._solid and (own := self._solid.upright(weight)):
            on_lines = self._solid.heeling(weight, own)
        levers = self._levers(upright)
        return TableHeeling(
            self._tables,
            upright,
            self.waterline(upright.draught, upright.trim),
            None if levers is None else lever_curve(self._tables.heels, levers, upright.kmt),
            on_lines,
            self._file.openings,
        )

    def cross_curves(
        self, uprights: Sequence[Hydrostatics], heels: Sequence[float], height: float
    ) -> Array:
        if not self._kn:
            own = [self._lines.at_displacements([r.displacement], r.trim)[0] for r in uprights]
            return self._lines.cross_curves(own, heels, height)
        found, asked = np.full((len(uprights), len(heels)), np.nan), np.array(heels)
        for number, upright in enumerate(uprights):
            if (levers := self._levers(upright)) is not None:
                curve = lever_curve(self._tables.heels, levers, upright.kmt)
                found[number] = np.where(asked <= curve.last, curve.evaluate(asked)[0], np.nan)
        return found


_NOTHING = Hydrostatics(trim=0.0, tcb=0.0, **dict.fromkeys(_READ, 0.0))


def _common(ranges: list[tuple[float, float]], least: float) -> tuple[float, float]:
    return max([least, *(low for low, _ in ranges)]), min([math.inf, *(high for _, high in ranges)])
