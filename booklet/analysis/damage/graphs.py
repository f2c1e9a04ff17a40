"""4.3 and 4.4 of the standard: the working graphs and the universal diagrams.

They are read by straight lines between the points that are computed. So each point is moved to
the safe side by a fixed margin, and by as much as its neighbours show the curve to bulge.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from booklet.geometry.cutting import Array
from booklet.reports.damage import HEELS, Curves, Family, Graphs, Keys, Values
from booklet.results import Hydrostatics
from booklet.rules.damage.envelope import USUAL_GM, Envelope
from booklet.rules.damage.layout import Breach, Layout, layout_of
from booklet.rules.ship import Ship
from booklet.statics.body import is_symmetric
from booklet.statics.spaces import pairs

GM_MARGIN, DRAUGHT_MARGIN = 0.02, 0.03  # m
DOUBT = 0.02  # m of heeling lever: see Flooding
REFINEMENT = 6  # steps, into which the draughts about the limit of buoyancy are divided
DROWNED = -1.5  # m of freeboard: her stability is then of no interest


@dataclass(frozen=True)
class Frame:
    """What all her graphs are drawn on."""

    draughts: tuple[float, ...]
    trims: tuple[float, ...]
    grid: tuple[tuple[Hydrostatics, ...], ...]  # by trim and draught, and one draught beyond
    heeled: tuple[int, ...]  # the trims at which her stability is found
    permeabilities: tuple[float, ...]
    intact_gm: tuple[float, ...]


@dataclass(frozen=True)
class _Found:
    """Of one breach, by permeability."""

    deepest: Array  # and by trim
    least_gm: Array  # and by draught
    envelopes: list[Envelope]
    survivable: bool  # at any one draught, trim, permeability and filling of the tanks


def moment_of(ship: Ship, tanks: Keys) -> float:
    """M_y."""
    return abs(sum(ship.tanks[key].capacity * ship.tanks[key].centre[1] for key in tanks))


def graphs(ship: Ship, frame: Frame, group: Keys) -> Graphs:
    layout = layout_of(ship)
    sets = sorted(layout.outboard(group), key=lambda tanks: -round(moment_of(ship, tanks), 6))
    found = [
        _found(layout, frame, layout.breach(group, tanks))
        for tanks in _distinct(layout, group, sets)
    ]
    alone = _family(frame, found[:1], found[0])
    with_tanks = None
    if sets:
        family = _family(frame, found, found[1])
        with_tanks = replace(family, tank_sets=tuple(sets), moment=moment_of(ship, sets[0]))
    worst = (with_tanks or alone).curves
    return Graphs(
        group,
        alone,
        with_tanks,
        always_afloat=all((d or 0) >= frame.draughts[-1] for c in worst for d in c.deepest),
        always_stable=all(
            gm is not None and gm <= intact
            for curves in worst
            for gm, intact in zip(curves.least_gm, frame.intact_gm, strict=True)
        ),
        lost=not any(each.survivable for each in found),
    )


def _distinct(layout: Layout, group: Keys, sets: Sequence[Keys]) -> list[Keys]:
    """No tanks, and then each set but those whose mirror image stands before them."""
    ship, kept = layout.ship, [Keys()]
    twins = {
        one: other
        for pair in pairs(ship.tanks)
        for one, other in zip(pair, reversed(pair), strict=True)
        if _alike(layout, one, other)
    }
    mirrored = layout.breach(group).alike and ship.form.symmetric
    for tanks in sets:
        if not (mirrored and {twins.get(key, "") for key in tanks} in map(set, kept)):
            kept.append(tanks)
    return kept


def _alike(layout: Layout, one: str, other: str) -> bool:
    """Mirror images, of one liquid. An opening that leads to either sets them apart."""
    file = layout.ship.file
    kinds = {(t.density, t.permeability) for t in file.tanks if t.key in (one, other)}
    vented = any(each.leads_to in (one, other) for each in file.openings or ())
    if len(kinds) > 1 or (vented and one != other) or not {one, other} <= layout.tanks.keys():
        return False
    return is_symmetric(layout.tanks[one].beside(layout.tanks[other], 1.0))


def _found(layout: Layout, frame: Frame, breach: Breach) -> _Found:
    ship, loaded = layout.ship, [key for key in breach.compartments if layout.holds_in[key]]
    choices = [dict.fromkeys(loaded, each) for each in frame.permeabilities] if loaded else [{}]
    uprights = [row for trim in frame.heeled for row in frame.grid[trim][:-1]]
    deepest = np.array([_deepest(ship, frame, breach, each) for each in choices])
    envelopes = [Envelope.of(ship, breach, uprights, each, doubt=DOUBT) for each in choices]
    for each in envelopes:
        each.flooding.give_up(DROWNED)
    needed = np.array([each.least_gm() for each in envelopes]).reshape(
        len(choices), len(frame.heeled), -1
    )
    heeled = [frame.trims[trim] for trim in frame.heeled]
    return _Found(
        -_raised(-deepest, frame.permeabilities, frame.trims) - DRAUGHT_MARGIN,
        _raised(needed, frame.permeabilities, heeled, frame.draughts).max(axis=1) + GM_MARGIN,
        envelopes,
        any(each.survivable for each in envelopes),
    )


def _deepest(ship: Ship, frame: Frame, breach: Breach, given: dict[str, float]) -> Array:
    """By trim. Minus infinity if her deck goes under even at the least draught."""

    def freeboards(rows: Sequence[Sequence[Hydrostatics]]) -> tuple[Array, Array]:
        uprights = [upright for own in rows for upright in own]
        found = Envelope.of(ship, breach, uprights, given).freeboard.reshape(len(rows), -1)
        return np.array([[upright.draught for upright in own] for own in rows]), found

    draughts, found = freeboards(frame.grid)
    deepest = np.where(found[:, 0] < 0, -np.inf, draughts[:, -1])
    trims = np.flatnonzero((found[:, 0] >= 0) & (found < 0).any(axis=1))
    if not len(trims):
        return deepest
    closer = []
    for trim in trims.tolist():
        wet = int((found[trim] < 0).argmax())
        steps = np.linspace(draughts[trim, wet - 1], draughts[trim, wet], REFINEMENT + 1)
        closer.append(ship.form.at_draughts(steps.tolist(), frame.trims[trim]))
    for trim, steps, own in zip(trims.tolist(), *freeboards(closer), strict=True):
        wet = max(int((own < 0).argmax()), 1)
        share = own[wet - 1] / (own[wet - 1] - own[wet])
        deepest[trim] = steps[wet - 1] + share * (steps[wet] - steps[wet - 1])
    return deepest


def _raised(values: Array, *axes: Sequence[float]) -> Array:
    """By half of how far each stands above the chord of its neighbours, along every axis: twice
    what a parabola through the three would bulge between them."""
    raised = values.copy()
    for axis, places in enumerate(axes):
        own, rise = np.moveaxis(values, axis, 0), np.zeros_like(np.moveaxis(values, axis, 0))
        for middle in range(1, len(own) - 1):
            three = own[middle - 1 : middle + 2]
            before, at, after = np.where(np.isfinite(three).all(axis=0), three, 0.0)
            first, place, last = places[middle - 1 : middle + 2]
            chord = before + (after - before) * (place - first) / (last - first)
            rise[middle - 1 : middle + 2] = np.maximum(
                rise[middle - 1 : middle + 2], (at - chord) / 2
            )
        raised += np.moveaxis(rise, 0, axis)
    return raised


def _family(frame: Frame, every: Sequence[_Found], drawn: _Found) -> Family:
    """The worst of these breaches, with the levers of one. A curve covers the permeabilities below
    its own too, since two flooded holds may differ."""
    deepest = np.minimum.accumulate(np.min([each.deepest for each in every], axis=0))
    least_gm = np.maximum.accumulate(np.max([each.least_gm for each in every], axis=0))
    return Family(
        tuple(
            Curves(
                frame.permeabilities[number] if len(drawn.envelopes) > 1 else None,
                _values(deepest[number]),
                _values(least_gm[number]),
                _levers(frame, envelope, np.maximum(least_gm[number], frame.intact_gm)),
            )
            for number, envelope in enumerate(drawn.envelopes)
        )
    )


def _levers(frame: Frame, envelope: Envelope, gms: Array) -> tuple[Values | None, ...]:
    """At the end of flooding, with her tanks empty, at the trim nearest to an even keel."""
    level = min(range(len(frame.heeled)), key=lambda each: abs(frame.trims[frame.heeled[each]]))
    states, residual = level * len(gms) + np.arange(len(gms)), envelope.flooding.residual
    rise = np.zeros(len(envelope.flooding.states))
    rise[states] = np.where(np.isfinite(gms), USUAL_GM - gms, 0.0)
    curves = residual.curves(rise)
    return tuple(
        _values(np.interp(HEELS, residual.heels, curves[(residual.state == state).argmax()]))
        if np.isfinite(gm)
        else None
        for state, gm in zip(states, gms, strict=True)
    )


def _values(values: Array) -> Values:
    return tuple(round(each, 4) if np.isfinite(each) else None for each in values.tolist())


def envelope(frame: Frame, every: Sequence[Graphs]) -> Family | None:
    """4.3: sufficient buoyancy and stability, for those of them that she may survive."""
    families = [each.worst.curves for each in every if not each.lost]
    curves = []
    for number, permeability in enumerate(frame.permeabilities if families else ()):
        own = [each[min(number, len(each) - 1)] for each in families]
        deepest = np.array([each.deepest for each in own], dtype=np.float64).min(axis=0)
        least_gm = np.array([each.least_gm for each in own], dtype=np.float64).max(axis=0)
        curves.append(Curves(permeability, _values(deepest), _values(least_gm)))
    return Family(tuple(curves)) if curves else None
