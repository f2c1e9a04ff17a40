"""YAML nodes to a draft of the VesselFile, led by the schema's annotations.

The draft is built without validation, so that it exists whatever the mistakes. A key that could
not be read keeps its default, or is None, and the report distrusts it.
"""

import datetime
import re
from collections.abc import Callable, Sequence
from functools import cache
from types import GenericAlias, NoneType, UnionType
from typing import (
    Annotated,
    Any,
    Literal,
    TypeVar,
    Union,
    cast,
    get_args,
    get_origin,
)

from pydantic import TypeAdapter, ValidationError
from yaml import MappingNode, Node, ScalarNode, SequenceNode

from booklet.errors import InputError
from booklet.text import Text
from booklet.vessel import scalars
from booklet.vessel.cells import Spoiled
from booklet.vessel.commas import check_count, doubt_list
from booklet.vessel.frames import Unframed
from booklet.vessel.framing import read_frames, set_framing
from booklet.vessel.limits import MOST_OF
from booklet.vessel.list_tables import LAYOUTS, is_table_name
from booklet.vessel.lists import Lists, TooMuch
from booklet.vessel.mappings import entries_of, known_values
from booklet.vessel.report import Report
from booklet.vessel.schema import Case, Compartment, Frames, SubdivisionLimits, VesselFile
from booklet.vessel.sections import Section, annotations_of, is_section
from booklet.vessel.source import KeyPath
from booklet.vessel.spelling import latin
from booklet.vessel.terms import chosen
from booklet.vessel.twins import with_twins_keys
from booklet.vessel.values import (
    A_FILE,
    A_FOLDER,
    ALONG_THE_SHIP,
    LANGUAGES,
    PER_CENT,
    FileNames,
    LiquidDensity,
    PerCent,
)
from booklet.vessel.wording import listed, out_of_bounds, quoted, suggestion
from booklet.vessel.yaml_nodes import is_empty, is_plain

Model = TypeVar("Model", bound=Section)

_SCALARS: dict[Any, tuple[str, Callable[[str], Any]]] = {
    float: ("a number", scalars.number),
    int: ("a whole number", scalars.whole_number),
    bool: ("`true` or `false`", scalars.truth),
    str: ("one line of text", scalars.line),
    datetime.date: ("a date", scalars.date),
}
# Keys that the file format keeps for a later version.
_RESERVED: dict[type[Section], tuple[str, ...]] = {Case: ("passengers",)}
_BY_NAME: dict[Any, str] = {
    PerCent: "ids with their fillings, such as `{DB1: 100%}`",
    LiquidDensity: "tanks with their densities, such as `{C1: 0.85}`",
}
_NAMES_OF_RULES = (("rules",), ("ship", "type"))  # choices that a higher layer knows


def read_draft(root: MappingNode, report: Report) -> VesselFile:
    return read_as(root, report, VesselFile)


def read_as(root: MappingNode, report: Report, kind: type[Model]) -> Model:
    """A whole file of that kind, with its mistakes in the report."""
    report.place((), root)
    try:
        return _Reader(report).section(kind, root, ())
    except TooMuch as error:
        raise InputError(error.args) from None


def validated(draft: Model) -> Model:
    """Only the keys that are given, so that pydantic builds nothing for the other sections."""
    annotations = annotations_of(type(draft))
    names = [name for name in annotations if name in draft.model_fields_set]
    adapter = _adapter(GenericAlias(tuple, tuple(annotations[name] for name in names)))
    plain = adapter.dump_python(tuple(getattr(draft, name) for name in names), exclude_unset=True)
    given = dict(zip(names, adapter.validate_python(plain), strict=True))
    return cast(Model, draft.model_construct(**given))


@cache
def _adapter(annotation: Any) -> TypeAdapter[Any]:
    return TypeAdapter(annotation)


def _is_number(annotation: Any) -> bool:
    return get_origin(annotation) is Annotated and get_args(annotation)[0] is float


def _blank(kind: Any) -> Any:
    """What stands in the draft for a value that could not be read."""
    return _draft(kind, {}) if is_section(kind) else None


def _draft(model: type[Model], values: dict[str, Any]) -> Model:
    absent = {
        name: _blank(field.annotation)
        for name, field in model.model_fields.items()
        if name not in values and field.is_required()
    }
    return cast(Model, model.model_construct(**values, **absent))


def _mismatch(expected: str, node: Node) -> InputError:
    if isinstance(node, ScalarNode):
        found = quoted(node.value)
    else:
        found = "a list" if isinstance(node, SequenceNode) else "keys with values"
    return InputError(f"expected {expected}, not {found}")


