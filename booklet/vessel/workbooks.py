"""A sheet of a workbook to rows of text."""

import datetime
import io
import re
from pathlib import Path

from booklet.errors import InputError, Problem
from booklet.vessel.cells import Row, Spoiled, Stored
from booklet.vessel.files import read_bytes
from booklet.vessel.wording import listed, quoted, suggestion

_NAME = re.compile(r"(.*?\.(?:xlsx|xlsm|xls|ods))(?:\s*#(.*))?", re.IGNORECASE | re.DOTALL)


def is_workbook(path: Path) -> bool:
    return bool(_NAME.fullmatch(path.name))


def read_sheet(path: Path) -> list[Row]:
    """The sheet that the path names after `#`, or else the only one that is filled."""
    from python_calamine import CalamineError, CalamineWorkbook

    parts = _NAME.fullmatch(path.name)
    assert parts
    file, wanted = path.with_name(parts[1]), (parts[2] or "").strip()
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(read_bytes(file)))
        names = book.sheet_names
        if wanted:
            found = [name for name in names if name.strip().casefold() == wanted.casefold()]
            if not found:
                cure = suggestion(wanted, names)
                raise InputError(f"{file.name} has no sheet {quoted(wanted)}: {cure}")
        else:
            found = [name for name in names if book.get_sheet_by_name(name).height]
            if len(found) > 1:
                raise InputError(
                    f"{file.name} has the sheets {listed(found)}: "
                    f"name one, as in {quoted(f'{file.name}#{found[0]}')}"
                )
        values = book.get_sheet_by_name(found[0]).to_python(skip_empty_area=False) if found else []
    except CalamineError:
        message = "this is not a workbook, or is damaged: save it again as xlsx or CSV"
        raise InputError([Problem(message, str(file))]) from None
    rows = (Row(line, tuple(map(_text, cells))) for line, cells in enumerate(values, start=1))
    return [row for row in rows if any(row.cells)]


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return Stored(f"{value:.15g}")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Spoiled(
            str(value),
            f"the spreadsheet has made a date or time, {value}, of what was typed here: "
            "format the cell as a number or as text, and type it again",
        )
    return " ".join(str(value).split())
