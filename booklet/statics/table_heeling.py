"""A ship heeled by her approved tables: GZ from KN, and the angles as they are tabulated."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from booklet.geometry.cutting import Array
from booklet.geometry.solid import Point
from booklet.statics.curve import Curve
from booklet.statics.form import SIGN, Heeling, Righting, Side
from booklet.statics.hydrostatics import Hydrostatics, Waterline
from booklet.vessel.approved.tabulated import Approved, Tabulated
from booklet.vessel.schema import Opening


def lever_curve(heels: Sequence[float], levers: Array, metacentre: float) -> Curve:
    """KN as a cubic spline that leaves the upright at the slope of KM, and ends with the table."""
    from scipy.interpolate import CubicSpline

    known = np.isfinite(levers)
    places, values = np.append(0.0, np.array(heels)[known]), np.append(0.0, levers[known])
    # KM·sin θ is most of KN and is known exactly, so only the rest is left to the spline.
    rest = values - metacentre * np.sin(np.radians(places))
    spline = CubicSpline(places, rest, bc_type=("clamped", "not-a-knot"))
    nodes = np.union1d(places, np.arange(0.0, places[-1], 5.0))
    return Curve(nodes, spline(nodes), spline(nodes, 1)).less_sine(-metacentre)


@dataclass(frozen=True, eq=False)
class TableRighting:
    curve: Curve
    opening_angles: Mapping[str, float | None]
    flooding_angle: float | None
    deck_edge_angle: float | None
    on_lines: Righting | None

    def immersion_angle(self, points: tuple[Point, ...]) -> float | None:
        return self.on_lines.immersion_angle(points) if self.on_lines else None

    def freeboard_angle(self, freeboard: float) -> float | None:
        return self.on_lines.freeboard_angle(freeboard) if self.on_lines else None


class TableHeeling:
    def __init__(
        self,
        tables: Approved,
        upright: Hydrostatics,
        waterline: Waterline,
        kn: Curve | None,
        on_lines: Heeling | None,
        openings: Sequence[Opening] | None,
    ) -> None:
        self._tables, self._waterline, self._kn, self._lines = tables, waterline, kn, on_lines
        self._flooding = _angle(tables.flooding_angle, "flooding_angle", upright)
        self._deck_edge = _angle(tables.deck_edge_angle, "deck_edge_angle", upright)
        self.table_ends = kn.last if kn else None
        if tables.flooding_angle:
            self.openings_known = self._flooding is not None
        elif on_lines:
            self.openings_known = on_lines.openings_known
        else:
            self.openings_known = openings is not None and all(
                opening.closure != "open" for opening in openings
            )
        self.deck_edge_known = self._deck_edge is not None or bool(
            on_lines and on_lines.deck_edge_known and not tables.deck_edge_angle
        )

    def toward(self, side: Side, gravity: Point) -> TableRighting:
        own = self._lines.toward(side, gravity) if self._lines else None
        if self._kn:
            curve = self._kn.less_sine(gravity[2]).less_cosine(SIGN[side] * gravity[1])
        else:  # she founders, if her lines do not float what her hydrostatics say
            curve = own.curve if own else Curve.foundered()
        flooding, deck_edge = self._flooding, self._deck_edge
        if own and not self._tables.flooding_angle:
            flooding = own.flooding_angle
        if own and not self._tables.deck_edge_angle:
            deck_edge = own.deck_edge_angle
        return TableRighting(curve, own.opening_angles if own else {}, flooding, deck_edge, own)

    def waterline(self, heel: float) -> Waterline:
        if self._lines and not self._tables.hydrostatics:
            return self._lines.waterline(heel)
        return self._waterline


def _angle(table: Tabulated | None, name: str, upright: Hydrostatics) -> float | None:
    if table is None or not table.holds_at(upright.trim):
        return None
    column = "draught" if table.has("draught") else "displacement"
    row = table.read(column, getattr(upright, column), upright.trim)
    return float(row[name]) if row and np.isfinite(row[name]) else None
