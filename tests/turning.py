"""A vessel file, as a mapping, with all that it places turned about a vertical."""

from booklet.geometry.primitives import turned

POINTS = ("at", "start", "end")
PAIRS = (("lcg", "tcg"), ("x", "y"))


def turned_file(file, angle, about):
    """By degrees from the bow toward starboard. Her dimensions become what she then
    covers. It knows shapes but for meshes, points, openings, mirrored
    twins and centres; a side view, such as an outline of `windage`, cannot be turned."""

    def turn(x, y, z=0.0):
        return turned([x, y, z], angle, (*about, 0.0)).tolist()

    def walk(value):
        if isinstance(value, list):
            return [walk(each) for each in _unmirrored(value)]
        if not isinstance(value, dict):
            return value
        new = {key: walk(each) for key, each in _as_prism(value).items()}
        if "prism" in new:
            new["prism"]["outline"] = [turn(*each)[:2] for each in new["prism"]["outline"]]
        for key in POINTS:
            if isinstance(new.get(key), list) and len(new[key]) == 3:
                new[key] = turn(*new[key])
        for along, across in PAIRS:
            if along in new:
                new[along], new[across], _ = turn(new[along], new.get(across, 0.0))
        return new

    kept = {key: file[key] for key in ("frames", "rooms", "document") if key in file}
    new = walk(file) | kept
    corners = [xy for shape in new["hull"].get("shapes", [new["hull"]]) for xy in _plan(shape)]
    xs, ys = zip(*corners, strict=True)
    new["dimensions"] |= {"x_ap": min(xs), "lpp": max(xs) - min(xs), "breadth": max(ys) - min(ys)}
    new["dimensions"].pop("length_overall", None)
    return {key: value for key, value in new.items() if key != "draught_marks"}


def _plan(shape):
    if "prism" in shape:
        return shape["prism"]["outline"]
    tube = shape["cylinder"]
    reach = tube["diameter"] / 2 * (tube["start"][:2] == tube["end"][:2])
    return [(x + d, y + d) for x, y, _ in (tube["start"], tube["end"]) for d in (-reach, reach)]


def _as_prism(shape):
    if "box" not in shape:
        return shape
    x0, x1, y0, y1, bottom, top = shape["box"]
    prism = {"outline": [[x0, y0], [x1, y0], [x1, y1], [x0, y1]], "bottom": bottom, "top": top}
    return {key: value for key, value in shape.items() if key != "box"} | {"prism": prism}


def _unmirrored(members):
    by_id = {each.get("id"): each for each in members if isinstance(each, dict)}
    for each in members:
        if isinstance(each, dict) and "mirror_of" in each:
            own = {key: value for key, value in each.items() if key != "mirror_of"}
            yield _image(by_id[each["mirror_of"]]) | own
        elif isinstance(each, dict) and each.get("mirrored"):
            own = each | {"mirrored": False}
            yield own
            yield _image(own) | {"id": f"{each.get('id') or each['name']}-image"}
        else:
            yield each


def _image(value):
    if isinstance(value, list):
        return [_image(each) for each in value]
    if not isinstance(value, dict):
        return value
    new = {key: _image(each) for key, each in _as_prism(value).items()}
    if "prism" in new:
        new["prism"]["outline"] = [[x, -y] for x, y in new["prism"]["outline"]]
    for key in POINTS:
        if key in new:
            new[key] = [new[key][0], -new[key][1], new[key][2]]
    return new
