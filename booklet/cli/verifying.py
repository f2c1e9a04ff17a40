"""`booklet verify`."""

from __future__ import annotations

import json
import sys
from collections import Counter
from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from booklet.cli.options import AsJson
from booklet.cli.running import finish, refusing, track

if TYPE_CHECKING:
    from booklet.archive.differences import Difference
    from booklet.archive.verification import Verification

MOST_SHOWN = 25  # of each kind
MOST_ALIKE = 5  # pages that are named one by one with the same message


def verify(
    pdf: Annotated[Path, typer.Argument(metavar="PDF", help="A booklet that `build` wrote.")],
    extract: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="First write the attached vessel into this folder."),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Recompute a booklet from the model inside it, and compare its results and its pages.

    Exit status 1 if anything differs. This is no signature."""
    from booklet.archive import extraction, verification
    from booklet.workers import workers

    with refusing(), workers() as helpers:
        if extract:
            count = len(extraction.extract(pdf, extract))
            note = f"Wrote the vessel to {extract}, in {count} file{'s' * (count > 1)}."
            print(note, file=sys.stderr if as_json else sys.stdout, flush=True)
        outcome = verification.verify(pdf, track, helpers)
    if as_json:
        print(json.dumps(asdict(outcome), indent=1))
    else:
        _show(outcome)
    finish(complies=outcome.verified)


def _show(outcome: Verification) -> None:
    lines = []
    for where in ("attachments", "results", "pages"):
        found = _gathered([each for each in outcome.differences if each.where == where])
        if found:
            lines += [f"In the {where}:", *(f"  {_told(each)}" for each in found[:MOST_SHOWN])]
        if rest := found[MOST_SHOWN:]:
            pages = ", ".join(dict.fromkeys(str(each.page) for each in rest if each.page))
            lines.append(f"  and {len(rest)} more{pages and f', on pages {pages}'}: see --json")
    lines += [f"{'VERIFIED' if outcome.verified else 'DIFFERS'}. {outcome.summary}", *outcome.notes]
    for line in lines:  # the PDF's own words must not steer the terminal
        print("".join(sign if sign.isprintable() else ascii(sign)[1:-1] for sign in line))


def _gathered(differences: list[Difference]) -> list[Difference]:
    """What is said alike of many pages is said once, so that it does not crowd out the rest."""
    bare = [each for each in differences if each.page and each.found is None]
    counts = Counter(each.message for each in bare)
    common = [message for message, count in counts.items() if count > MOST_ALIKE]
    firsts = (next(each for each in bare if each.message == message) for message in common)
    once = [replace(each, page=None, key=f"{counts[each.message]} pages") for each in firsts]
    return once + [each for each in differences if each.message not in common]


def _told(difference: Difference) -> str:
    place = f"page {difference.page}" if difference.page else difference.key
    told = f"{place}: {difference.message}" if place else difference.message
    if difference.found is None and difference.expected is None:
        return told
    found, expected = (
        json.dumps(each, ensure_ascii=False) for each in (difference.found, difference.expected)
    )
    return f"{told}: the PDF has {found}, and should have {expected}"
