"""Appendix 1, item by item, in the coaster's PDF."""

import re
from typing import get_args

import pytest

from booklet.document.tables import form
from booklet.resources import folder
from booklet.vessel.paragraphs import ParagraphId
from tests.document.reading import ON_COASTER, composed, flat, with_templates

pytestmark = ON_COASTER

# What a surveyor would look for, on the page that the closing table names or on the next.
EVIDENCE = {
    "1.3": "Particulars of ship.*Guidance to the master.*Technical information.*Reference inf",
    "1.4": "Identification number DC87.360062.001",
    "1.5": "DC87.360062.001",
    "1.6": "Stability Booklet Obrazets.*IMO number 0000000",
    "1.7": "Contents",
    "1.8": "Stability Booklet",
    "1.9": "Lines plan DC87.360061.001",
    "1.10": "Rank Name Date Signature",
    "2.1.1": "Name of ship Obrazets",
    "2.1.2": "Type of ship Dry cargo ship",
    "2.1.3": "Purpose General cargo",
    "2.1.4": "Builder Fictitious Shipyard Hull number 000",
    "2.1.5": "Keel laid 15 September 2025 Construction completed 27 November 2026",
    "2.1.6": "Class Ice1.*Classification society.*Register number 000000",
    "2.1.7": "Flag Fictitious State",
    "2.1.8": "Port of registry Fictitious Port",
    "2.1.9": "perpendiculars L ?pp m 82.20.*Breadth B m 13.40 Depth D m 7.20",
    "2.1.10": "Area of navigation Unrestricted",
    "2.1.11": r"Load line marks.*Summer 5.312 1.910 \d{4}\.\d \d{4}\.\d",
    "2.1.12": "Speed v kn 11.5",
    "2.1.13": "Two bilge keels, 25 m by 220 mm",
    "2.1.14": "Mass m t 1385.00.*36.400.*5.450.*Report DC87.360062.003 Place.*16 November 2026",
    "2.1.16": "C = 0.930",
    "2.1.17": "Capacity of the cargo spaces",
    "3.1.1.1": "This booklet gives the master",
    "3.1.1.2": "Rules for the Classification.*1044.*1112.*1335",
    "3.1.1.3": "Weather criterion K = b/a 2.1.2.*Limiting criteria.*Damage stability limit",
    "3.1.1.4": "alter course and speed",
    "3.1.1.5": "shift of cargo",
    "3.2.1.1": "Symbols and units.*Cross curve lever KN m",
    "3.2.1.2": "The main symbols",
    "3.3.1.1": "x forward, y to starboard",
    "3.3.1.2": "Heel is positive to starboard.*negative by the stern",
    "3.3.1.3": "tabulated for trims of -1.60; -0.80; 0.00 m",
    "3.3.1.4": "from -1.60 to 0.00 m, and she may not sail outside",
    "3.3.1.5": "adds at most 72.0 m² to her windage area",
    "3.3.1.6": "Interpolate linearly",
    "3.4.1.1": "The light ship draws.*take ballast in.*stowage of bulk cargo",
    "3.4.1.2": r"FO1P \+ FO1S → FO2.*corrected KG goes from",
    "3.4.1.3": r"before the stores fall below \d+ %.*waves no higher than 2.0 m",
    "3.4.1.4": "heavy cargo on deck",
    "3.4.1.5": "weight on a hook",
    "3.4.1.6.1": "Load Line Certificate: 5.312 m",
    "3.4.1.6.2": "corrected KG must not exceed",
    "3.4.1.6.3": "Shear forces and bending moments.*Loading manual",
    "3.4.1.6.4": "forward, 2.312 m; aft, 3.312 m",
    "3.4.1.6.5": "higher than 11.60 m",
    "3.4.1.6.6": "forward draught must not exceed 5.412 m",
    "3.4.1.6.8": "loads in the cargo spaces",
    "3.4.1.6.15": "acceleration criterion K",
    "3.4.1.7": "Openings to keep closed at sea.*Hold vent, forward",
    "3.4.1.8": "bilge keel is lost",
    "3.4.1.9": "either empty or pressed full",
    "3.4.1.10": "keep her upright",
    "3.4.1.11": "Cargo Securing Manual",
    "3.4.1.14": "Water used against a fire",
    "3.4.1.15": "limit that damage stability sets",
    "3.4.1.16": "parametric rolling.*broach.*Where she may ice.*Change of draughts on loading",
    "3.5.1.1": "General arrangement and capacity plan",
    "3.5.1.2": "Stores, 100 %.*Stores, 50 %.*Stores, 10 %.*Water ballast, condition",
    "3.5.1.3": "Crew and effects 1.20 9.600",
    "3.5.1.4": "Light ship.*Docking.*3.2.1.1.*3.2.1.2.*3.2.1.3.*3.2.1.4.*3.2.3.1.*3.2.3.2",
    "3.5.1.5": "Summary of conditions.*Permissible corrected KG.*Angle of down-flooding.*Weather",
    "3.5.2": "50 % stores",
    "3.5.4": "Condition 3. Homogeneous cargo, 100 % stores",
    "3.5.5.1": "Condition 3. Homogeneous cargo, 100 % stores",
    "3.5.5.2": "Load and waterline, condition 3",
    "3.5.5.3": "Masses, condition 3.*Light ship 1385.00 36.400 50414.0",
    "3.5.5.4": r"Displacement Δ t 48\d\d\.\d",
    "3.5.5.5": "Draught at FP.*Draught at AP.*Mean draught.*at LCF.*forward marks.*of the keel",
    "3.5.5.6": r"MCT t·m/cm \d",
    "3.5.5.7": r"LCB m \d",
    "3.5.5.8": r"LCG m \d",
    "3.5.5.9": r"LCF m \d",
    "3.5.5.10": r"Trim t m -\d",
    "3.5.5.11": r"δh m \d",
    "3.5.5.12": r"KMT m \d",
    "3.5.5.13": r"Height of G KG m \d.*Corrected KG KG ?c m \d",
    "3.5.5.14": r"Corrected GM GM m \d",
    "3.5.5.15": r"Permissible KG KG ?max m \d.*Margin of KG",
    "3.5.5.16": r"Criteria, condition 3.*K = b/a 2.1.2 ≥ 1.00 \d",
    "3.5.5.17": "Corrected righting levers GZ, m, condition 3 θ 0° 5°.* 80°",
    "3.5.5.18": "Righting lever curve, condition 3",
    "3.5.5.19": "Stability meets the Rules",
    "3.5.5.20": "The permissible KG is set by",
    "3.6.2.1": "List every mass.*add the ice.*free surface moments.*may not sail.*read KG ?min",
    "3.6.2.2": "estimate the trim.*draught at a mark.*outside its limits",
    "3.6.2.3": "GZ = KN - KG",
    "3.6.2.4": "A steady beam wind.*109·k",
    "3.6.2.5": "must not exceed 16°",
    "3.6.2.6": "Example: Masses.*By hand Computed",
    "3.6.2.8": "Form: Masses.*Form: Trim and stability.*Form: Corrected righting levers",
    "4.1.1": "General arrangement and capacity plan",
    "4.1.2": "General arrangement and capacity plan.*Engine room",
    "4.1.2.1": "General arrangement and capacity plan",
    "4.1.2.2": "frame spacing is 0.600 m from frame -4 to 141",
    "4.1.2.3": "General arrangement and capacity plan",
    "4.1.2.4": "Load line marks",
    "4.1.2.5": "Deadweight scale",
    "4.1.3": "H1 Hold 29 118.*Grain capacity.*Bale capacity.*Permissible load",
    "4.1.3.9": "H1 Hold z ?l m V m³ LCG m TCG m VCG m",
    "4.1.4": "FPT Fore peak 128.*FPT Fore peak z ?l m V m³ LCG m TCG m VCG m i m⁴",
    "4.1.5": "even keel d ?k m Δ t ∇ m³ LCB m KB m LCF m A ?w m² KMT m KML m TPC t/cm MCT",
    "4.1.6": "5° m 10° m 15° m 20° m 30° m 40° m 50° m 60° m 70° m 80° m",
    "4.1.8": "Permissible KG, even keel no deck cargo, no ice.*deck cargo, iced.*KG ?min",
    "4.1.9": "and of down-flooding, even keel",
    "4.1.10": "Largest free surface moments.*Largest heeling moments",
    "4.1.11": r"Forward draughts \(solid\)",
    "4.1.12": "From the perpendiculars to the draught marks",
    "4.1.13": "Windage area and its lever.*Factor X",
    "5.1.1": "Permissible KG by criterion: no deck cargo, no ice, even keel",
    "5.1.2": "Windage area and its lever",
    "5.1.3": "The inclining test, from its readings",
}
NOT_HERS = {
    *("2.1.15", "4.1.7", "3.1.1.6", "5.1.4", "3.4.1.6.7", "3.4.1.6.9", "3.4.1.6.10", "3.4.1.6.11"),
    *("3.4.1.6.12", "3.4.1.6.13", "3.4.1.6.14", "3.4.1.12", "3.4.1.13", "3.5.6", "3.6.1"),
    *("3.6.2.7", "4.1.3.8", "4.1.3.10", "4.1.3.11", "4.1.3.12", "5.2", "5.3"),
}


