"""The whole of Results, put together from the parts of her analysis."""

import math
from functools import partial
from typing import Any

from booklet.analysis import (
    exposure_tables,
    fingerprints,
    form_tables,
    guidance,
    outlines,
    service_tables,
)
from booklet.analysis.completeness import lacking
from booklet.analysis.pipeline import Analysis
from booklet.reports.chapters import Reports
from booklet.results import (
    Kind,
    Results,
)
from booklet.rules.service import PLAIN
from booklet.text import once
from booklet.version import VERSION


def assembled(analysis: Analysis, kind: Kind) -> Results:
    """Only the booklet needs the tables of the heeled ship, and only it gets them."""
    ship, rules, cases, jobs = analysis.ship, analysis.rules, analysis.cases, analysis.jobs
    summer = analysis.summer
    trims, assessor, every = analysis.trims, cases.assessor, list(analysis.regimes.values())
    whole = kind == "booklet"
    kn = [jobs.start(form_tables.cross_curves, trim) for trim in trims if whole]
    own_kn = {
        name: [jobs.start(service_tables.cross_curves, name, trim) for trim in trims]
        for name, service in rules.services.items()
        if whole and service.buoyant and service.tabulated
    }
    heeled = analysis.heeled_tables if whole else None
    # What only this process can do comes now, while the others have work.
    verdict = analysis.verdict()
    light, trim_range = guidance.light_ship(assessor), ship.form.trim_range()
    paged = rules.paged if whole else {}
    results = partial(
        Results,
        **vars(verdict),
        program=VERSION,
        vessel=ship.file,
        ship_type=rules.title,
        chapters=rules.book.templates,
        rule_texts=once(text for book in rules.books for text in book.texts(ship)),
        assumptions=once(
            [
                *(each for book in rules.books for each in book.readings(ship)),
                *(each for chapter in rules.chapters for each in chapter.readings()),
            ]
        ),
        not_supplied=lacking(ship.file, rules, kind),
        kind=kind,
        books={book.name: book.title for book in rules.books},
        clauses=dict(rules.book.clauses),
        kinds=tuple(paged),
        regimes=tuple(service_tables.regime_result(ship, each) for each in every),
        summer=summer,
        least_draught=assessor.exposure.least_draught,
        buoyant=tuple(form_tables.buoyant_parts(ship)),
        trims=tuple(trims),
        hydrostatics=tuple(analysis.hydrostatics()),
        spaces=tuple(form_tables.spaces(ship)),
        tanks=tuple(form_tables.levels(ship.tanks)),
        holds=tuple(form_tables.levels(ship.holds)),
        free_surfaces=tuple(form_tables.free_surfaces(ship)),
        damage_limit=ship.vessel.damage_limit,
        windage=tuple(exposure_tables.windage_rows(assessor, every)),
        ice=tuple(row for regime in every for row in exposure_tables.ice_rows(assessor, regime)),
        windage_parts=tuple(exposure_tables.windage_parts(assessor)),
        wind=rules.book.wind(ship),
        draught_grid=tuple(form_tables.draught_grid(ship, light.upright, trims)),
        stores=guidance.stores(ship),
        ballasting=tuple(filter(None, (each.result() for each in cases.passages))),
        light=light,
        righted=guidance.righted(assessor, light),
        example=guidance.example(assessor, cases.clear) if whole else None,
        frames=outlines.frames(ship),
        outlines=outlines.outlines(ship),
        requirements=rules.book.requirements,
        enclosures=ship.vessel.enclosures,
        shapes=fingerprints.shapes(ship.vessel),
        digests=fingerprints.digests(ship.vessel),
        model=ship.vessel.model,
        valid_trim=trim_range if math.isfinite(trim_range[0]) else None,
    )
    limits, angles = heeled() if heeled else ([], {})
    situations = [each.situation for each in every] + [plan.situation for plan in cases.all]
    reports: dict[str, Any] = {name: each.report(analysis.survey) for name, each in paged.items()}
    return results(
        criteria=service_tables.criteria(assessor, situations, verdict.cases, limits),
        reports=Reports(**reports),
        services=tuple(
            service_tables.service(
                ship,
                rules.services[name],
                [row for table in own_kn.get(name, ()) for row in table()],
                rows,
            )
            for name, rows in angles.items()
            if name != PLAIN.name
        ),
        kn=tuple(row for table in kn for row in table()),
        angles=tuple(angles.get(PLAIN.name, ())),
        limits=tuple(limits),
    )
