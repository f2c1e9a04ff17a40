"""Small hulls whose volumes are known, and the files that hold them."""

import struct

import numpy as np

from booklet.geometry.solid import Solid


def box(*limits):
    return Solid.box(limits).triangles


def sheet(grid):
    """The triangles between the rows of a grid of points."""
    grid = np.asarray(grid, dtype=float)
    a, b, c, d = grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:]
    triangles = np.stack([a, b, c, a, c, d], axis=2).reshape(-1, 3, 3)
    return triangles[(triangles != np.roll(triangles, 1, axis=1)).any(axis=2).all(axis=1)]


def both_sides(half):
    return np.concatenate([half, half[:, ::-1] * [1, -1, 1]])


def vee(stations, deck=lambda x: 10.0, levels=3):
    """The starboard shell of a ship 100 by 20 m with sections of one slope, 45°, up to z = 10 and
    upright above. She has a transom, and narrows to a stem from x = 60. No deck, no transom."""
    rows = []
    for x in stations:
        width = min(1.0, (100 - x) / 40)
        row = [(x, width * z, z) for z in np.linspace(0, 10, levels)]
        rows.append([*row, (x, width * 10, deck(x))])
    shell = sheet(rows)[:, ::-1]
    return shell[shell[..., 1].any(axis=1)]


STATIONS = np.linspace(0, 100, 21)
# Her sections are 100 m² over 60 m, and taper evenly over 40. Flat triangles cut the twisted
# panels of the bow, by a prism of Δx·Δwidth·Δz²/12 a side in each of its 8 by 2 panels.
VEE_VOLUME = 100 * (60 + 40 / 2) - 2 * 16 * 5 * (1 / 8) * 25 / 12


def ship():
    """The same, closed."""
    deck = sheet([[(x, 0, 10), (x, min(10, (100 - x) / 4), 10)] for x in STATIONS])
    transom = sheet([[(0, 0, z), (0, z, z)] for z in (0, 5, 10)])
    return both_sides(np.concatenate([vee(STATIONS), deck, transom]))


def indexed(triangles):
    vertices, faces = np.unique(triangles.reshape(-1, 3), axis=0, return_inverse=True)
    return vertices.tolist(), faces.reshape(-1, 3).tolist()


def ply(vertices, polygons, kind):
    header = (
        f"ply\nformat {kind} 1.0\ncomment корпус\nelement vertex {len(vertices)}\n"
        "property double x\nproperty double y\nproperty double z\nproperty uchar red\n"
        f"element face {len(polygons)}\nproperty list uchar int vertex_indices\n"
        "property float quality\nend_header\n"
    ).encode()
    rows = [("3dB", (*vertex, 200)) for vertex in vertices]
    rows += [(f"B{len(one)}if", (len(one), *one, 0.5)) for one in polygons]
    if kind == "ascii":
        return header + "".join(" ".join(map(str, row)) + "\n" for _, row in rows).encode()
    order = "<" if "little" in kind else ">"
    return header + b"".join(struct.pack(order + codes, *row) for codes, row in rows)


def ghs(shapes, parts):
    """Shapes are lists of (x, points), and parts lists of (shape, side, effectiveness, shift)."""
    lines = ["Title", "P:M"]
    for name, sections in shapes.items():
        lines += ["*", name, len(sections)]
        for x, points in sections:
            lines += [f"{x},{len(points)}", *(f"{y},{z}" for y, z in points)]
        lines.append("0,0,0")
    for name, components in parts.items():
        for index, (shape, side, effectiveness, shift) in enumerate(components):
            lines += ["**", f"C{index}", side, effectiveness, ",".join(map(str, shift)), shape]
        lines += ["***", name, "WATER", 1, 1.025, "0,0,0", len(components)]
        lines += [f"C{index}" for index in range(len(components))]
    return "\r\n".join(map(str, [*lines, "****", ""])).encode()