def absent(text):
    return {item for item, pattern in EVIDENCE.items() if not re.search(pattern, text)}


def test_every_item_is_on_the_page_that_the_closing_table_names(coaster_pages):
    start = max(n for n, page in enumerate(coaster_pages) if "Appendix 1 is answered" in page)
    lines = "\n".join(coaster_pages[start:]).splitlines()
    rows = {line.split()[0]: line.split()[-1] for line in lines if re.match(r"\d\.\d", line)}
    assert set(rows) == set(EVIDENCE) | NOT_HERS
    assert {item for item, last in rows.items() if not last.isdigit()} == NOT_HERS
    for item, pattern in EVIDENCE.items():
        page = int(rows[item])
        last = page + (2 if item == "3.6.2.8" else 1)  # the blank forms take three pages
        assert re.search(pattern, flat(" ".join(coaster_pages[page - 1 : last]))), item


def test_she_has_nothing_missing(coaster, coaster_pages):
    text = flat(" ".join(coaster_pages))
    assert coaster.complies
    assert not coaster.not_supplied
    assert not re.search(r"not supplied|NOT ANSWERED|NOT EVALUATED|DRAFT|\?|None\b(?! \()", text)


@pytest.mark.parametrize(
    ("template", "items"),
    [("guidance/use.html", {f"3.3.1.{n}" for n in range(1, 7)}), ("front.html", {"1.9", "1.10"})],
)
def test_a_section_that_is_left_out_is_missed(coaster, template, items):
    assert not absent(composed(coaster))
    text = composed(with_templates(coaster, **{template: ""}))
    assert absent(text) == items
    assert text.count("NOT ANSWERED") == len(items)


def test_a_column_that_is_left_out_is_missed(coaster, monkeypatch):
    monkeypatch.setattr(form, "HYDROSTATICS", [key for key in form.HYDROSTATICS if key != "kml"])
    assert absent(composed(coaster)) == {"4.1.5"}


def test_a_paragraph_that_does_not_apply_to_her_is_not_printed(coaster_pages):
    text = flat(" ".join(coaster_pages))
    for words in ("IMSBC", "anti-heeling tanks count", "passage outside it", "includes this solid"):
        assert words not in text


def test_the_schema_lists_the_paragraphs_of_the_templates():
    sources = [path.read_text("utf-8") for path in folder("templates").rglob("*.html")]
    used = {name for source in sources for name in re.findall(r'\btext\("([^"]+)"', source)}
    assert sorted(used) == sorted(get_args(ParagraphId))
    pages = [folder("docs") / "booklet.md", *(folder("docs") / "ships").glob("*.md")]
    lists = [
        page.read_text("utf-8").partition("ids, in order")[2].partition("\n\n")[0] for page in pages
    ]
    assert sorted(re.findall("`(.+?)`", " ".join(lists))) == sorted(used)
