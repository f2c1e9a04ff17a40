"""The changes that can be made to a module: each figure and each comparison, one at a time."""

import ast
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

STEP = 0.02  # of a figure: less than a misprint in its second digit
TOLERANCE = 1e-4  # a smaller figure belongs to the arithmetic, not to a rule
REVERSED = {ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt, ast.Eq: ast.NotEq}
REVERSED |= {ast.NotEq: ast.Eq}
AT_THE_LIMIT = {ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt}
OPPOSITES = {"min": "max", "max": "min", "at_least": "at_most", "at_most": "at_least"}


@dataclass(frozen=True)
class Change:
    line: int
    owner: str  # the function that it is in, or the constant that it is part of
    statement: str | None  # None where it is evaluated at import
    label: str  # unique in its module, and the same when lines move
    tree: ast.Module  # with the change, until the next is asked for


def changes(path: Path) -> Iterator[Change]:
    tree = ast.parse(path.read_text("utf-8"))
    seen: Counter[str] = Counter()
    for node, parent, owner, statement in list(walk(tree)):
        for field, value in _alterations(node, parent):
            before, was = ast.unparse(node), getattr(node, field)
            setattr(node, field, value)
            label = f"{owner}: {before} → {_after(node, was)}"
            seen[label] += 1
            label += f" ({seen[label]})" * (seen[label] > 1)
            yield Change(node.lineno, owner, statement, label, tree)
            setattr(node, field, was)


def walk(
    parent: ast.AST, owner: str = "", statement: str | None = None, running: bool = False
) -> Iterator[tuple[ast.AST, ast.AST, str, str | None]]:
    """Each node, its parent, its owner, and the statement of a function's body that it is in."""
    for node in ast.iter_child_nodes(parent):
        in_body = isinstance(node, ast.stmt) and (running or isinstance(parent, ast.FunctionDef))
        name = owner if running or in_body else _defined(node) or owner
        first_line = ast.unparse(node).partition("\n")[0] if in_body else ""
        place = f"{name}: {first_line}" if in_body else statement
        yield node, parent, name, place
        yield from walk(node, name, place, running or in_body)


def _defined(node: ast.AST) -> str | None:
    match node:
        case ast.FunctionDef(name=name) | ast.ClassDef(name=name):
            return name
        case ast.Assign(targets=[target, *_]) | ast.AnnAssign(target=target):
            return ast.unparse(target).strip("()")
    return None


def _alterations(node: ast.AST, parent: ast.AST) -> Iterator[tuple[str, object]]:
    """A field of the node, and a new value for it."""
    match node:
        case ast.Constant(value=float(value)) if value >= TOLERANCE:
            yield "value", float(f"{value * (1 + STEP):.6g}")
        case ast.Constant(value=int(value)) if value > 1 and not _counts(node, parent):
            yield "value", max(value + 1, round(value * (1 + STEP)))
        case ast.Compare(ops=operators):
            sides = [node.left, *node.comparators]
            for place, operator in enumerate(operators):
                with_limit = any(map(_is_limit, sides[place : place + 2]))
                for table in (REVERSED, AT_THE_LIMIT) if with_limit else (REVERSED,):
                    if other := table.get(type(operator)):
                        yield "ops", [*operators[:place], other(), *operators[place + 1 :]]
        case ast.Name(id=name) if name in OPPOSITES:
            yield "id", OPPOSITES[name]
        case ast.Attribute(attr=name) if name in OPPOSITES:
            yield "attr", OPPOSITES[name]


def _counts(node: ast.AST, parent: ast.AST) -> bool:
    """Whether a whole number is an index, the decimals of a printed figure or a cache's size."""
    match parent:
        case ast.Subscript() | ast.Slice() | ast.keyword(arg="maxsize" | "decimals" | "axis"):
            return True
        case ast.Call(func=ast.Name(id="Figure"), args=[_, decimals, *_]):
            return node is decimals
    return False


def _is_limit(node: ast.expr) -> bool:
    """A figure that a user may type exactly, such as a length of 24 m."""
    match node:
        case ast.Constant(value=float(value) | int(value)):
            return value > 1
        case ast.Name(id=name) | ast.Attribute(attr=name):
            return name.isupper() and len(name) > 1 and name != "ROUNDING"
    return False


def _after(node: ast.AST, was: object) -> str:
    """Of a comparison, the new sign alone."""
    if not isinstance(node, ast.Compare):
        return ast.unparse(node)
    place = next(at for at, operator in enumerate(node.ops) if operator is not was[at])
    sign = ast.unparse(ast.Compare(ast.Name(""), [node.ops[place]], [ast.Name("")])).strip()
    return f"second {sign}" if place else sign
