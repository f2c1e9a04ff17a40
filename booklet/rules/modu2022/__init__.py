"""RS Rules for drilling units and offshore platforms, Part IV, 2022."""

from dataclasses import replace

from booklet.rules import scopes
from booklet.rules.book import Listed, RuleBook
from booklet.rules.modu2022 import contents, lightship, modes, readings
from booklet.rules.rs2018 import weather
from booklet.rules.storm import WindRule
from booklet.text import phrase

BOOK = RuleBook(
    name="rs-modu-2022",
    title=phrase("RS MODU Rules, 2022"),
    chapters=(
        Listed(scopes.UNIT, "modu2022.unit:UnitChapter"),
        Listed(scopes.UNIT_WEATHER, "modu2022.wind_chapter:WeatherChapter"),
        Listed(scopes.UNIT_MANUAL, "modu2022.contents:ManualChapter"),
    ),
    # A unit has no weather criterion: its wind is a chapter's.
    storm=replace(weather.STORM, windage=lambda loading: None),
    weather=lambda condition, side: None,
    wind=lambda ship: WindRule(None, 0.0, 0.0, {}),
    texts=readings.texts,
    readings=readings.readings,
    leads=True,
    lightship=lightship.LIGHTSHIP,
    requirements=contents.REQUIREMENTS,
    clauses={"2.4.1": "2.5.5.1"},
    shared_with_others=modes.under_part_iv,
    templates=contents.TEMPLATES,
    needs_area=False,
)
