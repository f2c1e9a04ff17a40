"""Which tests run each statement of the rules, and what each test costs."""

import ast
import time
from collections import defaultdict
from pathlib import Path

import coverage
import pytest

from scripts.mutation.changes import walk


class Tracer:
    """A pytest plugin. A test reaches what it runs itself, and what its shared fixtures ran."""

    def __init__(self, folder: Path) -> None:
        self.coverage = coverage.Coverage(None, source=[str(folder)], config_file=False)
        self.seconds: dict[str, float] = defaultdict(float)
        self.users: dict[str, set[str]] = defaultdict(set)
        self.failed: set[str] = set()
        self.context = ""

    def _charged(self, context: str):
        outer, self.context, start = self.context, context, time.process_time()
        self.coverage.switch_context(context)
        try:
            return (yield)
        finally:
            self.seconds[context] += time.process_time() - start
            self.seconds[outer] -= time.process_time() - start
            self.coverage.switch_context(outer)
            self.context = outer

    def pytest_collection_finish(self) -> None:
        self.coverage.start()

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item):
        file = item.nodeid.partition("::")[0]
        for context in (item.nodeid, *(f"{file} {name}" for name in item.fixturenames)):
            self.users[context].add(item.nodeid)
        return (yield from self._charged(item.nodeid))

    @pytest.hookimpl(wrapper=True)
    def pytest_fixture_setup(self, fixturedef):
        if fixturedef.scope == "function":
            return (yield)
        return (yield from self._charged(f"{self.context.partition('::')[0]} {fixturedef.argname}"))

    def pytest_runtest_logreport(self, report) -> None:
        if not report.passed:
            self.failed.add(report.nodeid)

    def found(self) -> dict[str, dict]:
        """For each test file: its tests' seconds and fixtures, and who reaches each statement."""
        self.coverage.stop()
        files: dict[str, dict] = defaultdict(lambda: {"costs": {}, "reach": {}})
        for context, tests in self.users.items():
            for test in tests - self.failed:
                file, _, name = test.partition("::")
                files[file]["costs"].setdefault(name, {})[context] = self.seconds[context]
        data = self.coverage.get_data()
        for measured in data.measured_files():
            module = Path(measured).relative_to(Path.cwd()).as_posix()
            statements = statements_by_line(Path(measured))
            for line, contexts in data.contexts_by_lineno(measured).items():
                for test in {test for each in contexts for test in self.users[each]} - self.failed:
                    file, _, name = test.partition("::")
                    reach = files[file]["reach"].setdefault(module, defaultdict(set))
                    for statement in statements[line]:
                        reach[statement].add(name)
        return dict(files)


def statements_by_line(path: Path) -> dict[int, set[str]]:
    statements = defaultdict(set)
    for node, _, _, statement in walk(ast.parse(path.read_text("utf-8"))):
        if statement and hasattr(node, "lineno"):
            statements[node.lineno].add(statement)
    return statements


def statements_using(names: set[str], module: Path, folder: Path) -> set[tuple[str, str]]:
    """The statements that read these names of the module, or constants made from them."""
    found, names = set(), set(names)
    texts = {path: path.read_text("utf-8") for path in (module, *folder.rglob("*.py"))}
    for path, text in texts.items():
        if (module.stem not in text and path != module) or not any(name in text for name in names):
            continue
        uses = [
            (getattr(node, "id", None) or node.attr, owner, statement)
            for node, _, owner, statement in walk(ast.parse(text))
            if isinstance(node, ast.Name | ast.Attribute)
        ]
        for name, owner, statement in uses:
            if name in names and statement is None and path == module:
                names.update(owner.split(", "))
        found |= {(path.as_posix(), at) for name, _, at in uses if at and name in names}
    return found
