"""From an Analysis to one flooding, to the table of all, or to the whole damage document."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from booklet.analysis import grids, outlines
from booklet.analysis.damage import assessment, graphs
from booklet.analysis.damage.example import example
from booklet.analysis.pipeline import Analysis
from booklet.analysis.regimes import Regime
from booklet.errors import InputError, Problem
from booklet.reports.damage import CompartmentReport, DamageInformation, Space
from booklet.results import DamageResult, DamageTable, Results
from booklet.rules.chapter import Fault
from booklet.rules.damage import faults, permeability
from booklet.rules.damage.layout import Layout, layout_of
from booklet.rules.service import PLAIN
from booklet.vessel.kinds.damage import Damage

STEPS = (0.1, 0.2, 0.25, 0.5, 1.0, 2.0, 5.0)  # m
MOST_DRAUGHTS, MOST_TRIMS = 8, 6


class DamageAnalysis:
    def __init__(self, analysis: Analysis) -> None:
        self._analysis, self._ship = analysis, analysis.ship
        self._rules = analysis.rules  # refuses first what any verdict would
        self._refuse(faults.in_ship(self._ship))
        self._layout = layout_of(self._ship)

    def _refuse(self, found: Sequence[Fault]) -> None:
        if found:
            raise InputError(self._ship.vessel.source.problem(*each) for each in found)

    def _lacking_compartments(self) -> list[Fault]:
        cure = "missing. Add her watertight compartments, each with an `id` and a `box`"
        return [] if self._layout.compartments else [(("compartments",), cure)]

    def _laden(self, case: str) -> assessment.Laden:
        return assessment.laden(self._analysis.cases.assessor, self._analysis.plan(case))

    def one(self, case: str, flood: Sequence[str]) -> DamageResult:
        keys = list(dict.fromkeys(flood))
        if causes := [cause for key in keys if (cause := faults.unknown(self._ship, key))]:
            raise InputError(Problem(f"--flood: {cause}") for cause in causes)
        laden = self._laden(case)
        factors = tuple(assessment.ballasting(self._ship, laden.upright.draught))
        return replace(assessment.assessed(self._ship, laden, keys), ballasting=factors)

    def table(self, case: str) -> DamageTable:
        self._refuse(self._lacking_compartments())
        laden, layout = self._laden(case), self._layout
        jobs = [
            self._analysis.jobs.start(assessment.assessed, laden, (*group, *tanks))
            for group in layout.groups
            for tanks in ((), *layout.outboard(group))
        ]
        found = tuple(self._analysis.jobs.finish(jobs, "Floodings"))
        factors = tuple(assessment.ballasting(self._ship, laden.upright.draught))
        return DamageTable(case, all(each.survives for each in found), found, factors)

    def results(self, cases: Sequence[str] = ()) -> Results:
        """With the board filled in for these cases: at departure, and on arrival."""
        ship, layout = self._ship, self._layout
        cure = "missing. The graphs need them: list them, or write `openings: []` if she has none"
        unknown: list[Fault] = [(("openings",), cure)] * (ship.file.openings is None)
        self._refuse(self._lacking_compartments() + unknown)
        for case in cases:  # before the long work
            self._analysis.plan(case)
        frame = self.frame()
        jobs = [self._analysis.jobs.start(graphs.graphs, frame, group) for group in layout.groups]
        results = self._analysis.results("damage")
        every = self._analysis.jobs.finish(jobs, "Graphs")
        at_sea = [c for c in results.floated if c.purpose in ("cargo", "ballast") and not c.iced]
        deepest = max(at_sea, key=lambda case: round(case.displacement), default=None)
        tables = [self.table(case) for case in cases or ([deepest.id] if deepest else [])]
        singles, pairs = ([g for g in every if len(g.compartments) == size] for size in (1, 2))
        information = DamageInformation(
            draughts=frame.draughts,
            trims=frame.trims,
            grid=frame.grid,
            intact_gm=frame.intact_gm,
            compartments=tuple(_compartments(layout)),
            graphs=tuple(every),
            singles=graphs.envelope(frame, singles),
            pairs=graphs.envelope(frame, pairs),
            factors=tuple(f for each in frame.draughts for f in assessment.ballasting(ship, each)),
            deck=tuple((x, z) for x, _, z in layout.deck.round(3).tolist()),
            cargoes=tuple(permeability.CARGOES.values()),
            errors=permeability.ERRORS,
            example=example(frame, every, self._laden(tables[0].case), tables[0])
            if tables
            else None,
            filled_in=tuple(cases),
            booklet=ship.file.document.id,
        )
        file, given = ship.file, (ship.file.damage or Damage()).document_id
        number = given or (file.document.id and f"{file.document.id}-D")
        file = file.model_copy(update={"document": file.document.model_copy(update={"id": number})})
        return replace(results, vessel=file, damage=information, floodings=tuple(tables))

    def frame(self) -> graphs.Frame:
        """From her least draught in service to her deepest, over the trims that she sails with."""
        ship, cases = self._ship, self._analysis.cases
        assessor, keys = cases.assessor, ship.file.damage or Damage()
        at_sea = [
            each.upright for each in assessor.afloat(p for p in cases.all if p.at_sea).values()
        ]
        marks = [ship.deepest_load_line, *grids.tropical(ship)]
        top, keel = max(*marks, *(each.draught for each in at_sea)), ship.dimensions.keel_thickness
        least = min([assessor.exposure.least_draught, 0.9 * top, *(u.draught for u in at_sea)])
        rounds = [each - keel for each in _multiples(least + keel, top + keel, MOST_DRAUGHTS)]
        step = rounds[1] - rounds[0]
        draughts = [*(each for each in rounds if 0 < each < top - step / 4), top]
        sailed = keys.trim or ship.file.operating_limits.trim or [0.0, *(u.trim for u in at_sea)]
        trims = _trims(min(sailed), max(sailed))
        inner = min(range(1, len(trims) - 1), key=lambda each: abs(trims[each]), default=0)
        middle = inner if trims[inner] == 0 else len(trims) // 2
        heeled = sorted({0, middle, len(trims) - 1})
        beyond = top + min(step, (ship.dimensions.depth - top) / 2)
        grid = [tuple(ship.form.at_draughts([*draughts, beyond], trim)) for trim in trims]
        plain, intact = Regime(PLAIN, False), []
        for number, draught in enumerate(draughts):
            loadings = (plain.loading(assessor, grid[trim][number]) for trim in heeled)
            needed = [assessment.intact_gm(assessor, each) for each in loadings]
            if known := [gm for gm in needed if gm is not None]:
                intact.append(round(max(known), 4))
                continue
            cause = f"at a draught of {draught:g} m no KG is known to meet Part IV"
            raise InputError(f"the graphs cannot be drawn: {cause}. See `booklet limits`")
        return graphs.Frame(
            tuple(draughts),
            tuple(trims),
            tuple(grid),
            tuple(heeled),
            keys.permeabilities,
            tuple(intact),
        )


def _multiples(low: float, high: float, most: int) -> list[float]:
    choices = [grids.multiples(low, high, step) for step in STEPS]
    return next((each for each in choices if len(each) <= most), choices[-1])


def _trims(low: float, high: float) -> list[float]:
    """Hardly beyond these, since a graph of stability is for the worst of them."""
    spread = 0.0 if high - low > 0.2 else 0.1
    first, *_, last = grids.multiples(low - spread, high + spread, STEPS[0])
    rounds = _multiples(first, last, MOST_TRIMS)
    near = 0.4 * (rounds[1] - rounds[0])
    return [first, *(each for each in rounds if first + near < each < last - near), last]


def _compartments(layout: Layout) -> Iterator[CompartmentReport]:
    """4.1: each tank is listed under the compartment that it lies in, or else nearest to."""
    ship, solids = layout.ship, layout.compartments

    def home(tank: str) -> str:
        x, y, _ = ship.tanks[tank].centre
        return min(
            solids,
            key=lambda key: (
                tank not in layout.tanks_in[key],
                max(solids[key].low[0] - x, x - solids[key].high[0], 0.0),
                round(abs(solids[key].centre[1] - y), 3),
                solids[key].low[2],
            ),
        )

    def line(key: str, volume: float, centre: tuple[float, float, float]) -> Space:
        return Space(key, volume, centre[0], centre[2], volume * centre[1])

    tanks = [line(key, tank.capacity, tank.centre) for key, tank in ship.tanks.items()]
    # As in the standard: those on the centreline, then to port, then to starboard.
    tanks.sort(key=lambda each: (abs(each.moment) > 0.5, each.moment > 0.5))
    for (key,) in (group for group in layout.groups if len(group) == 1):
        views = outlines.views(ship, solids[key])
        yield CompartmentReport(
            line(key, solids[key].volume, solids[key].centre),
            layout.empty(key),
            layout.holds_in[key],
            tuple(each for each in tanks if home(each.id) == key),
            tuple(layout.tanks_in[key]),
            views.profile,
            views.plan,
        )
