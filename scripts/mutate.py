"""Check the checks: alter each figure and comparison of a module in turn, and list the changes
that no test notices.

    .venv/bin/python scripts/mutate.py booklet/rules/rs2018/weather.py tests/rules/test_weather.py

The file itself is never written: each change is made as the module is imported, in a forked
process. So it needs Linux or macOS.
"""

import ast
import importlib
import os
import signal
import sys
from collections.abc import Iterator
from functools import partial
from importlib.machinery import SourceFileLoader
from pathlib import Path

import pytest

SECONDS = 180  # a change that makes a search endless is noticed
STEP = 0.02  # of a figure: less than a misprint in its second digit
# Imported once, before the forks. The product's own modules cannot be.
LIBRARIES = ("numpy", "scipy.optimize", "pydantic", "shapely", "manifold3d", "yaml", "hypothesis")
COMPARISONS = {ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt}
OPPOSITES = {"min": "max", "max": "min", "at_least": "at_most", "at_most": "at_least"}


def changed(node: ast.AST) -> tuple[str, object] | None:
    """A field of the node and its new value. Zero, one and tolerances are no rule's figures."""
    match node:
        case ast.Constant(value=float(value)) if value >= 1e-4:
            return "value", value * (1 + STEP)
        case ast.Constant(value=int(value)) if value > 2:
            return "value", max(value + 1, round(value * (1 + STEP)))
        case ast.Compare(ops=[first, *others]) if type(first) in COMPARISONS:
            return "ops", [COMPARISONS[type(first)](), *others]
        case ast.Name(id=name) if name in OPPOSITES:
            return "id", OPPOSITES[name]
        case ast.Attribute(attr=name) if name in OPPOSITES:
            return "attr", OPPOSITES[name]
    return None


def mutants(source: str) -> Iterator[tuple[int, str, ast.Module]]:
    """The line, the change, and the module with it. That is valid until the next is asked for."""
    tree = ast.parse(source)
    for node in list(ast.walk(tree)):
        if change := changed(node):
            field, value = change
            before, was = ast.unparse(node), getattr(node, field)
            setattr(node, field, value)
            yield node.lineno, f"{before} → {ast.unparse(node)}", tree
            setattr(node, field, was)


def passes(path: Path, tree: ast.Module, tests: list[str]) -> bool:
    if child := os.fork():
        return os.waitpid(child, 0)[1] == 0
    usual = SourceFileLoader.get_code

    def get_code(loader: SourceFileLoader, name: str) -> object:
        own = Path(loader.path).resolve() == path
        return compile(tree, path, "exec") if own else usual(loader, name)

    SourceFileLoader.get_code = get_code
    signal.alarm(SECONDS)
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    os._exit(pytest.main(["-x", "--tb=no", "--assert=plain", "-p", "no:cacheprovider", *tests]))


def main(module: str, *tests: str) -> int:
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    sys.path.insert(0, str(Path(__file__).parent.parent))
    for name in LIBRARIES:
        importlib.import_module(name)
    path = Path(module).resolve()
    source, unnoticed = path.read_text("utf-8"), partial(passes, path, tests=list(tests))
    if not unnoticed(ast.parse(source)):
        sys.exit("these tests fail with nothing changed")
    tried = missed = 0
    for line, change, tree in mutants(source):
        tried += 1
        if unnoticed(tree):
            missed += 1
            print(f"{module}:{line}: {change}", flush=True)
    print(f"{module}: {missed} of {tried} changes were not noticed", flush=True)
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 2 else __doc__)
