"""The columns of each approved table."""

from booklet.vessel.headings import Column

TRIM = Column("trim", ("дифферент",), "m", "Negative by the stern. Without it, an even keel.")
DRAUGHT = Column(
    "draught",
    ("draft", "mean draught", "mean draft", "осадка", "осадка средняя", "средняя осадка", "d", "T"),
    "m",
    "Amidships.",
)
DISPLACEMENT = Column(
    "displacement",
    ("displ", "водоизмещение", "водоизмещение весовое", "весовое водоизмещение", "Δ", "D"),
    "t",
    "In water of `water_density`.",
)
VOLUME = Column(
    "volume",
    ("объем", "водоизмещение", "водоизмещение объемное", "объемное водоизмещение", "V", "∇"),
    "m3",
    "Moulded. It may stand in for the displacement.",
)
ENTRY = (TRIM, DRAUGHT, DISPLACEMENT, VOLUME)

HYDROSTATICS = (
    *ENTRY,
    Column("lcb", ("абсцисса центра величины", "абсцисса ЦВ", "xc", "xb"), "m", "Compulsory."),
    Column("kb", ("vcb", "аппликата центра величины", "аппликата ЦВ", "zc"), "m", "Compulsory."),
    Column("lcf", ("абсцисса ЦТ ватерлинии", "абсцисса ЦТ ВЛ", "xf"), "m", "Compulsory."),
    Column("kmt", ("km", "аппликата метацентра", "аппликата поперечного метацентра", "zm"), "m"),
    Column(
        "bmt",
        ("bm", "поперечный метацентрический радиус", "метацентрический радиус", "r"),
        "m",
        "It may stand in for `kmt`.",
    ),
    Column(
        "mct",
        (
            *("mtc", "mctc", "mct 1 cm", "mtc 1 cm"),
            *("момент дифферентующий на 1 см", "дифферентующий момент"),
            *("M 1 см", "M тм/см", "M тс·м/см"),
        ),
        "t·m/cm",
        short_unit="t·m",
    ),
    Column("kml", ("аппликата продольного метацентра",), "m", "It may stand in for `mct`."),
    Column("bml", ("продольный метацентрический радиус", "R"), "m", "So may this."),
    Column("waterplane_area", ("wpa", "awp", "aw", "площадь ватерлинии", "S"), "m2"),
    Column(
        "tpc",
        ("число тонн на 1 см", "число тонн на 1 см осадки", "q"),
        "t/cm",
        "With neither of these two, it is the slope of the displacement.",
        short_unit="t",
    ),
)
KN = (
    *ENTRY,
    Column("heel", ("angle", "angle of heel", "крен", "угол крена", "θ"), "deg"),
    Column("kn", ("плечо формы", "плечо остойчивости формы", "lk", "lф"), "m"),
)
WINDAGE = (
    DRAUGHT,
    Column(
        "windage_area",
        ("area", "площадь парусности", "Av"),
        "m2",
        "Compulsory. With no deck cargo, and no ice.",
    ),
    Column(
        "windage_centre_z",
        ("windage center z", "аппликата центра парусности", "аппликата ЦП"),
        "m",
        "Above the baseline.",
    ),
    Column(
        "windage_lever",
        ("lever", "плечо парусности", "zv"),
        "m",
        "From where `tables.windage_lever_from` says. It may stand in for `windage_centre_z`.",
    ),
    Column(
        "windage_lever_above_waterline",
        (
            "lever above waterline",
            "lever from waterline",
            "плечо парусности над ватерлинией",
            "плечо парусности от ватерлинии",
            "плечо парусности над ВЛ",
            "плечо парусности от ВЛ",
            "возвышение ЦП над ватерлинией",
            "возвышение ЦП над ВЛ",
        ),
        "m",
        "So may this.",
    ),
    Column(
        "windage_lever_above_underwater_centre",
        ("lever from underwater centre", "плечо парусности от центра подводной части"),
        "m",
        "And this.",
    ),
    Column(
        "underwater_lateral_centre_z",
        ("аппликата центра подводной части",),
        "m",
        "Default: half the draught.",
    ),
    Column(
        "windage_centre_x",
        ("windage center x", "абсцисса центра парусности", "абсцисса ЦП"),
        "m",
        "For the ice on it. Default: amidships.",
    ),
    Column(
        "waterline_length",
        ("lwl", "длина по ватерлинии", "длина ватерлинии", "Lвл"),
        "m",
        "Default: from her lines, or else `lpp`.",
    ),
)
FLOODING_ANGLE = Column("flooding_angle", ("downflooding angle", "угол заливания", "θf"), "deg")
DECK_EDGE_ANGLE = Column(
    "deck_edge_angle",
    ("deck immersion angle", "угол входа палубы в воду", "угол входа в воду кромки палубы", "θd"),
    "deg",
)
CALIBRATION = (
    Column("code", ("id", "tank", "цистерна", "код", "номер"), None, "The tank's or hold's id."),
    Column("level", ("sounding", "уровень", "h"), "m", "Compulsory. Above its lowest point."),
    Column("volume", ("capacity", "объем", "V"), "m3", "Compulsory. Net of structure."),
    Column("lcg", ("x", "xg", "абсцисса ЦТ"), "m", "Compulsory, as are the next two."),
    Column("tcg", ("y", "yg", "ордината ЦТ"), "m"),
    Column("vcg", ("z", "zg", "kg", "аппликата ЦТ"), "m"),
    Column(
        "it",
        ("inertia", "момент инерции", "ix", "i"),
        "m4",
        "The transverse inertia of the surface. Compulsory for a tank.",
    ),
)

TABLES = {
    "hydrostatics": HYDROSTATICS,
    "kn": KN,
    "windage": WINDAGE,
    "flooding_angle": (*ENTRY, FLOODING_ANGLE),
    "deck_edge_angle": (*ENTRY, DECK_EDGE_ANGLE),
    "calibration": CALIBRATION,
}
