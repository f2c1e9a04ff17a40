"""Floodings as tables for the terminal."""

from rich.text import Text

from booklet.cli import terminal
from booklet.results import DamageResult, DamageTable, Outlook

COLOURS: dict[Outlook, str] = {
    "safe": "green",
    "doubtful": "bold yellow",
    "unsafe": "bold red",
    "not evaluated": "yellow",
}
KEYS = ("draught_aft", "draught_fore", "heel", "gm")


def report(found: DamageResult | DamageTable) -> None:
    if isinstance(found, DamageTable):
        _summary(list(found.floodings))
    else:
        _summary([found])
        terminal.checks(found.checks)
        if found.gz:
            levers = found.gz[:13]
            headings = [f"GZ to {found.side}", *(f"{each.heel:g}°" for each in levers)]
            terminal.table(headings, [["m", *(terminal.cells(each, ["gz"])[0] for each in levers)]])
    if found.ballasting:
        terminal.table(
            ["Ballast tank", "Volume\nm³", "My\nm⁴", "Factor 50 %\nt·m", "Factor 100 %\nt·m"],
            (
                [f.tank, *(f"{each:z.0f}" for each in (f.volume, f.moment, f.half_full, f.full))]
                for f in found.ballasting
            ),
            words=[0],
        )
    if isinstance(found, DamageResult):
        print(found.summary)
    else:
        failing = sum(not each.survives for each in found.floodings)
        print(f"{failing} of {len(found.floodings)} floodings are not shown to meet the criteria.")
    print("By RD 31.60.27-85. This does not stand in for Part V or SOLAS.")


def _summary(rows: list[DamageResult]) -> None:
    reserves = ["Buoyancy\nreserve, m", "Stability\nreserve, m"]
    terminal.table(
        ["Flooded", "Permeability", *map(terminal.heading, KEYS), *reserves, "Outlook", "Why"],
        (
            [
                " + ".join(row.flood),
                ", ".join(
                    f"{band.mean:.2f}"
                    + f" ±{band.greatest - band.mean:.2f}" * (band.least < band.mean)
                    for band in row.permeability.values()
                ),
                *terminal.cells(row, KEYS),
                _reserve(row.buoyancy_reserve, row.buoyancy),
                _reserve(row.stability_reserve, row.stability),
                Text(row.outlook if row.survives else row.outlook.upper(), COLOURS[row.outlook]),
                row.fate
                if row.fate != "afloat"
                else ", ".join(check.id for check in row.checks if not check.passed),
            ]
            for row in rows
        ),
        words=[0, 1, 8, 9],
    )


def _reserve(value: float | None, outlook: Outlook) -> Text:
    return Text("-" if value is None else f"{value:+.2f}", COLOURS[outlook])
