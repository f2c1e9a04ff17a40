"""`booklet init`: a copy of an example vessel."""

import re
from collections.abc import Iterator
from pathlib import Path

from booklet.errors import InputError, Problem
from booklet.files import write_together
from booklet.resources import folder

PARENT = re.compile(rb"^extends: \.\./([\w-]+)", re.MULTILINE)


def copy_example(name: str, target: Path) -> None:
    examples = {path.parent.name: path.parent for path in folder("vessels").glob("*/vessel.yaml")}
    if name not in examples:
        raise InputError(
            f"there is no example `{name}`. Give one of: {', '.join(sorted(examples))}"
        )
    copies = dict(_files(examples[name], target))
    taken = [path for path in copies if path.exists()]
    if taken:
        raise InputError(
            Problem("exists already. Choose another folder", str(path)) for path in taken
        )
    write_together(copies)


def _files(example: Path, target: Path) -> Iterator[tuple[Path, bytes]]:
    """An example that it extends is copied too, into a folder within the target."""
    for path in sorted(example.iterdir()):
        content = path.read_bytes()
        if path.name == "vessel.yaml" and (found := PARENT.search(content)):
            parent = found[1].decode()
            yield from _files(example.parent / parent, target / parent)
            content = PARENT.sub(rb"extends: \1", content)
        yield target / path.name, content
