"""Write the tables of vessels/veteran: the coaster's, as coarse as an old booklet's."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path

import booklet
from booklet.analysis import limit_tables
from booklet.analysis.pipeline import Analysis
from booklet.statics.windage import below

VESSELS = Path(__file__).parent.parent / "vessels"
DRAUGHTS = [step / 4 for step in range(6, 25)]
TRIMS = (0.0, -0.8, -1.6)
HEELS = (5, 10, 15, 20, 30, 40, 50, 60, 70)
LEVELS = 10  # rows of a tank's table, about


def write(name: str, headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    with (VESSELS / "veteran" / name).open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([headings, *rows])


def digits(places: int, *values: float) -> list[str]:
    return [f"{value:z.{places}f}" for value in values]


def main() -> None:
    coaster = Analysis(booklet.load(VESSELS / "coaster"))
    ship, assessor = coaster.ship, coaster.cases.assessor
    uprights = [row for trim in TRIMS for row in ship.form.at_draughts(DRAUGHTS, trim)]
    entries = [[f"{row.trim:g}", *digits(2, row.draught)] for row in uprights]
    write(
        "hydrostatics.csv",
        [
            "trim_m",
            "draught_m",
            "displacement_t",
            "lcb_m",
            "kb_m",
            "lcf_m",
            "kmt_m",
            "tpc_t_per_cm",
            "mct_tm_per_cm",
        ],
        (
            [
                *entry,
                *digits(1, row.displacement),
                *digits(3, row.lcb, row.kb, row.lcf, row.kmt),
                *digits(2, row.tpc, row.mct),
            ]
            for entry, row in zip(entries, uprights, strict=True)
        ),
    )
    levers = ship.form.cross_curves(uprights, HEELS, ship.dimensions.summer_draught).tolist()
    write(
        "kn.csv",
        ["trim_m", "draught_m", *(f"{heel}°" for heel in HEELS)],
        ([*entry, *digits(3, *row)] for entry, row in zip(entries, levers, strict=True)),
    )
    angles = [limit_tables.angle_row(assessor, row) for row in uprights]
    write(
        "angles.csv",
        ["trim_m", "draught_m", "flooding_angle_deg", "deck_edge_angle_deg"],
        (
            [*entry, *digits(1, row.flooding_angle or 90, row.deck_edge_angle or 90)]
            for entry, row in zip(entries, angles, strict=True)
        ),
    )
    sail, rows = assessor.exposure.sail, []
    for waterline in (ship.form.waterline(draught, 0.0) for draught in DRAUGHTS[::2]):
        bare = sail.lateral(waterline, (), iced=False) + -sail.allowance(iced=False)
        under, length = below(ship.profile, waterline).z, sail.waterline_length(waterline)
        rows.append(digits(2, waterline.draught, bare.area, bare.x, bare.z, under, length))
    names = "windage_centre_x_m windage_centre_z_m underwater_lateral_centre_z_m waterline_length_m"
    write("windage.csv", ["draught_m", "windage_area_m2", *names.split()], rows)
    write(
        "tanks.csv",
        ["id", "name_ru", "name_en", "content", "density", "x_aft", "x_fore", "full", "use_order"],
        (
            [
                *(tank.key, tank.title.ru, tank.title.en, tank.content, tank.density),
                *digits(2, *ship.tanks[tank.key].extent),
                *(f"{tank.full:g}%", tank.use_order),
            ]
            for tank in ship.file.tanks
        ),
    )
    write(
        "calibration.csv",
        ["code", "level_m", "volume_m3", "lcg_m", "tcg_m", "vcg_m", "it_m4"],
        (
            [key, *digits(2, row.level, row.volume, *row.centre, row.inertia)]
            for key, space in (ship.holds | ship.tanks).items()
            for row in space.table(max(0.2, round(space.height / LEVELS, 1)))
        ),
    )


if __name__ == "__main__":
    main()
