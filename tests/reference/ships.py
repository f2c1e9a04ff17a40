"""Vessel files for two real ships, and the program's figures minus their published ones."""

import csv
import shutil
from collections import defaultdict
from functools import cached_property

import shapely
import yaml

import booklet
from booklet.analysis.pipeline import Analysis

SHELL_FACTOR = 1.007  # fitted to her approved displacements
CASES = ("1", "3", "5", "7")


def table(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def numbers(path):
    return [{key: float(cell) for key, cell in row.items() if cell} for row in table(path)]


def write(folder, vessel, files):
    folder.mkdir(parents=True, exist_ok=True)
    for file in files:
        shutil.copyfile(file, folder / file.name)
    text = yaml.safe_dump(vessel, allow_unicode=True, sort_keys=False, default_flow_style=None)
    (folder / "vessel.yaml").write_text(text, encoding="utf-8")
    return folder


def sofia_keys(source):
    """All but her form, with the files that they name."""
    names = {row["case"]: row["name"] for row in table(source / "cases" / "results.csv")}
    cases = [
        {
            "id": case,
            "name": names[case],
            "purpose": "ballast" if case == "7" else "cargo",
            "items": f"case-{case}.csv",
        }
        for case in CASES
    ]
    vessel = {
        "format": 1,
        "rules": "rs-2018",
        "ship": {
            "name": {"ru": "София", "en": "Sofia"},
            "imo": "9245263",
            "type": "dry-cargo",
            "area": "unrestricted",
            "speed": 14.7,
        },
        "dimensions": {"lpp": 130.5, "breadth": 15.87, "depth": 11.15, "summer_draught": 7.997},
        "subdivision": {"limits": "min_gm_subdivision.csv"},
        "lightship": {"mass": 3230.55, "lcg": 59.837, "tcg": -0.44, "vcg": 7.81},
        "standard_cases": False,
        "cases": cases,
    }
    return vessel, [source / "min_gm_subdivision.csv", *(source / "cases").glob("case-*.csv")]


def write_sofia_tables(reference, folder, calibration=None, **keys):
    """With no lines: her approved tables alone."""
    source = reference / "sofia"
    vessel, files = sofia_keys(source)
    names = ("hydrostatics", "kn", "windage", "flooding_angle", "deck_edge_angle")
    vessel["tables"] = {name: f"{name}.csv" for name in names}
    vessel["tables"] |= {"calibration": str(calibration)} if calibration else {}
    return write(folder, vessel | keys, [*files, *(source / f"{name}.csv" for name in names)])


def write_sofia(reference, folder):
    """From her mesh. She has no `openings` key, because where they lie is not published."""
    source = reference / "sofia"
    vessel, files = sofia_keys(source)
    vessel["hull"] = {"mesh": "hull.stl", "y_positive": "starboard", "shell_factor": SHELL_FACTOR}
    bare = Analysis(booklet.load(write(folder, vessel, [source / "hull.stl", *files])))
    vessel["windage"] = [upper_works(source, bare.ship)]
    return write(folder, vessel, [])


def upper_works(source, ship):
    """The mesh stops just above her hatches. What her table has beyond it, at 8 m draught."""
    row = next(row for row in numbers(source / "windage.csv") if row["draught_m"] == 8)
    hull = ship.profile.intersection(shapely.box(-100, 8, 300, 100))
    area = row["windage_area_m2"] - hull.area
    return {
        "name": "Deckhouse, funnel and cranes",
        "area": round(area, 1),
        "x": round((row["windage_moment_x_m3"] - hull.area * hull.centroid.x) / area, 2),
        "z": round((row["windage_moment_z_m3"] - hull.area * hull.centroid.y) / area, 2),
    }


class Sofia:
    """Each list has a row of differences for each approved figure."""

    def __init__(self, reference, folder, writer=write_sofia):
        self.source = reference / "sofia"
        self.analysis = Analysis(booklet.load(writer(reference, folder)))

    @cached_property
    def cases(self):
        return {case.id: case for case in self.analysis.verdict().cases}

    @cached_property
    def hydrostatics(self):
        rows = []
        for row in numbers(self.source / "hydrostatics.csv"):
            (own,) = self.analysis.hydrostatics([row["draught_m"]], row["trim_m"])
            rows.append(
                {
                    "trim": own.trim,
                    "draught": own.draught,
                    "displacement": 100 * (own.displacement / row["displacement_t"] - 1),
                    "lcb": own.lcb - row["lcb_m"],
                    "kb": own.kb - row["kb_m"],
                    "kmt": own.kmt - row["kmt_m"],
                    "lcf": own.lcf - row["lcf_m"],
                    "mct": 100 * (own.mct / row["mct_tm_per_cm"] - 1),
                }
            )
        return rows

    @cached_property
    def kn(self):
        by_trim = defaultdict(dict)
        for row in numbers(self.source / "kn.csv"):
            if row["heel_deg"]:
                by_trim[row["trim_m"]][row["displacement_t"], row["heel_deg"]] = row
        rows = []
        for trim, approved in by_trim.items():
            displacements, heels = (sorted(set(axis)) for axis in zip(*approved, strict=True))
            for own in self.analysis.cross_curves(displacements, heels, trim):
                row = approved[own.displacement, own.heel]
                place = {"trim": trim, "draught": row["draught_m"], "heel": own.heel}
                rows.append(place | {"kn": own.kn - row["kn_m"]})
        return rows

    @cached_property
    def floating(self):
        columns = {
            "displacement": "displacement_t",
            "kg_corrected": "kg_corrected_m",
            "draught_aft": "draught_aft_m",
            "draught_fore": "draught_fore_m",
            "gm": "gm_corrected_m",
            "heel": "heel_deg",
        }
        return {
            row["case"]: {
                key: getattr(self.cases[row["case"]], key) - float(row[name])
                for key, name in columns.items()
            }
            for row in table(self.source / "cases" / "results.csv")
        }

    @cached_property
    def gz(self):
        """By case and heel, to starboard."""
        found = defaultdict(dict)
        for row in table(self.source / "cases" / "gz.csv"):
            case, heel = self.cases[row["case"]], float(row["heel_deg"])
            curve = next(curve for curve in case.curves if curve.side == "starboard")
            levers = {lever.heel: lever.gz for lever in curve.gz}
            if heel > 0 and heel in levers:
                found[case.id][heel] = levers[heel] - float(row["gz_m"])
        return found


class SofiaTables(Sofia):
    def __init__(self, reference, folder):
        super().__init__(reference, folder, write_sofia_tables)

    @cached_property
    def figures(self):
        """By case, and by the name of each approved figure: the program's, and that."""
        found = {}
        for row in table(self.source / "cases" / "results.csv"):
            case = self.cases[row["case"]]
            weather, values = case.weather, {check.id: check.value for check in case.checks}
            own = {
                "draught_fore_m": case.draught_fore,
                "draught_aft_m": case.draught_aft,
                "heel_deg": case.heel,
                "gm_corrected_m": case.gm,
                "flooding_angle_deg": case.flooding_angle,
                "deck_edge_angle_deg": case.curves[0].deck_edge_angle,
                "windage_area_m2": weather.windage_area,
                "steady_wind_lever_m": weather.lw1,
                "steady_wind_heel_deg": weather.steady_heel,
                "gust_heel_deg": weather.gust_heel,
                "roll_amplitude_deg": weather.roll,
                "weather_area_a_m_rad": weather.a,
                "weather_area_b_m_rad": weather.b,
                "weather_criterion_k": values["weather"],
                "area_0_30_m_rad": values["area_30"],
                "area_0_40_m_rad": values["area_40"],
                "area_30_40_m_rad": values["area_30_40"],
                "gz_max_m": values["gz_max"],
                "angle_of_gz_max_deg": values["gz_max_angle"],
            }
            found[case.id] = {name: (own[name], float(row[name])) for name in own if row[name]}
        return found


class Dtmb:
    def __init__(self, reference, folder):
        source = reference / "dtmb5415"
        vessel = {
            "format": 1,
            "rules": "rs-2018",
            "ship": {"name": "DTMB 5415", "type": "dry-cargo", "area": "unrestricted"},
            "dimensions": {"lpp": 142, "breadth": 19.06, "depth": 11, "summer_draught": 6.15},
            "hull": {"mesh": "hull.stl", "y_positive": "starboard"},
            "lightship": {"mass": 8635, "lcg": 71.67, "vcg": 7.555},
            "standard_cases": False,
            "cases": [{"id": "published"}],
        }
        analysis = Analysis(booklet.load(write(folder, vessel, [source / "hull.stl"])))
        (self.design,) = analysis.hydrostatics([6.15])
        self.published = {row["heel_deg"]: row["gz_m"] for row in numbers(source / "gz.csv")[1:]}
        (case,) = analysis.verdict().cases
        self.gz = {lever.heel: lever.gz for lever in case.gz if lever.heel in self.published}
