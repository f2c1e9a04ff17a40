"""Her lists read as they are published, against a plain reading of the same files."""

import csv

import pytest

from tests.vessel.conftest import Yard
from tests.vessel.drafts import draft


def rows(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("number", [1, 3, 5, 7])
def test_her_cases(reference, tmp_path, number):
    path = reference / "sofia" / "cases" / f"case-{number}.csv"
    file, report = draft(Yard(tmp_path), f"cases: [{{id: c, items: {path}}}]")
    assert report.problems + report.warnings == []
    assert [
        (item.key, item.mass, item.lcg, item.tcg, item.vcg, item.fsm)
        for item in file.cases[0].items
    ] == [(name, *map(float, figures)) for name, *figures in map(dict.values, rows(path))]


def test_her_compartments_frames_and_ice(reference, tmp_path):
    folder = reference / "sofia"
    file, report = draft(
        Yard(tmp_path),
        f"""
        frames: {folder / "frames.csv"}
        tanks: {folder / "compartments.csv"}
        holds: {folder / "compartments.csv"}
        ice_surfaces: {folder / "icing_surfaces.csv"}
        """,
    )
    assert report.problems == []
    assert ["deck well" in warning.message for warning in set(report.warnings)] == [True]
    assert [(tank.id, tank.name.ru, tank.density, tank.extent) for tank in file.tanks] == [
        (
            row["code"],
            row["name_ru"],
            float(row["density_t_m3"]),
            (float(row["x_aft_m"]), float(row["x_fore_m"])),
        )
        for row in rows(folder / "compartments.csv")
        if row["density_t_m3"]
    ]
    assert [hold.id for hold in file.holds] == ["1001", "1002"]
    assert [(surface.area, surface.y) for surface in file.ice_surfaces] == [
        (float(row["area_m2"]), float(row["tcg_m"])) for row in rows(folder / "icing_surfaces.csv")
    ]
    for row in rows(folder / "frames.csv"):
        assert report.abscissa(f"fr {row['frame']}") == float(row["x_m"])
