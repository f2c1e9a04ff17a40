"""Checks of one key against another within a section of the file."""

from booklet.vessel.compartments import check_compartment
from booklet.vessel.frames import CLOSEST, WIDEST
from booklet.vessel.lightship_checks import check_lightship
from booklet.vessel.model import KeyPath
from booklet.vessel.report import Report
from booklet.vessel.schema import (
    Buoyant,
    Compartment,
    Dimensions,
    Frames,
    Hull,
    Item,
    LoadLine,
    OperatingLimits,
    Paragraph,
    Room,
    Ship,
    Tables,
    Tank,
    VesselFile,
    WindagePart,
)
from booklet.vessel.sections import sections
from booklet.vessel.shape_checks import (
    check_bodies,
    check_box,
    check_extent,
    check_nothing_to_place,
    check_shape,
)
from booklet.vessel.shape_keys import SHAPE_KEYS, Shape
from booklet.vessel.wording import listed


def check_sections(file: VesselFile, report: Report) -> None:
    for key, section in sections(file):
        if isinstance(section, Compartment):
            check_compartment(section, key, file, report)
            if any(getattr(section, name) for name in SHAPE_KEYS):
                check_shape(section, key, report)
            else:
                check_nothing_to_place(section, key, report)
        elif isinstance(section, Hull) and not section.has_lines:
            _without_lines(file, report)
            check_nothing_to_place(section, key, report)
        elif isinstance(section, Hull) and section.shapes:
            check_bodies(section, key, report)
        elif isinstance(section, Shape):
            check_shape(section, key, report)
        check_extent(section, key, report)
        match section:
            case Ship():
                _ship(section, key, report)
            case Dimensions():
                _dimensions(section, key, report)
            case Hull():
                _hull(section, key, report)
            case Buoyant():
                _buoyant(section, key, report)
            case WindagePart():
                _windage_part(section, key, report)
            case Tank():
                _tank(section, key, report)
            case Item() if key[0] == "deck_cargo":
                _deck_cargo(section, key, report)
            case Item() if key[0] in ("constants", "provisions") and section.outline:
                report.refuse(
                    (*key, "outline"),
                    "what always stands on deck counts in every table: move it to `windage`",
                )
            case OperatingLimits():
                _operating_limits(section, key, report)
            case Room() if report.sound(key, "box"):
                check_box(section.box, key, report)
            case Tables():
                _tables(section, key, report)
            case Paragraph():
                _paragraph(section, key, report)
            case Frames():
                _frames(section, key, report)
    _deck_edge(file, report)
    _along_the_ship(file, report)
    check_lightship(file, report)


def _without_lines(file: VesselFile, report: Report) -> None:
    if not report.sound(("hull",), *SHAPE_KEYS, "shapes") or not report.sound(("tables",)):
        return
    if file.hull.deduct:
        report.refuse(("hull", "deduct"), "there is no shape to deduct from: remove this")
    needed = ("hydrostatics", "kn", "windage")
    if lacking := [name for name in needed if not getattr(file.tables, name)]:
        report.refuse(
            ("hull",),
            f"it has no shape: add one of {listed(SHAPE_KEYS)}; or, if she has no lines, "
            f"{listed(lacking)} under `tables`",
        )
        return
    if file.buoyant:
        message = "with no lines, her superstructures are already in `tables.kn`: remove this key"
        report.refuse(("buoyant",), message)
    if file.deck_edge:
        message = "with no lines it cannot be immersed: give `tables.deck_edge_angle` instead"
        report.refuse(("deck_edge",), message)
    if file.ship.icing != "none" and file.ice_surfaces is None and report.sound(("ice_surfaces",)):
        message = "with no lines, her decks cannot be found: list them in `ice_surfaces`"
        report.refuse(("ship", "icing"), message)


def _tables(tables: Tables, key: KeyPath, report: Report) -> None:
    trims = tables.valid_trim
    if trims and report.sound(key, "valid_trim") and not trims[0] <= 0 <= trims[1]:
        message = "give the trim by the stern first, negative, and then that by the head, or 0"
        report.refuse((*key, "valid_trim"), message)


def _ship(ship: Ship, key: KeyPath, report: Report) -> None:
    if ship.wind_pressure and report.sound(key, "area") and ship.area != "R3":
        report.refuse(
            (*key, "wind_pressure"),
            "the rules set the wind pressure for every area but R3: remove this key",
        )


def _dimensions(dimensions: Dimensions, key: KeyPath, report: Report) -> None:
    draught, depth = dimensions.summer_draught, dimensions.depth
    if report.sound(key, "summer_draught", "depth") and draught > depth:
        report.refuse(
            (*key, "summer_draught"),
            f"{draught:g} m is more than the depth, {depth:g} m: correct one of them",
        )
        report.distrust((*key, "summer_draught"))


def _hull(hull: Hull, key: KeyPath, report: Report) -> None:
    if report.sound(key, "keel_area") and hull.bar_keel_area > hull.keel_area:
        report.refuse(
            (*key, "bar_keel_area"),
            f"{hull.bar_keel_area:g} m² is more than `keel_area`, {hull.keel_area:g} m²: "
            "give `keel_area` for the bilge and bar keels together",
        )


def _buoyant(part: Buoyant, key: KeyPath, report: Report) -> None:
    needs_doors = part.kind in ("bridge", "poop", "superstructure") and not part.exit_above
    if needs_doors and not part.doors and report.sound(key, "kind", "doors"):
        report.refuse(
            (*key, "exit_above"),
            f"a {part.kind} with no exit above counts according to the height of its doors: "
            "add `doors`, with x, y and z of each sill",
        )


