"""The cases' vessel files, written out and read back as a user's are."""

from pathlib import Path
from typing import Any

import yaml

from booklet.analysis.pipeline import Analysis
from booklet.results import CaseResult
from booklet.validation.closed_forms import Box
from booklet.vessel.loading import load

Keys = dict[str, Any]
CASE = "case"
LIGHT = 0.5  # of her displacement


def written(folder: Path, file: Keys) -> Path:
    """A key that is None is left out."""
    path = folder / "vessel.yaml"
    given = {key: value for key, value in file.items() if value is not None}
    path.write_text(yaml.safe_dump({"format": 1, **given}), "utf-8")
    return path


def solid(box: Box) -> Keys:
    return {"box": [0, box.length, -box.breadth / 2, box.breadth / 2, 0, box.depth]}


def ship(folder: Path, box: Box, kg: float | None = None, **keys: Any) -> Analysis:
    """With no openings, no allowance for small windage and no generated cases. Given a KG, she
    has one case: see `loaded`."""
    file = {
        "rules": "rs-2018",
        "ship": {"type": "dry-cargo", "area": "unrestricted"},
        "dimensions": {
            "lpp": box.length,
            "breadth": box.breadth,
            "depth": box.depth,
            "summer_draught": 0.8 * box.depth,
        },
        "subdivision": "not-required",
        "hull": solid(box),
        "windage_allowance": False,
        "openings": [],
        "lightship": {
            "mass": LIGHT * box.displacement,
            "lcg": box.length / 2,
            "vcg": box.draught / 2,
        },
        "standard_cases": False,
        "cases": None if kg is None else [loaded(box, kg)],
    }
    return Analysis(load(written(folder, file | keys)))


def loaded(box: Box, kg: float, *, forward: float = 0.0, tcg: float = 0.0, **keys: Any) -> Keys:
    """The cargo that brings her to her draught, with G there, before any tank is filled."""
    share = 1 - LIGHT
    cargo = {
        "name": "Cargo",
        "mass": share * box.displacement,
        "lcg": box.length / 2 + forward / share,
        "tcg": tcg / share,
        "vcg": (kg - LIGHT * box.draught / 2) / share,
    }
    return {"id": CASE, "items": [cargo], **keys}


def afloat(analysis: Analysis) -> CaseResult:
    (found,) = analysis.verdict([CASE]).floated
    return found


def cross_curve(
    analysis: Analysis, displacement: float, *heels: float
) -> list[tuple[float, float | None]]:
    """Each heel that was asked, with its KN."""
    rows = analysis.cross_curves([displacement], heels)
    return [(heel, row.kn) for heel, row in zip(heels, rows, strict=True)]


def lever(found: CaseResult, heel: float) -> float | None:
    return next(each.gz for each in found.gz if each.heel == heel)


def values(found: CaseResult) -> dict[str, float | None]:
    """Those of the checks that were evaluated."""
    return {each.id: None if each.passed is None else each.value for each in found.checks}
