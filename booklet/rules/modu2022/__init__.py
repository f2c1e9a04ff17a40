"""RS Rules for drilling units and offshore platforms, Part IV, 2022."""

from dataclasses import replace

from booklet.rules.book import RuleBook
from booklet.rules.modu2022 import lightship, readings, unit, wind_chapter
from booklet.rules.rs2018 import appendix, weather
from booklet.rules.storm import WindRule
from booklet.text import phrase

BOOK = RuleBook(
    name="rs-modu-2022",
    title=phrase("RS MODU Rules, 2022"),
    chapters=(unit.UnitChapter, wind_chapter.WeatherChapter),
    # A unit has no weather criterion: its wind is a chapter's.
    storm=replace(weather.STORM, windage=lambda loading: None),
    weather=lambda condition, side: None,
    wind=lambda ship: WindRule(None, 0.0, 0.0, {}),
    texts=readings.texts,
    readings=readings.readings,
    leads=True,
    lightship=lightship.LIGHTSHIP,
    requirements=appendix.REQUIREMENTS,
    clauses={"2.4.1": "2.5.5.1"},
    templates=("particulars", "guidance", "technical", "reference"),
    shared_with_others=unit.under_part_iv,
    needs_area=False,
)
