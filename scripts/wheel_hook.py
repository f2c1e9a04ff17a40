"""Hatchling's build hook: compiles the catalogues into the wheel, and none into the checkout."""

from pathlib import Path
from tempfile import TemporaryDirectory

from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class Catalogues(BuildHookInterface):
    def initialize(self, version, build_data):
        self.folder = TemporaryDirectory()
        for path in sorted(Path(self.root, "locales").rglob("*.po")):
            name = path.relative_to(self.root).with_suffix(".mo")
            compiled = self.folder.name / name
            compiled.parent.mkdir(parents=True, exist_ok=True)
            with path.open("rb") as source, compiled.open("wb") as target:
                write_mo(target, read_po(source), use_fuzzy=True)  # as a checkout reads them
            build_data["force_include"][str(compiled)] = f"booklet/data/{name.as_posix()}"

    def finalize(self, version, build_data, artifact_path):
        self.folder.cleanup()
