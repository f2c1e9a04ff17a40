"""The files that a vessel names, each under a name that would serve in one folder of her own.

A plain name within the folder stays as it was typed. So the vessel, and the results made of her,
are the same wherever her files lie: with a parent, on another disk, or extracted from her PDF.
"""

import os
import re
import unicodedata
from dataclasses import dataclass
from itertools import chain, count
from pathlib import Path, PurePosixPath

from yaml import Node

from booklet.errors import InputError, Problem
from booklet.vessel.files import beside
from booklet.vessel.source import KeyPath
from booklet.vessel.wording import quoted
from booklet.vessel.yaml_nodes import home_of, line_of

FILE_NAME = "vessel.yaml"
WORKBOOK = re.compile(r"(.*?\.(?:xlsx|xlsm|xls|ods))(?:\s*#(.*))?", re.IGNORECASE | re.DOTALL)

# Data, and nothing that a shell or an interpreter would run. Any other is a table in text.
_SUFFIX = re.compile(
    r".*\.(csv|tsv|txt|dat|prn|xls[xm]?|ods|stl|obj|ply|gf1?|ste?p|ige?s|pdf|svg|png|jpe?g|html|css)",
    re.IGNORECASE,
)
_FORBIDDEN = re.compile(r'[<>:"/\\|?*]|^[. ]|[. ]$')  # on some system; and hidden files
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\..*)?", re.IGNORECASE)
_RESERVED = (FILE_NAME, "results.json", "manifest.json")
LONGEST, DEEPEST = 200, 8  # bytes in a part of a name, and parts

Use = tuple[Node, str]  # a value, and the key under which it stands: an alias may have several


class Outside(Exception):
    """A Problem: a vessel that must keep to its folder names something beyond it."""


@dataclass(frozen=True)
class Named:
    name: str  # of the file or the folder
    sheet: str  # with its `#`, as it was typed
    path: Path
    is_folder: bool

    @property
    def whole(self) -> str:
        return self.name + self.sheet


def is_contained(name: str, *, folder: bool = False) -> bool:
    """Whether on any system it is a file of data, or a folder, within the vessel's own."""
    parts = name.split("/")
    plain = len(parts) <= DEEPEST and all(part == _plain(part) for part in parts)
    return (
        plain and parts[0].casefold() not in _RESERVED and (folder or bool(_SUFFIX.fullmatch(name)))
    )


def _plain(part: str) -> str:
    part = unicodedata.normalize("NFC", part)
    part = "".join(sign if sign.isprintable() else "_" for sign in part)
    part = _FORBIDDEN.sub("_", part.encode()[-LONGEST:].decode(errors="ignore"))
    return f"_{part}" if not part or _DEVICE.fullmatch(part) else part


def use_of(node: Node, key: KeyPath) -> Use:
    return node, next(part for part in reversed(key) if isinstance(part, str))


class NamedFiles:
    def __init__(self, *, confined: bool = False) -> None:
        self.confined = confined
        self.uses: dict[Use, Named] = {}
        self.rows: dict[Use, list[Node]] = {}  # of the tables that stand for lists
        self.paths: dict[str, Path] = {}  # by the whole name
        self._taken: dict[str, tuple[str, str | None]] = {}  # name and real path, by folded name

    def name(self, typed: str, node: Node, key: KeyPath, *, folder: bool = False) -> str:
        """What the vessel calls the file from now on."""
        *folders, last = typed.replace("\\", "/").split("/")
        workbook = None if folder else WORKBOOK.fullmatch(last)
        sheet = last[len(workbook[1]) :] if workbook else ""
        file = "/".join([*folders, last.removesuffix(sheet)])
        if self.confined and not is_contained(file, folder=folder):
            raise outside(typed, node)
        path = beside(home_of(node), file)
        named = Named(self._free(_preferred(file, folder), path, folder), sheet, path, folder)
        self.uses[use_of(node, key)] = named
        self.paths[named.whole] = beside(home_of(node), typed)
        return named.whole

    def _free(self, preferred: str, path: Path, folder: bool) -> str:
        """Letter case does not tell files apart on every system."""
        try:
            real = os.path.realpath(path)
        except (OSError, ValueError):
            raise InputError(f"{quoted(preferred)} cannot be a file: check its name") from None
        last = PurePosixPath(PurePosixPath(preferred).name)
        numbered = (_plain(f"{last.stem}-{number}{last.suffix}") for number in count(2))
        for name in chain([preferred], numbered):
            folders = [(str(above), None) for above in PurePosixPath(name).parents[:-1]]
            claims = {
                one[0].casefold(): one for one in [*folders, (name, None if folder else real)]
            }
            if all(self._taken.get(folded, one) == one for folded, one in claims.items()):
                self._taken |= claims
                break
        return name


def outside(typed: str, node: Node) -> Outside:
    message = (
        f"it names {quoted(typed)}, and a booklet's vessel may name only its own attachments: "
        "ask for the file as `booklet build` wrote it"
    )
    return Outside(Problem(message, FILE_NAME, line_of(node)))


def _preferred(file: str, folder: bool) -> str:
    path = PurePosixPath(file)
    if is_contained(str(path), folder=folder):
        return str(path)
    if folder:
        return "templates"
    name = _plain(path.name)
    return name if is_contained(name) else _plain(f"{name}.txt")