def _windage_part(part: WindagePart, key: KeyPath, report: Report) -> None:
    figures = ("area", "x", "z")
    if report.sound(key, "outline", *figures):
        given = [name for name in figures if getattr(part, name) is not None]
        if part.outline and given:
            report.refuse(key, f"an outline gives its own area and centre: remove {listed(given)}")
        elif not part.outline and len(given) < len(figures):
            report.refuse(key, "give either an `outline`, or all of `area`, `x` and `z`")
        elif not part.outline and part.breadth:
            report.refuse(
                (*key, "breadth"),
                "this puts ice on the top of an `outline`: give one, or remove it",
            )
    if report.sound(key, "surface", "shroud_ratio"):
        if part.surface == "rigging" and part.shroud_ratio is None:
            report.refuse(key, "rigging needs z0/b0 of Table 1.4.6.2: add `shroud_ratio`, 3 to 14")
        elif part.surface != "rigging" and part.shroud_ratio is not None:
            report.refuse(
                (*key, "shroud_ratio"), "this is for rigging: add `surface: rigging`, or remove it"
            )


def _tank(tank: Tank, key: KeyPath, report: Report) -> None:
    if tank.full == 0:
        report.refuse((*key, "full"), "a full tank cannot be empty: give more than 0%")


def _deck_cargo(item: Item, key: KeyPath, report: Report) -> None:
    if report.sound(key, "outline") and item.outline is None:
        report.refuse(key, "deck cargo adds to the windage: add its `outline`, as x and z")
    if report.sound(key, "mass") and item.mass <= 0:
        report.refuse((*key, "mass"), "deck cargo cannot be a deduction: give more than 0")


def _operating_limits(limits: OperatingLimits, key: KeyPath, report: Report) -> None:
    for name, trims in (("trim", limits.trim), ("docking_trim", limits.docking_trim)):
        if trims and report.sound(key, name) and trims[0] > trims[1]:
            report.refuse(
                (*key, name),
                f"the least trim comes first, and by the stern is negative: "
                f"write [{trims[1]:g}, {trims[0]:g}]",
            )


def _deck_edge(file: VesselFile, report: Report) -> None:
    if file.deck_edge is None:
        return
    if len(file.deck_edge) < 2 and report.sound(("deck_edge",)):
        report.refuse(("deck_edge",), "give two points at least, or remove the key")
    for index, point in enumerate(file.deck_edge):
        if report.sound(("deck_edge", index)) and point[1] < 0:
            report.refuse(
                ("deck_edge", index), "y is negative: give the starboard side, which is mirrored"
            )


def _paragraph(paragraph: Paragraph, key: KeyPath, report: Report) -> None:
    if report.sound(key, "replace", "after") and bool(paragraph.replace) == bool(paragraph.after):
        report.refuse(key, "give exactly one of `replace` and `after`, with a paragraph's id")


def _frames(frames: Frames, key: KeyPath, report: Report) -> None:
    if not report.sound(key):
        return
    numbers = [change.frame for change in frames.changes]
    if numbers != sorted(set(numbers)):
        report.refuse((*key, "changes"), "list each frame once, from aft to forward")
    spacings = (frames.spacing, *(change.spacing for change in frames.changes))
    if not all(CLOSEST <= each <= WIDEST for each in spacings):
        cause = f"a spacing is not between {CLOSEST:g} and {WIDEST:g}"
        report.refuse(key, f"{cause}: give it in metres, such as 0.6")


def _along_the_ship(file: VesselFile, report: Report) -> None:
    """What is only printed is held against the dimensions too: a master will rely on it."""
    if not report.sound(("dimensions",)):
        return
    size, marks, lines = file.dimensions, file.draught_marks, file.load_line
    if marks and report.sound(("draught_marks",)):
        for name, share in (("aft", 0.0), ("midship", 0.5), ("fore", 1.0)):
            x, expected = getattr(marks, name), size.x_ap + share * size.lpp
            if x is not None and abs(x - expected) > 0.25 * size.lpp:
                message = f"{x:g} is far from x = {expected:g}: give the x of the marks"
                report.refuse(("draught_marks", name), message)
    if lines and report.sound(("load_line",)):
        _load_line(lines, size, report)
    x = file.frames.x if file.frames else None
    if x is not None and not -size.lpp <= x - size.x_ap <= 2 * size.lpp:
        report.refuse(("frames", "x"), f"{x:g} is far from the ship: give frame 0's x in metres")


def _load_line(lines: LoadLine, size: Dimensions, report: Report) -> None:
    summer = size.summer_draught
    if lines.deck_line < summer:
        message = "it is under the summer waterline: give its height above the baseline"
        report.refuse(("load_line", "deck_line"), message)
    elif lines.deck_line > 2 * size.depth:
        message = f"{lines.deck_line:g} is far above the depth, {size.depth:g} m: give it in metres"
        report.refuse(("load_line", "deck_line"), message)
    for name, draught in lines:
        if name == "deck_line" or not draught:
            continue
        winter = name.startswith("winter")
        if abs(draught / summer - 1) > 0.15:
            message = f"{draught:g} is far from the summer draught: give a moulded draught"
            report.refuse(("load_line", name), message)
        elif draught > summer if winter else draught < summer:
            report.refuse(
                ("load_line", name),
                f"{draught:g} is {'more' if winter else 'less'} than the summer draught, "
                f"{summer:g} m, which this line cannot be: correct one of them",
            )
