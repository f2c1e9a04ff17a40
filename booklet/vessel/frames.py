"""An x given as a frame, such as `fr 24+0.3`, in metres."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from booklet.errors import InputError
from booklet.vessel import scalars, units
from booklet.vessel.spelling import folded
from booklet.vessel.wording import quoted

CLOSEST, WIDEST = 0.1, 6.0  # m between frames
LONGEST_OFFSET = 10.0  # m: a greater one is in millimetres

_WORD = r"(?:frames?|fr|шпангоуты?|шп|#|№)\.?"
_FIGURE = r"\d+(?:[.,]\d+)?"
_NAME = rf"-?{_FIGURE}|\d*[^\W\d_]{{1,2}}"
_OFFSET = rf"(?:(?P<sign>[-+]) ?(?P<offset>{_FIGURE}) ?(?P<unit>mm|мм|m|м)?)?"
_FRAME = re.compile(rf"(?P<name>{_NAME}) ?{_OFFSET}", re.IGNORECASE)
_MARK = re.compile(rf"^{_WORD} ?(?:№ ?)?|(?<=\d) ?{_WORD}(?= ?[-+]|$)", re.IGNORECASE)
_END = rf"-?{_FIGURE}(?: ?\+ ?{_FIGURE} ?(?:mm|мм|m|м)?)?"
_RANGE = re.compile(rf"({_END}) ?(?:-|\.{{2,3}}|…|÷|to) ?({_END})", re.IGNORECASE)


def _tidy(text: str) -> str:
    return " ".join(scalars.with_hyphens(text).split())


def is_frame(text: str) -> bool:
    """Whether it is meant for one, even if it is then mistyped."""
    return bool(_MARK.search(_tidy(text)))


def bare_frame(text: str) -> str:
    """Without the word that marks it as a frame."""
    return _MARK.sub("", _tidy(text), count=1)


def frame_range(text: str) -> tuple[str, str]:
    """`24–28` as two frames."""
    ends = _RANGE.fullmatch(bare_frame(text))
    if not ends:
        raise InputError(f"{quoted(text)} is not a range of frames: write one such as 24...28")
    return f"fr {ends[1]}", f"fr {ends[2]}"


class Unframed(InputError):
    """The mistake lies in `frames`, and not in the x that needs it."""


@dataclass(frozen=True)
class Framing:
    origin: float  # the x of frame 0
    spacing: float  # aft of the first change
    changes: Sequence[tuple[int, float]] = ()  # a frame, and the spacing forward of it
    lettered: Mapping[str, float] = field(default_factory=dict)  # x, by the folded name
    span: tuple[int, int] | None = None  # the first and the last frame of a table

    def x(self, text: str) -> float:
        parts = _FRAME.fullmatch(bare_frame(text)) if len(text) < 100 else None
        if not parts:
            raise InputError(f"{quoted(text)} is not a frame: write one such as fr 24 or fr 24+0.3")
        offset = _offset(parts, text) if parts["offset"] else 0.0
        return round(self._named(parts["name"]) + offset, 9)

    def of_number(self, frame: float) -> float:
        x, spacing = self.origin + frame * self.spacing, self.spacing
        for start, changed in self.changes:
            x += (changed - spacing) * (max(frame, start) - max(0, start))
            spacing = changed
        return x

    def _named(self, name: str) -> float:
        if not scalars.is_number(name):
            if folded(name) not in self.lettered:
                raise InputError(
                    f"there is no frame {quoted(name)}: give its number, or list it in a table "
                    "of `frames`"
                )
            return self.lettered[folded(name)]
        frame = scalars.number(name, decimal_comma=True)
        if self.span and not self.span[0] <= frame <= self.span[1]:
            raise InputError(
                f"frame {name} is outside the table of frames, which runs from {self.span[0]} "
                f"to {self.span[1]}: correct it, or extend the table"
            )
        return self.of_number(frame)


def _offset(parts: re.Match[str], text: str) -> float:
    figure, sign = parts["offset"], parts["sign"]
    metres = scalars.number(figure, decimal_comma=True)
    if parts["unit"]:
        metres *= units.factor(parts["unit"], "m") or 1
    elif metres >= LONGEST_OFFSET or (figure.isdigit() and metres > 1):
        # Drawings have 24+300 for millimetres, and 24-28 for a range.
        raise InputError(
            f"{quoted(text)} is ambiguous: give one frame, and the distance from it with its "
            f"unit, as {sign}{figure} mm or {sign}{figure} m"
        )
    return -metres if sign == "-" else metres
