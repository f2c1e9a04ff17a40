"""`booklet init`: a copy of an example vessel."""

from pathlib import Path

from booklet.errors import InputError, Problem
from booklet.files import write_together
from booklet.resources import folder


def copy_example(name: str, target: Path) -> None:
    examples = {path.parent.name: path.parent for path in folder("vessels").glob("*/vessel.yaml")}
    if name not in examples:
        raise InputError(
            f"there is no example `{name}`. Give one of: {', '.join(sorted(examples))}"
        )
    copies = {target / path.name: path for path in sorted(examples[name].iterdir())}
    taken = [path for path in copies if path.exists()]
    if taken:
        raise InputError(
            Problem("exists already. Choose another folder", str(path)) for path in taken
        )
    write_together({copy: original.read_bytes() for copy, original in copies.items()})
