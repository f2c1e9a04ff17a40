"""Surveys of xls workbooks: BIFF records in a compound file ([MS-XLS], [MS-CFB])."""

import struct
from collections.abc import Iterator, Sequence

from booklet.vessel.cells import error_cell
from booklet.vessel.limits import MOST_SHEETS
from booklet.vessel.sheet_survey import PER_CENT_FORMATS, Damaged, Survey, shows_per_cent

SIGNATURE = bytes.fromhex("d0cf11e0a1b11ae1")

_LAST_SECTOR = 0xFFFFFFFA  # greater numbers end a chain
_SMALL_STREAM, _SMALL_SECTOR = 4096, 64
_BOF, _EOF = 0x809, 0x0A
_PASSWORD, _SHEET, _FORMAT, _STYLE, _MERGED = 0x2F, 0x85, 0x41E, 0xE0, 0xE5
_FORMULA, _BOOLEAN_OR_ERROR, _NUMBERS = 0x06, 0x205, 0xBD
_VALUES = (_FORMULA, _BOOLEAN_OR_ERROR, 0x203, 0x27E, 0xFD, 0x204, 0xD6)
_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}


def binary_sheets(data: bytes) -> list[Survey]:
    stream = _workbook_stream(data)
    starts, styles, formats = [], [], set(PER_CENT_FORMATS)
    for kind, body in _records(stream, 0):
        if kind == _PASSWORD:
            raise Damaged
        if kind == _SHEET:
            starts.append(struct.unpack_from("<I", body)[0])
        elif kind == _STYLE:
            styles.append(struct.unpack_from("<H", body, 2)[0])
        elif kind == _FORMAT and shows_per_cent(body[3:].replace(b"\0", b"").decode("latin-1")):
            formats.add(struct.unpack_from("<H", body)[0])
    if len(starts) > MOST_SHEETS or len(set(starts)) < len(starts):
        raise Damaged
    per_cent = {index for index, number in enumerate(styles) if number in formats}
    return [_survey(_records(stream, start), per_cent) for start in starts]


def _survey(records: Iterator[tuple[int, bytes]], per_cent: set[int]) -> Survey:
    survey = Survey()
    for kind, body in records:
        if kind == _MERGED:
            for first, last, column, _ in struct.iter_unpack("<4H", body[2:]):
                survey.merged[first, column] = last
        elif kind == _NUMBERS or kind in _VALUES:
            row, column, style = struct.unpack_from("<3H", body)
            cells = struct.iter_unpack("<H4x", body[4:-2]) if kind == _NUMBERS else [(style,)]
            for place, (style,) in enumerate(cells, start=column):
                survey.reach(row, place)
                if style in per_cent:
                    survey.per_cent.add((row, place))
            if kind == _BOOLEAN_OR_ERROR and body[7]:
                survey.spoiled[row, column] = error_cell(_ERRORS.get(body[6], "#N/A"))
            elif kind == _FORMULA and body[12:14] == b"\xff\xff" and body[6] == 2:
                survey.spoiled[row, column] = error_cell(_ERRORS.get(body[8], "#N/A"))
    return survey


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    """Without those of a chart within the sheet, which Excel puts before the merged cells."""
    depth = 0
    while True:
        kind, length = struct.unpack_from("<2H", stream, position)
        position += 4 + length
        depth += (kind == _BOF) - (kind == _EOF)
        if kind == _EOF and depth <= 0:
            return
        if depth <= 1:
            yield kind, stream[position - length : position]


def _numbers(data: bytes) -> tuple[int, ...]:
    return struct.unpack(f"<{len(data) // 4}I", data)


def _chain(data: bytes, size: int, following: Sequence[int], sector: int) -> bytes:
    parts: list[bytes] = []
    while sector <= _LAST_SECTOR:
        if len(parts) * size > len(data):  # it runs in a circle
            raise Damaged
        parts.append(data[sector * size : (sector + 1) * size])
        sector = following[sector]
    return b"".join(parts)


def _workbook_stream(data: bytes) -> bytes:
    size = {9: 512, 12: 4096}[data[30]]
    sectors = data[size:]
    directory, _, _, small_table, _, more, _ = _numbers(data[48:76])
    tables = list(_numbers(data[76:512]))
    while more <= _LAST_SECTOR and len(tables) * size <= len(data):
        *further, more = _numbers(sectors[more * size : (more + 1) * size])
        tables += further
    following = _numbers(b"".join(sectors[one * size : (one + 1) * size] for one in tables))
    entries = list(struct.iter_unpack("<64s52xII4x", _chain(sectors, size, following, directory)))
    streams = {
        name.decode("utf-16-le", "replace").partition("\0")[0].lower(): (start, length)
        for name, start, length in reversed(entries)
    }
    start, length = streams.get("workbook") or streams["book"]
    if length >= _SMALL_STREAM:
        return _chain(sectors, size, following, start)[:length]
    small = _chain(sectors, size, following, entries[0][1])
    small_following = _numbers(_chain(sectors, size, following, small_table))
    return _chain(small, _SMALL_SECTOR, small_following, start)[:length]
