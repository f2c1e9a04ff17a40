"""Surveys of xlsx and ods workbooks, which are zipped XML."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from itertools import product
from xml.etree.ElementTree import Element, iterparse

from booklet.errors import InputError
from booklet.vessel.cells import error_cell
from booklet.vessel.limits import DEEPEST, LARGEST_UNPACKED, MEGABYTE, MOST_CELLS
from booklet.vessel.sheet_survey import (
    PER_CENT_FORMATS,
    UNCALCULATED,
    Damaged,
    Place,
    Survey,
    shows_per_cent,
)


class Package:
    def __init__(self, data: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        parts = self._archive.infolist()
        if sum(part.file_size for part in parts) > LARGEST_UNPACKED:
            raise InputError(
                f"the workbook unpacks to more than {LARGEST_UNPACKED // MEGABYTE} MB: "
                "copy the table into a workbook of its own"
            )
        if self._archive.testzip():  # so the sizes were true
            raise Damaged
        self._names = {part.filename.replace("\\", "/").lower(): part for part in parts}

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._names

    def read(self, name: str) -> bytes:
        return self._archive.read(self._names[name.lower()])

    def elements(self, name: str, *tags: str) -> Iterator[tuple[bool, Element]]:
        """Each with whether it opens here. Names are without their namespaces."""
        data = self.read(name)
        if b"<!DOCTYPE" in data or b"\0" in data:  # entities could multiply its size
            raise Damaged
        depth = 0
        for event, element in iterparse(io.BytesIO(data), ("start", "end")):
            opens = event == "start"
            depth += 1 if opens else -1
            if depth > DEEPEST:
                raise Damaged
            if opens:
                element.tag = element.tag.rpartition("}")[2]
            if element.tag in tags:
                yield opens, element
                if not opens:
                    element.clear()

    def attributes(self, name: str, tag: str) -> list[dict[str, str]]:
        return [_attributes(element) for opens, element in self.elements(name, tag) if opens]


def _attributes(element: Element) -> dict[str, str]:
    """LibreOffice's own, which come later, are the more exact."""
    return {key.rpartition("}")[2]: value for key, value in element.items()}


class ExcelSheets:
    """A sheet is surveyed when it is asked for."""

    def __init__(self, package: Package) -> None:
        self._package = package
        links = package.attributes("xl/_rels/workbook.xml.rels", "Relationship")
        targets = {link["Id"]: posixpath.join("/xl", link["Target"]) for link in links}
        self._parts = [
            posixpath.normpath(targets[sheet["id"]]).lstrip("/")
            for sheet in package.attributes("xl/workbook.xml", "sheet")
        ]
        self._stale = any(
            options.get("fullCalcOnLoad") in ("1", "true")
            for options in package.attributes("xl/workbook.xml", "calcPr")
        )
        self._per_cent = self._per_cent_styles() if "xl/styles.xml" in package else set()
        if "xl/sharedStrings.xml" in package:
            count = re.search(
                rb"uniqueCount\s*=\s*.(\d{1,30})", package.read("xl/sharedStrings.xml")
            )
            if count and int(count[1]) > MOST_CELLS:
                raise Damaged

    def _per_cent_styles(self) -> set[str]:
        formats = {str(number) for number in PER_CENT_FORMATS} | {
            one["numFmtId"]
            for one in self._package.attributes("xl/styles.xml", "numFmt")
            if shows_per_cent(one.get("formatCode", ""))
        }
        return {
            str(index)
            for opens, styles in self._package.elements("xl/styles.xml", "cellXfs")
            if not opens
            for index, style in enumerate(styles)
            if style.get("numFmtId") in formats
        }

    def __getitem__(self, index: int) -> Survey:
        survey, row, column = Survey(), -1, -1
        formulas: dict[Place, str | None] = {}
        for opens, element in self._package.elements(self._parts[index], "row", "c", "mergeCell"):
            if element.tag == "row" and opens:
                row, column = int(element.get("r", row + 2)) - 1, -1
            elif element.tag == "mergeCell" and opens:
                first, _, last = element.attrib["ref"].partition(":")
                survey.merged[_place(first)] = _place(last or first)[0]
            elif element.tag == "c" and not opens:
                place = row, column = (
                    _place(name) if (name := element.get("r")) else (row, column + 1)
                )
                if not len(element):
                    continue
                survey.reach(*place)
                value, kind = element.findtext("v"), element.get("t")
                if kind == "e":
                    survey.spoiled[place] = error_cell((value or "#N/A")[:20])
                elif element.find("f") is not None:
                    formulas[place] = value
                    if not value and kind not in ("str", "inlineStr"):
                        survey.spoiled[place] = UNCALCULATED
                if element.get("s", "0") in self._per_cent:
                    survey.per_cent.add(place)
        # A program that writes formulas saves 0 for each, and asks for them to be calculated.
        if self._stale and all(value in ("0", "", None) for value in formulas.values()):
            survey.spoiled |= dict.fromkeys(formulas, UNCALCULATED)
        return survey


def _place(name: str) -> Place:
    parts = re.fullmatch(r"([A-Z]{1,4})([1-9]\d{0,8})", name.upper())
    if not parts:
        raise Damaged
    column = 0
    for letter in parts[1]:
        column = 26 * column + ord(letter) - ord("A") + 1
    return int(parts[2]) - 1, column - 1


def open_document_sheets(package: Package) -> list[Survey]:
    """All at once, as calamine reads them."""
    surveys: list[Survey] = []
    row = column = rows = size = 0
    tags = ("table", "table-row", "table-cell", "covered-table-cell", "s")
    for opens, element in package.elements("content.xml", *tags):
        given = _attributes(element)
        if element.tag == "table" and opens:
            surveys.append(Survey())
            row = 0
        elif element.tag == "table-row":
            column, rows = 0, _count(given, "number-rows-repeated")
            row += 0 if opens else rows
        elif element.tag == "s":
            size += _count(given, "c") * opens
        elif element.tag.endswith("cell") and not opens:
            columns = _count(given, "number-columns-repeated")
            if any(key.endswith(("value", "value-type", "formula")) for key in given):
                surveys[-1].reach(row + rows - 1, column + columns - 1)
                text = "".join(element.itertext())
                size += rows * columns * (len(text) + len(given.get("string-value", "")) + 30)
                if size <= LARGEST_UNPACKED:
                    for place in product(range(row, row + rows), range(column, column + columns)):
                        _note(surveys[-1], place, given, text)
            column += columns
        if size > LARGEST_UNPACKED:
            raise InputError("the workbook repeats its cells beyond any table: copy the table out")
    return surveys


def _count(given: dict[str, str], name: str) -> int:
    count = int(given.get(name, 1))
    if not 0 < count <= 2**24:
        raise Damaged
    return count


def _note(survey: Survey, place: Place, given: dict[str, str], text: str) -> None:
    kind = given.get("value-type")
    if kind == "error":
        survey.spoiled[place] = error_cell(text.strip()[:20] or "#N/A")
    elif kind == "percentage":
        survey.per_cent.add(place)
    elif "formula" in given and kind is None and not text:
        survey.spoiled[place] = UNCALCULATED
    if (spanned := _count(given, "number-rows-spanned")) > 1:
        survey.merged[place] = place[0] + spanned - 1