def iges(panels, flag, unit):
    """Each panel is four corners, in two rows; one of two points is a line."""
    settings = f"1H,,1H;,3Ha,b,1Hf,1Hs,1Hv,32,38,6,308,15,,\n1.0,{flag},{len(unit)}H{unit},1,0.1,"
    settings += "\n13H260101.000000,0.0001,1000.0,,,10,0;"
    sections = {"S": [""], "G": settings.split("\n"), "D": [], "P": []}
    for index, panel in enumerate(panels):
        points = [",".join(f"{float(value)}" for value in point) + "," for point in panel]
        kind = 128 if len(panel) == 4 else 110
        rows = ["110,", points[0], points[1][:-1] + ";"]
        if kind == 128:
            rows = ["128,1,1,1,1,0,0,1,0,0,", "0.,0.,1.,1.,0.,0.,1.,1.,1.,1.,1.,1.,"]
            rows += [*points, "0.,1.,0.,1.;"]
        fields = [kind, len(sections["P"]) + 1, 0, 0, 0, 0, 0, 0, "00000000"]
        for entry in (fields, [kind, 0, 0, len(rows), 0, "", "", "", 0]):
            sections["D"].append("".join(f"{value:>8}" for value in entry))
        sections["P"] += [f"{row:64}{2 * index + 1:8}" for row in rows]
    sections["T"] = ["".join(f"{letter}{len(rows):7}" for letter, rows in sections.items())]
    return "".join(
        f"{row:72}{letter}{number:7}\n"
        for letter, rows in sections.items()
        for number, row in enumerate(rows, start=1)
    ).encode()


def step(triangles, prefix):
    """A faceted solid, in metres with this prefix."""
    entities = []

    def add(text):
        entities.append(f"#{len(entities) + 1}={text};")
        return f"#{len(entities)}"

    def triple(kind, values):
        return add(f"{kind}('',({','.join(f'{value:.9f}' for value in values)}))")

    vertices, faces = indexed(triangles)
    points = [triple("CARTESIAN_POINT", vertex) for vertex in vertices]
    shell = []
    for face, (a, b, c) in zip(faces, triangles, strict=True):
        normal, along = (v / np.linalg.norm(v) for v in (np.cross(b - a, c - a), b - a))
        axes = f"{points[face[0]]},{triple('DIRECTION', normal)},{triple('DIRECTION', along)}"
        plane = add("PLANE(''," + add(f"AXIS2_PLACEMENT_3D('',{axes})") + ")")
        loop = add(f"POLY_LOOP('',({','.join(points[corner] for corner in face)}))")
        bound = add(f"FACE_OUTER_BOUND('',{loop},.T.)")
        shell.append(add(f"FACE_SURFACE('',({bound}),{plane},.T.)"))
    solid = add("FACETED_BREP(''," + add(f"CLOSED_SHELL('',({','.join(shell)}))") + ")")
    unit = add(f"(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT({prefix},.METRE.))")
    space = add(
        f"(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT(({unit}))"
        "REPRESENTATION_CONTEXT('',''))"
    )
    shape = add(f"FACETED_BREP_SHAPE_REPRESENTATION('',({solid}),{space})")
    use = add("APPLICATION_CONTEXT('')")
    product = add("PRODUCT('','','',(" + add(f"PRODUCT_CONTEXT('',{use},'')") + "))")
    version = add(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
    stage = add(f"PRODUCT_DEFINITION_CONTEXT('',{use},'design')")
    definition = add(f"PRODUCT_DEFINITION('','',{version},{stage})")
    owner = add(f"PRODUCT_DEFINITION_SHAPE('','',{definition})")
    add(f"SHAPE_DEFINITION_REPRESENTATION({owner},{shape})")
    head = (
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
        "FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n"
    )
    return (head + "\n".join(entities) + "\nENDSEC;\nEND-ISO-10303-21;\n").encode()
