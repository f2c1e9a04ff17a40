"""The columns of each table that may stand for a list. The manual is held to these."""

from booklet.vessel.headings import Column


def _column(name: str, aliases: str, meaning: str, unit: str | None = None) -> Column:
    return Column(name, tuple(filter(None, map(str.strip, aliases.split(",")))), unit, meaning)


_NOT_READ = "Not read."
_NUMBER = _column("no", "№, № п/п, п/п, поз, pos", "The id, if there is neither id nor name.")
_NOTE = _column("note", "notes, remarks, comment, comments, примечание, примечания", _NOT_READ)
_NAMES = (
    _column("name", "description, item, title", "In either language."),
    _column(
        "name_ru",
        "наименование, название, имя, статья нагрузки, статьи нагрузки, наименование статьи, "
        "наименование груза, наименование нагрузки, наименование цистерны, "
        "наименование помещения, наименование отверстия, russian name",
        "In Russian.",
    ),
    _column("name_en", "english name, наименование англ, название англ", "In English."),
)
_ID = "code, код, обозначение, номер"
_MEMBER = (_column("id", _ID, "Its id."), *_NAMES, _NUMBER, _NOTE)

_XG = "Xg, абсцисса, абсцисса ЦТ, плечо x, плечи x"
_YG = "Yg, ордината, ордината ЦТ, плечо y, плечи y"
_ZG = "Zg, KG, аппликата, аппликата ЦТ, плечо z, плечи z, z от ОП, Zg от ОП"
_FRAME_WORDS = "fr, frame no, шп, шпангоут, № шп, № шпангоута, номер шпангоута"
_FRAME = _column("frame", f"{_FRAME_WORDS}, x fr, x шп", "The x as a frame, such as `24+0.3`.")
_POINT = (
    _column("x", f"lcg, {_XG}", "In metres, or as a frame.", "m"),
    _FRAME,
    _column("y", f"tcg, {_YG}", "To starboard.", "m"),
    _column("z", f"vcg, {_ZG}", "Above the baseline.", "m"),
)


def _ends(meaning: str) -> tuple[Column, ...]:
    return (
        _column("x_aft", "x0, x min, x from, aft, x корм, x корма, x от", meaning, "m"),
        _column("x_fore", "x1, x max, x to, x fwd, fore, x нос, x до", meaning, "m"),
        _column(
            "frame_aft",
            "aft frame, from frame, frame from, frames from, frames aft, шп корм, шп от, от шп, "
            "кормовой шпангоут, шпангоут от, шпангоуты от, шпангоуты корма",
            "`x_aft` as a frame.",
        ),
        _column(
            "frame_fore",
            "fore frame, fwd frame, to frame, frame to, frames to, frames fore, шп нос, шп до, "
            "до шп, носовой шпангоут, шпангоут до, шпангоуты до, шпангоуты нос",
            "`x_fore` as a frame.",
        ),
        _column(
            "frames",
            "шпангоуты, район шп, расположение шп, район расположения шп",
            "Both ends, as `24...28` or `24-28`.",
        ),
    )


def _heights(meaning: str) -> tuple[Column, ...]:
    return (
        _column("z_min", "z0, z from, bottom, z низ, низ, z от", meaning, "m"),
        _column("z_max", "z1, z to, top, z верх, верх, z до", meaning, "m"),
    )


_COMPARTMENT = (
    _column("id", f"{_ID}, tank, hold, танк, цистерна, трюм, № танка, № цистерны", "Its id."),
    *_MEMBER[1:],
    *_ends("Of its box; with no y and z, its `extent`."),
    _column("y_min", "y0, y from, y port, y ЛБ, y от", "Of its box.", "m"),
    _column("y_max", "y1, y to, y stbd, y starboard, y ПрБ, y до", "Of its box.", "m"),
    *_heights("Of its box."),
    _column("mesh", "сетка, модель", "A file, relative to the vessel file."),
    _column("offsets", "ординаты, таблица ординат", "Likewise."),
    _column("units", "единицы", "Of that file."),
    _column("y_positive", "ось y", "In that file."),
    _column("part", "часть", "`add` or `deduct`: the row is a further shape of the one above."),
    _column("mirror_of", "mirror, twin, зеркально, симметрична", "The id of its twin."),
    _column("calibration", "калибровка, калибровочная таблица", "Its calibration table."),
    _column("permeability", "проницаемость, коэффициент проницаемости", "`0.98` or `98%`.", "1"),
    _column(
        "content",
        "contents, liquid, содержимое, назначение, жидкость, род груза",
        "What it holds. In a table of both, this and `density` tell tanks from holds.",
    ),
    _column("density", "rho, ρ, γ, SG, плотность, удельный вес", "Of a tank's liquid.", "t/m3"),
    _column("volume", "capacity, V, объём, вместимость", "Not read: it is calculated."),
    _column("lcg", _XG, "Likewise."),
    _column("tcg", _YG, "Likewise."),
    _column("vcg", _ZG, "Likewise."),
    _column("max_it", "it, ix, inertia, момент инерции", "Likewise."),
)

