"""Bring the manual's lists of columns up to date with the readers: `make columns`."""

from pathlib import Path

from booklet.vessel import list_columns
from booklet.vessel.approved import columns as approved
from booklet.vessel.headings import Column

MANUAL = Path(__file__).parent.parent / "docs" / "vessel-file.md"
START = "<!-- `make columns` writes the rest of this page. -->\n"


def _row(column: Column) -> str:
    unit = {None: "", "1": "fraction"}.get(column.unit, column.unit) or ""
    unit = unit.translate(str.maketrans("234", "²³⁴"))
    return f"| `{column.name}` | {unit} | {', '.join(column.aliases)} | {column.meaning} |"


def sections() -> str:
    """A column that an earlier table has too is only named."""
    tables = {f"Table of {name}": columns for name, columns in list_columns.TABLES.items()}
    tables |= {f"Table `tables.{name}`": columns for name, columns in approved.TABLES.items()}
    lines, seen = [], set()
    for title, columns in tables.items():
        lines += ["", f"### {title}"]
        if earlier := [f"`{column.name}`" for column in columns if column in seen]:
            lines += ["", f"As above: {', '.join(earlier)}."]
        if own := [column for column in columns if column not in seen]:
            lines += ["", "| column | unit | other headings | meaning |", "|---|---|---|---|"]
            lines += map(_row, own)
        seen.update(columns)
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    head = MANUAL.read_text("utf-8").partition(START)[0]
    MANUAL.write_text(head + START + sections(), "utf-8")