class _Reader:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.lists = Lists(report)
        self.told_of_frames = False

    def read(self, annotation: Any, node: Node, key: KeyPath) -> Any:
        """The value, or a blank after a mistake."""
        if not self.report.readable(key):
            return _blank(annotation)
        try:
            if isinstance(node.value, Spoiled):
                raise InputError(node.value.complaint)
            if is_empty(node):
                cure = "give one, or remove it"
                if self.is_cut_by_comment(node):
                    cure = "`#` begins a comment, so write a frame as `fr 24`, and text in quotes"
                if key == ("openings",):
                    cure = "list them, write `[]` if there are none, or remove the key"
                raise InputError(f"there is no value: {cure}")
            return self.value(annotation, node, key)
        except Unframed as error:
            known = self.told_of_frames or ("frames",) in self.report.lines
            self.report.refuse_once(node, key, "" if known else str(error))
            self.told_of_frames = True
            return None
        except InputError as error:
            self.report.refuse_once(node, key, str(error))
            return _blank(annotation)

    def value(self, annotation: Any, node: Node, key: KeyPath) -> Any:
        origin, arguments = get_origin(annotation), get_args(annotation)
        if origin in (Union, UnionType):
            options = [option for option in arguments if option is not NoneType]
            if SubdivisionLimits in options:
                return self.subdivision(node, key)
            several = len(options) > 1 and isinstance(node, SequenceNode)
            keyed = is_section(options[-1]) and not isinstance(node, ScalarNode)
            return self.value(options[-1 if several or keyed else 0], node, key)
        if origin is Annotated:
            return self.bounded(annotation, node, key)
        if origin is Literal:
            return self.choice(arguments, node, key)
        if origin is tuple:
            if arguments[-1] is Ellipsis:
                return self.members(arguments[0], node, key)
            return self.numbers(arguments, node, key)
        if origin is dict:
            return self.by_name(arguments[1], node, key)
        if annotation is Text:
            return self.words(node, key)
        if annotation is Frames and is_table_name(node):
            return read_frames(self.file_name(node, key), self.report)
        if is_section(annotation):
            return self.section(annotation, node, key)
        expected, parse = _SCALARS[annotation]
        value = parse(self.scalar(node, key, expected))
        return latin(value).lower() if {key, key[:-1]} & set(_NAMES_OF_RULES) else value

    def scalar(self, node: Node, key: KeyPath, expected: str) -> str:
        if not isinstance(node, ScalarNode):
            raise _mismatch(expected, node)
        if self.is_cut_by_comment(node):
            self.report.warn(
                key,
                f"`#` begins a comment, so this is only {quoted(node.value)}: "
                "put the whole in quotes if the rest belongs to it",
            )
        return str(node.value)

    def is_cut_by_comment(self, node: Node) -> bool:
        """As `Tank #1` is."""
        end = node.end_mark
        lines = self.report.texts.get(end.name, ())
        if not is_plain(node) or end.line >= len(lines):
            return False
        return bool(re.fullmatch(r" #\d", lines[end.line][end.column : end.column + 3]))

    def bounded(self, annotation: Any, node: Node, key: KeyPath) -> Any:
        kind, *marks = get_args(annotation)
        if A_FILE in marks and kind is Text:
            return self.words(node, key, files=True)
        if A_FILE in marks or A_FOLDER in marks:
            return self.file_name(node, key, folder=A_FOLDER in marks)
        if PER_CENT in marks:
            value = scalars.per_cent(self.scalar(node, key, "a filling such as 50%"))
        elif ALONG_THE_SHIP in marks:
            value = self.report.abscissa(self.scalar(node, key, "a number, or a frame"))
        else:
            value = self.value(kind, node, key)
        if kind is Text or not self.report.sound(key):
            return value
        try:
            return _adapter(annotation).validate_python(value)
        except ValidationError as error:
            raise InputError(out_of_bounds(error)) from None

    def file_name(self, node: Node, key: KeyPath, *, folder: bool = False) -> str:
        typed = scalars.line(self.scalar(node, key, "one line of text"))
        return self.report.files.name(typed, node, key, folder=folder)

    def choice(self, options: tuple[Any, ...], node: Node, key: KeyPath) -> Any:
        by_text = {str(option): option for option in options}
        text = self.scalar(node, key, f"one of {listed(by_text)}").strip()
        if option := chosen(text, by_text):
            return by_text[option]
        if key == ("format",):
            raise InputError(
                f"this version reads `format: 1` only, not {quoted(text)}: "
                "correct it, or install the version that the file was written for"
            )
        raise InputError(f"{quoted(text)} is not known here: {suggestion(text, by_text)}")

    def subdivision(self, node: Node, key: KeyPath) -> Any:
        if isinstance(node, MappingNode):
            return self.section(SubdivisionLimits, node, key)
        if not isinstance(node, ScalarNode) or not chosen(node.value, ("not-required",)):
            raise _mismatch("`not-required` or `{limits: FILE}`", node)
        return "not-required"

    def words(self, node: Node, key: KeyPath, *, files: bool = False) -> Text | None:
        if not isinstance(node, MappingNode) or not node.value:
            text = scalars.prose(self.scalar(node, key, "text, or `{ru: …, en: …}`"))
            text = self.report.files.name(text, node, key) if files else text
            return Text(text, text)
        texts = {}
        for language, value in known_values(node, key, LANGUAGES, self.report).items():
            if isinstance(value, MappingNode):
                self.report.refuse_once(value, (*key, language), str(_mismatch("text", value)))
            elif both := self.read(FileNames if files else Text, value, (*key, language)):
                texts[language] = both.en
        if not texts or not self.report.sound(key):
            self.report.distrust(key)
            return None
        only = next(iter(texts.values()))
        return Text(texts.get("ru", only), texts.get("en", only))

    def members(self, annotation: Any, node: Node, key: KeyPath) -> tuple[Any, ...]:
        layout = LAYOUTS.get(str(key[-1]))
        if not isinstance(node, SequenceNode) and not (layout and is_table_name(node)):
            table = ", or the name of a CSV file or a workbook" if layout else ""
            raise _mismatch(f"a list (in square brackets, or each member after `- `){table}", node)
        nodes = self.lists.members(node, key)
        if get_origin(annotation) is tuple and nodes and all(map(is_plain, nodes)):
            kind = "lists" if get_args(annotation)[0] is str else "points"
            raise InputError(f"expected a list of {kind}: put each in its own square brackets")
        if _is_number(annotation) and (doubt := doubt_list(nodes)):
            self.report.warn(key, doubt)
        members = self.each([annotation] * len(nodes), nodes, key)
        if is_section(annotation) and issubclass(annotation, Compartment):
            return with_twins_keys(members, key, self.report)
        return members

    def each(self, annotations: Sequence[Any], nodes: list[Node], key: KeyPath) -> tuple[Any, ...]:
        for index, node in enumerate(nodes):
            self.report.place((*key, index), node)
        return tuple(
            self.read(annotation, node, (*key, index))
            for index, (annotation, node) in enumerate(zip(annotations, nodes, strict=True))
        )

    def numbers(self, annotations: tuple[Any, ...], node: Node, key: KeyPath) -> tuple[Any, ...]:
        count = len(annotations)
        if not isinstance(node, SequenceNode):
            raise _mismatch(f"{count} numbers in square brackets", node)
        check_count(node.value, count)
        return self.each(annotations, node.value, key)

    def by_name(self, annotation: Any, node: Node, key: KeyPath) -> dict[str, Any]:
        if not isinstance(node, MappingNode):
            raise _mismatch(_BY_NAME.get(annotation, "names with values, as `{name: value}`"), node)
        self.lists.tally(len(node.value), key, MOST_OF["tanks"])
        return {
            name: self.read(annotation, value, (*key, name))
            for name, (_, value) in entries_of(node, key, None, self.report).items()
        }

    def section(self, model: type[Model], node: Node, key: KeyPath) -> Model:
        annotations = annotations_of(model)
        required = [name for name, field in model.model_fields.items() if field.is_required()]
        if not isinstance(node, MappingNode):
            example = listed((required or list(annotations))[:4])
            raise _mismatch(f"keys with values ({example} …)", node)
        given = known_values(node, key, annotations, self.report, _RESERVED.get(model, ()))
        values: dict[str, Any] = {}
        if model is VesselFile:  # any x may be a frame, so these come first
            for name in given.keys() & {"dimensions", "frames"}:
                values[name] = self.read(annotations[name], given.pop(name), (name,))
            set_framing(values.get("frames"), values.get("dimensions"), self.report)
        for name, value in given.items():
            values[name] = self.read(annotations[name], value, (*key, name))
        for name in () if "mirror_of" in given else required:  # a twin may give them
            if name not in values and self.report.readable((*key, name)):
                addition = "format: 1" if name == "format" else name
                self.report.refuse((*key, name), f"this key is compulsory: add `{addition}`")
                self.report.distrust((*key, name))
        if "mirror_of" in given and not values["mirror_of"]:
            for name in set(required) - set(given):
                self.report.distrust((*key, name))
        return _draft(model, {name: value for name, value in values.items() if value is not None})
