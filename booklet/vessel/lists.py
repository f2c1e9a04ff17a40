"""The members of a list, with each table's rows in place of its name, and within the limits."""

from yaml import MappingNode, Node, SequenceNode

from booklet.errors import InputError
from booklet.vessel import scalars
from booklet.vessel.cells import Spoiled
from booklet.vessel.limits import MOST_IN_ALL, MOST_MEMBERS, MOST_OF
from booklet.vessel.list_tables import LAYOUTS, Layout, is_table_name, read_members
from booklet.vessel.named_files import use_of
from booklet.vessel.report import Report
from booklet.vessel.row_nodes import scalar_node
from booklet.vessel.source import KeyPath


class TooMuch(Exception):
    """A Problem that ends the reading."""


class Lists:
    def __init__(self, report: Report) -> None:
        self._report = report
        self._tables: dict[tuple[str, str, Layout], list[Node]] = {}
        self._count = 0

    def members(self, node: Node, key: KeyPath) -> list[Node]:
        """Of a list, or of the name of a table."""
        nodes = self.spread(node, key)
        self.tally(len(nodes), key, MOST_OF.get(str(key[-1]), MOST_MEMBERS))
        if key == ("cases",):  # each may name the same long table: know it before reading them
            items = (
                len(self.spread(value, (*key, index, "items")))
                for index, case in enumerate(nodes)
                if isinstance(case, MappingNode)
                for name, value in case.value
                if name.value == "items"
            )
            self._check(self._count + sum(items), key)
        return nodes

    def tally(self, count: int, key: KeyPath, most: int) -> None:
        if count > most:
            raise InputError(f"the list is too long, and the limit is {most:,} members: shorten it")
        self._count += count
        self._check(self._count, key)

    def _check(self, count: int, key: KeyPath) -> None:
        if count > MOST_IN_ALL:
            message = f"the lists have over {MOST_IN_ALL:,} members in all: shorten them"
            raise TooMuch(self._report.source.problem(key, message))

    def spread(self, node: Node, key: KeyPath) -> list[Node]:
        layout = LAYOUTS.get(str(key[-1]))
        nodes: list[Node] = []
        for member in node.value if isinstance(node, SequenceNode) else [node]:
            if layout and is_table_name(member) and len(nodes) <= MOST_MEMBERS:
                nodes += self._table(member, layout, key)
            else:
                nodes.append(member)
        return nodes

    def _table(self, node: Node, layout: Layout, key: KeyPath) -> list[Node]:
        """For a table that cannot be read, one member that stands for all of them."""
        report, typed, home = self._report, node.value.strip(), node.start_mark.name
        table = typed, home, layout
        try:
            name = report.files.name(scalars.line(typed), node, key)
            if table not in self._tables:
                self._tables[table] = read_members(name, home, layout, report)
        except InputError as error:
            if table not in self._tables:
                if report.homes.get(key) != home:
                    report.place(key, node)
                report.adopt(key, error)
                self._tables[table] = [scalar_node(Spoiled(typed, complaint=""), node.start_mark)]
        report.files.rows[use_of(node, key)] = self._tables[table]
        return self._tables[table]