TANKS = (
    *_COMPARTMENT,
    _column("filling", "category, категория", "`fixed` or `variable`."),
    _column("full", "max filling, наибольшее заполнение", "Per cent of capacity.", "%"),
    _column("use_order", "порядок расходования, очерёдность", "The order of use."),
)
HOLDS = (
    *_COMPARTMENT,
    _column("bale", "bale capacity, киповая вместимость", "Bale capacity.", "m3"),
    _column("load", "permissible load, допускаемая нагрузка", "On its floor.", "t/m2"),
    _column("bulk_mass", "масса навалочного груза", "The most bulk cargo.", "t"),
)
OPENINGS = (
    *_MEMBER,
    *_POINT,
    _column("side", "борт", "`port`, `starboard`, `centre` or `both`: y may then have no sign."),
    _column("mirrored", "both sides, symmetric, симметрично, зеркально, оба борта", "Yes or no."),
    _column("closure", "закрытие, тип закрытия", "`open`, `weathertight` or `watertight`."),
    _column("leads_to", "ведёт в, помещение", "The space that it floods."),
)
SOLID_BALLAST = (
    *_MEMBER,
    _column("mass", "weight, P, масса, вес", "Compulsory.", "t"),
    _column("lcg", f"x, {_XG}", "Compulsory, unless `frame` gives it.", "m"),
    _FRAME,
    _column("tcg", f"y, {_YG}", "To starboard. Default: 0.", "m"),
    _column("vcg", f"z, {_ZG}", "Compulsory.", "m"),
    *(
        _column(
            f"moment_{axis}",
            f"M{axis}, P{axis}, moments {axis}, {word} moment, момент {axis}, моменты {axis}",
            _NOT_READ,
        )
        for axis, word in zip("xyz", ("longitudinal", "transverse", "vertical"), strict=True)
    ),
)
WEIGHTS = (
    *SOLID_BALLAST,
    _column(
        "fsm",
        "free surface moment, ΔMh, dMh, поправка на свободную поверхность, "
        "момент свободной поверхности",
        "Free-surface moment.",
        "t·m",
    ),
    _column("hold", "трюм", "The hold that it lies in."),
    *_ends("Of its outline; with no z, not read."),
    *_heights("Of the rectangular outline of an item on deck."),
    _column("breadth", "width, ширина", "Of an item on deck.", "m"),
)
CASES = (
    _column("case", "case id, condition, случай, случай нагрузки, № случая", "The case's id."),
    _column("case_name", "", "The case's name."),
    _column("case_name_ru", "наименование случая, название случая", "In Russian."),
    _column("case_name_en", "наименование случая англ", "In English."),
    _column("purpose", "назначение", "The case's `purpose`."),
    _column("iced", "обледенение", "Yes or no."),
    _column("remark", "case remark, примечание к случаю", "Printed on the case's form."),
    _column("tank", "tank id, танк, цистерна", "The id of a tank that the row fills."),
    _column("filling", "fill, заполнение", "Per cent of its capacity.", "%"),
    *WEIGHTS,
)
ICE_SURFACES = (
    *_MEMBER,
    _column("area", "S, площадь", "Of its horizontal projection.", "m2"),
    *_POINT,
    *_ends(_NOT_READ)[:2],
)
DECK_EDGE = (*_POINT, _column("no", "№, № п/п, point, точка", _NOT_READ), _NOTE)
FRAMES = (
    _column("frame", f"{_FRAME_WORDS}, №, no", "Its number; in an insert, a letter."),
    _column("x", "абсцисса", "Where it lies.", "m"),
    _column("spacing", "шпация", _NOT_READ),
    _NOTE,
)
DAMAGE_LIMIT = (
    _column("draught", "draft, d, T, осадка", "Moulded, rising.", "m"),
    _column(
        "max_kg",
        "KG max, allowable KG, maximum KG, limiting KG, Zg max, Zg доп, Zg пред, допустимая "
        "аппликата ЦТ, допустимое возвышение ЦТ",
        "The greatest KG; or else",
        "m",
    ),
    _column(
        "min_gm",
        "GM min, minimum GM, required GM, h min, h доп, минимальная метацентрическая высота",
        "the least GM.",
        "m",
    ),
)

TABLES = {
    "tanks": TANKS,
    "holds": HOLDS,
    "openings": OPENINGS,
    "weights": WEIGHTS,
    "solid ballast": SOLID_BALLAST,
    "cases": CASES,
    "ice surfaces": ICE_SURFACES,
    "the deck edge": DECK_EDGE,
    "frames": FRAMES,
    "the damage limit": DAMAGE_LIMIT,
}
