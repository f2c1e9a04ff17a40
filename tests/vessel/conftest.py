import struct
from textwrap import dedent

import numpy as np
import pytest

from booklet.errors import InputError
from booklet.vessel.loading import load


class Yard:
    """Writes vessel files into a folder. What a test adds begins on line 4."""

    def __init__(self, folder):
        self.folder = folder

    def write(self, name, content):
        path = self.folder / name
        path.write_bytes(content if isinstance(content, bytes) else dedent(content).encode())
        return path

    def text(
        self,
        rest="",
        hull="box: [0, 100, -10, 10, 0, 10]",
        dimensions="lpp: 100, breadth: 20, depth: 10, summer_draught: 5",
    ):
        head = f"format: 1\ndimensions: {{{dimensions}}}\nhull: {{{hull}}}\n"
        return head + dedent(rest).lstrip("\n") + "\n"

    def load(self, rest="", **sections):
        return load(self.write("vessel.yaml", self.text(rest, **sections)))

    def problems(self, rest="", **sections):
        return self.problems_of(self.text(rest, **sections))

    def problems_of(self, content):
        with pytest.raises(InputError) as caught:
            load(self.write("vessel.yaml", content))
        return caught.value.problems

    def problem(self, rest="", **sections):
        """The only one."""
        problems = self.problems(rest, **sections)
        assert len(problems) == 1, "\n".join(map(str, problems))
        return problems[0]

    def stl(self, name, *bodies, binary=False):
        triangles = np.concatenate(bodies)
        if binary:
            head = b"solid, though binary".ljust(80) + struct.pack("<I", len(triangles))
            records = (struct.pack("<12fH", 0, 0, 0, *one.ravel(), 0) for one in triangles)
            return self.write(name, head + b"".join(records))
        facets = "".join(
            "facet normal 0 0 0\nouter loop\n"
            + "".join(f"vertex {x!r} {y!r} {z!r}\n" for x, y, z in triangle)
            + "endloop\nendfacet\n"
            for triangle in triangles.tolist()
        )
        return self.write(name, f"solid корпус vertex\n{facets}endsolid корпус\n")


@pytest.fixture
def yard(tmp_path):
    return Yard(tmp_path)


@pytest.fixture(scope="module")
def shared_yard(tmp_path_factory):
    """For property tests, which run many examples on one fixture."""
    return Yard(tmp_path_factory.mktemp("yard"))


@pytest.fixture(scope="session")
def full_text():
    """A file with every kind of section, on a box."""
    return dedent("""\
        format: 1
        rules: rs-2018
        document: {id: 4410.360062, revision: 01, date: 2026-12-01, sources: [Lines plan]}
        ship:
          name: {ru: Ладога, en: Ladoga}
          type: dry-cargo
          area: R2-RSN(4,5)
          imo: 9000001
          speed: 12
        dimensions: {lpp: 100, breadth: 20, depth: 10, summer_draught: 5}
        subdivision: not-required
        hull:
          box: [0, 100, -10, 10, 0, 10]
          keel_area: 12
        buoyant:
          - {id: FC, name: {ru: Бак, en: Forecastle}, box: [90, 100, -10, 10, 9, 12]}
        windage:
          - {name: House, outline: [[2, 10], [14, 10], [14, 17], [2, 17]]}
          - {name: {en: Shrouds}, area: 4, x: 40, z: 12, surface: rigging, shroud_ratio: 5}
        ice_surfaces: [{name: Deck, area: 2000, x: 50, z: 10}]
        deck_edge: [[0, 10, 10], [100, 10, 10]]
        openings:
          - {id: V1, at: [95, 5, 12.5], mirrored: true, leads_to: Бак}
        tanks:
          - &tank {id: 1, content: ballast, density: 1.025, box: [20, 40, -12, 0, -1, 1]}
          - <<: *tank
            id: F2
            content: fuel
            box: [40, 50, -5, 5, 0, 1]
            full: 98%
        holds: [{id: H1, box: [20, 80, -8, 8, 1, 10]}]
        wells: [{id: W, box: [10, 20, -10, 10, 9, 11]}]
        free_surfaces: {combination: [F2]}
        lightship:
          mass: 3000
          lcg: 48
          vcg: 5,6
        deck_cargo:
          - {name: Logs, mass: 90, lcg: 50, vcg: 11, outline: [[40, 10], [60, 10], [50, 13]]}
        operating_limits: {trim: [-1.5, 0]}
        cases:
          - id: steel
            items: [{name: Coils, mass: 2900, lcg: 43, vcg: 2.4, hold: H1}]
            tanks: {1: 0.5%, F2: 50 %}
          - id: loaded-100
        """)
