"""Check the checks: alter each figure and comparison of the rules in turn, and list the changes
that no test notices. It forks, so it needs Linux or macOS.

    python -m scripts.mutation booklet/rules/rs2018/weather.py
"""

import argparse
import ast
import gc
import importlib
import json
import os
import pickle
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

import pytest
import yaml

from scripts.mutation.changes import changes
from scripts.mutation.choice import Choice
from scripts.mutation.reach import Tracer
from scripts.mutation.trial import CRASH, first_failure

RULES = Path("booklet/rules")
# The frozen samples are left out: they hold a figure to what it was, not to its clause.
TESTS = ["tests/rules", "tests/boats", "tests/damage", "tests/lightship", "tests/analysis"]
HARMLESS = Path(__file__).with_name("harmless")
CACHE = Path(".mutation_cache")
# Imported once, before the forks.
IMPORTED = ("scipy.optimize", "scipy.integrate", "scipy.interpolate", "shapely", "manifold3d")
IMPORTED += ("hypothesis.strategies", "jinja2", "babel.support", "typer.testing", "rich.table")
IMPORTED += ("booklet.vessel.loading", "booklet.analysis.pipeline", "booklet.analysis.choice")
FIRST_TRY = 2.0  # s of the likeliest tests, which notice nearly every change
PLAIN = ["--assert=plain", "-p", "no:cacheprovider"]


def trace(tests: list[str]) -> int:
    """Store what each of these test files reaches, in place of what it reached before."""
    tracer = Tracer(RULES)
    status = pytest.main([*PLAIN, "-q", "--tb=short", *tests], plugins=[tracer])
    for file, found in tracer.found().items():
        stored = CACHE / "reach" / f"{file}.pickle"
        stored.parent.mkdir(parents=True, exist_ok=True)
        stored.write_bytes(pickle.dumps((file, found)))
    return status


class Campaign:
    """A pytest plugin that takes over where collection would start, and forks from there."""

    def __init__(self, modules: list[Path], seconds: float, again: bool) -> None:
        self.modules, self.seconds, self.again = modules, seconds, again
        traces = (pickle.loads(path.read_bytes()) for path in CACHE.rglob("*.pickle"))
        self.traced = {file: found for file, found in traces if Path(file).exists()}
        self.harmless = {
            RULES / module: set(labels)
            for path in HARMLESS.glob("*.yaml")
            for module, labels in yaml.safe_load(path.read_text("utf-8")).items()
        }
        self.count: Counter[str] = Counter()
        self.output = os.fdopen(os.dup(1), "w", buffering=1, encoding="utf-8")

    @pytest.hookimpl(tryfirst=True)
    def pytest_collection(self, session: pytest.Session) -> bool:
        gc.freeze()
        for module in self.modules:
            self._alter(session, module)
        print(", ".join(f"{count} {kind}" for kind, count in self.count.items()), file=self.output)
        return True

    def _alter(self, session: pytest.Session, module: Path) -> None:
        record = CACHE / "noticed" / module.with_suffix(".json")
        before = json.loads(record.read_text("utf-8")) if record.exists() else {}
        choice = Choice(module, RULES, self.traced)
        noticed, witnesses, unused = {}, defaultdict(set), set(self.harmless.get(module, ()))
        for change in changes(module):
            if change.label in unused:
                unused.remove(change.label)
                self.count["harmless"] += 1
                continue
            test = before.get(change.label)
            if not (test and self.again):
                if test:
                    choice.learn(change, test)
                for seconds in (min(FIRST_TRY, self.seconds), self.seconds):
                    tests, all_tried = choice.tests(change, seconds)
                    test = first_failure(session, module, change.tree, tests, seconds)
                    if test or all_tried:
                        break
                if test is None:
                    why = "" if all_tried else " [more tests reach it]"
                    why = why if tests else " [no test reaches it]"
                    self._report(f"{module}:{change.line}: {change.label}{why}", "not noticed")
                    continue
                file, _, name = (next(iter(tests)) if test == CRASH else test).partition("::")
                witnesses[file].add(name)
            noticed[change.label] = test
            choice.learn(change, test)
            self.count["noticed"] += 1
        for label in unused:
            self._report(f"{module}: listed as harmless, but gone: {label}", "stale")
        for file, names in witnesses.items():
            whole = ast.parse(module.read_text("utf-8"))
            if failure := first_failure(
                session, module, whole, {file: sorted(names)}, self.seconds
            ):
                self._report(f"{module}: fails with nothing changed: {failure}", "broken")
                return
        record.parent.mkdir(parents=True, exist_ok=True)
        record.write_text(json.dumps(noticed, indent=1), "utf-8")

    def _report(self, line: str, kind: str) -> None:
        print(line, file=self.output)
        self.count[kind] += 1


def main() -> int:
    parser = argparse.ArgumentParser("python -m scripts.mutation", description=__doc__)
    parser.add_argument("modules", nargs="*", type=Path, help="files or folders; all the rules")
    parser.add_argument("--trace", nargs="*", metavar="TEST", help="only record what tests reach")
    parser.add_argument("--again", action="store_true", help="skip what was noticed before")
    parser.add_argument("--seconds", type=float, default=30.0, help="of tests for one change")
    options = parser.parse_args()
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    if options.trace is not None:
        return trace(options.trace or TESTS)
    if not CACHE.exists():
        parser.error("run it with --trace first")
    for name in IMPORTED:
        importlib.import_module(name)
    given = options.modules or [RULES]
    modules = [
        file for path in given for file in (sorted(path.rglob("*.py")) if path.is_dir() else [path])
    ]
    campaign = Campaign(modules, options.seconds, options.again)
    with tempfile.TemporaryDirectory() as folder:
        silent = ["-p", "no:terminal", "-o", "addopts=--import-mode=importlib"]
        pytest.main([*PLAIN, *silent, f"--basetemp={folder}/tests"], [campaign])
    return int(not campaign.count or bool(campaign.count.keys() - {"noticed", "harmless"}))


if __name__ == "__main__":
    sys.exit(main())
