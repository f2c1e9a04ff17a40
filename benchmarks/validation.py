"""Print the tables of docs/validation.md, or write Sofia's vessel folder.

The real ships are in the folder that BOOKLET_REFERENCE names (default ../shared/reference).
"""

import argparse
import os
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))  # the comparisons are the tests' own
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

from tests.reference.ships import CASES, Dtmb, Sofia, SofiaTables, write_sofia  # noqa: E402
from tests.statics import bodies  # noqa: E402

BANDS = {"1.5–2.3": (1.5, 2.3), "2.5–5.3": (2.5, 5.3), "5.5–8.5": (5.5, 8.5)}


def show(title, head, rows):
    print(f"\n{title}\n")
    for row in (head, ["---"] * len(head), *rows):
        print("| " + " | ".join(row) + " |")


def signed(value, decimals=0):
    return f"{value:+.{decimals}f}".replace("-", "−") if round(value, decimals) else "0"


def spread(rows, key, scale=1000, decimals=0):
    values = [scale * row[key] for row in rows]
    return f"{signed(min(values), decimals)} to {signed(max(values), decimals)}"


def closed_forms():
    def worst(error, section):
        return max(error(section, share) for share in bodies.SHARES)

    sections = bodies.SECTIONS | {"wide box": [bodies.rectangle(-20, 20, 0, 4)]}
    show(
        "Prisms: the worst error",
        ["section", "volume, relative", "KN, mm", "GZ between nodes, mm"],
        [
            [
                name,
                f"{worst(bodies.volume_error, section):.0e}",
                f"{1000 * worst(bodies.kn_error, section):.0e}",
                f"{1000 * worst(bodies.curve_error, section):.3f}",
            ]
            for name, section in sections.items()
        ],
    )


def sofia_tables(sofia):
    rows = []
    for name, (low, high) in BANDS.items():
        upright, heeled = (
            [row for row in table if low <= row["draught"] <= high]
            for table in (sofia.hydrostatics, sofia.kn)
        )
        rows.append(
            [name]
            + [spread(upright, key, 1, 2) for key in ("displacement", "mct")]
            + [spread(upright, key) for key in ("lcb", "lcf", "kb", "kmt")]
            + [spread(heeled, "kn")]
        )
    show(
        f"Sofia: {len(sofia.hydrostatics)} rows of hydrostatics and {len(sofia.kn)} values of KN",
        ["draught, m", "displacement, %", "MCT, %"]
        + [f"{name}, mm" for name in ("LCB", "LCF", "KB", "KM", "KN")],
        rows,
    )
    lengths = ("draught_aft", "draught_fore", "kg_corrected", "gm")
    show(
        "Sofia: loading cases, mm",
        ["case", "draught aft", "draught fore", "corrected KG", "GM", "GZ"],
        [
            [f"{case}: {sofia.cases[case].name.en}"]
            + [signed(1000 * sofia.floating[case][key]) for key in lengths]
            + [spread([{"gz": gz} for gz in sofia.gz[case].values()], "gz")]
            for case in CASES
        ],
    )


def sofia_without_lines(sofia):
    def cell(case, name):
        pair = sofia.figures[case].get(name)
        return f"{pair[0]:z.4g} / {pair[1]:z.4g}".replace("-", "−") if pair else ""

    names = dict.fromkeys(name for figures in sofia.figures.values() for name in figures)
    levers = [spread([{"gz": gz} for gz in sofia.gz[case].values()], "gz") for case in CASES]
    show(
        "Sofia from her tables alone: computed / approved",
        ["figure", *(f"case {case}" for case in CASES)],
        [[name, *(cell(case, name) for case in CASES)] for name in names] + [["GZ, mm", *levers]],
    )


def dtmb_table(dtmb):
    show(
        f"DTMB 5415: {dtmb.design.volume:.1f} m³ at 6.15 m",
        ["heel, °", "published GZ, m", "computed, m", "difference, mm"],
        [
            [f"{heel:g}", f"{gz:.3f}", f"{dtmb.gz[heel]:.4f}", signed(1000 * (dtmb.gz[heel] - gz))]
            for heel, gz in dtmb.published.items()
        ],
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, help="write Sofia's vessel folder here")
    folder = parser.parse_args().folder
    reference = Path(os.environ.get("BOOKLET_REFERENCE", ROOT.parent / "shared" / "reference"))
    if not folder:
        closed_forms()
    if not all((reference / ship / "hull.stl").is_file() for ship in ("sofia", "dtmb5415")):
        sys.exit(f"\nThe real ships are not in {reference}: set BOOKLET_REFERENCE.")
    if folder:
        print(write_sofia(reference, folder))
        return
    with tempfile.TemporaryDirectory() as scratch:
        sofia_tables(Sofia(reference, Path(scratch, "sofia")))
        sofia_without_lines(SofiaTables(reference, Path(scratch, "tables")))
        dtmb_table(Dtmb(reference, Path(scratch, "dtmb")))


if __name__ == "__main__":
    main()
