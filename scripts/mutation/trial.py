"""Tests run on a changed module, in a forked process. The file itself is never written."""

import ast
import gc
import os
import resource
import sys
from functools import cache
from importlib.machinery import SourceFileLoader
from pathlib import Path
from typing import NoReturn

import grimp
import pytest

SPARE = 8  # s of the processor, beyond twice the tests' own: then a search has become endless
MEMORY = 4 << 30  # bytes
CRASH = "a crash, or no end"


def first_failure(
    session: pytest.Session,
    path: Path,
    tree: ast.Module,
    tests: dict[str, list[str]],
    seconds: float,
) -> str | None:
    """Of these tests, by file and in this order, on the module as `tree` has it."""
    if not tests:
        return None
    stale = _importing(".".join(path.with_suffix("").parts).removesuffix(".__init__"))
    reading, writing = os.pipe()
    if not (child := os.fork()):
        try:
            _limit(SPARE + round(2 * seconds))
            _forget(stale)
            _run(session, path.resolve(), tree, tests, writing)
        finally:
            os._exit(1)
    os.close(writing)
    with os.fdopen(reading, encoding="utf-8") as pipe:
        failure = pipe.read()
    status = os.waitpid(child, 0)[1]
    return failure or (CRASH if status else None)


@cache
def _graph() -> grimp.ImportGraph:
    return grimp.build_graph("booklet", cache_dir=None, exclude_type_checking_imports=True)


@cache
def _importing(module: str) -> set[str]:
    """With the module itself. The top package imports nothing until it is called."""
    return {module, *_graph().find_downstream_modules(module)} - {"booklet"}


def _forget(modules: set[str]) -> None:
    """So that they are imported anew. That is far quicker than importing all the rules."""
    for name in modules:
        if sys.modules.pop(name, None):
            package, _, own = name.rpartition(".")
            if package in sys.modules:
                vars(sys.modules[package]).pop(own, None)


def _limit(seconds: int) -> None:
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))


def _run(
    session: pytest.Session, path: Path, tree: ast.Module, tests: dict[str, list[str]], pipe: int
) -> NoReturn:
    def fail(test: str) -> NoReturn:
        os.write(pipe, test.encode())
        os._exit(1)

    class Watch:
        @pytest.hookimpl(tryfirst=True)  # before a traceback is worded, which is slow
        def pytest_runtest_makereport(self, item, call):
            if call.excinfo and not call.excinfo.errisinstance(pytest.skip.Exception):
                fail(item.nodeid)

    def get_code(loader: SourceFileLoader, name: str) -> object:
        return compile(tree, path, "exec") if loader.path == str(path) else usual(loader, name)

    usual, SourceFileLoader.get_code = SourceFileLoader.get_code, get_code
    gc.set_threshold(1_000_000)
    session.config.pluginmanager.register(Watch())
    for file, names in tests.items():
        found = {item.nodeid.partition("::")[2]: item for item in session.perform_collect([file])}
        if session.testsfailed:
            fail(f"{file}::")
        items = [found[name] for name in names if name in found]
        for item, following in zip(items, [*items[1:], None], strict=False):
            item.ihook.pytest_runtest_protocol(item=item, nextitem=following)
    os._exit(0)
