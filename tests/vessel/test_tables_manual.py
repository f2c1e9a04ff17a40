import re
from pathlib import Path

import pytest

from booklet.vessel import limits
from booklet.vessel.terms import TERMS, chosen

MANUAL = (Path(__file__).parents[2] / "docs" / "tables.md").read_text(encoding="utf-8")


def section(title):
    return MANUAL.partition(f"# {title}\n")[2].partition("\n#")[0]


def test_its_examples_load(yard):
    (lists,) = re.findall(r"(?s)```yaml\n(.*?)```", MANUAL)
    tables = re.findall(r"(?s)```csv\n(.*?)```", MANUAL)
    for name, text in zip(("tanks", "cases", "frames"), tables, strict=True):
        yard.write(f"{name}.csv", text)
    yard.write("coils.csv", "name,mass,lcg,vcg\nCoils,900,43,2")
    vessel = yard.load(re.sub("openings: .*", "", lists))
    assert vessel.warnings == ()
    for tank, side in (("1P", -7), ("1S", 0)):
        assert vessel.tanks[tank].volume == pytest.approx((21 * 7 - 1.4 * 1) * 1.1)
        assert vessel.tanks[tank].low[1] == pytest.approx(side)
    assert vessel.file.tanks[1].density == 1.025
    assert vessel.file.cases[0].tanks == {"1P": 100, "1S": 50}
    assert vessel.file.cases[1].items[1].lcg == 6 + 60 * 0.7


def test_its_words_are_understood():
    rows = [re.findall("`(.*?)`", row) for row in re.findall(r"(?m)^\| `.*", section("Choices"))]
    assert len(rows) > 10
    for choice, *words in rows:
        assert {chosen(word, TERMS) for word in words} == {choice}


def test_no_word_has_two_meanings():
    for choice, words in TERMS.items():
        assert {chosen(word, TERMS) for word in words.split(",")} == {choice}


def test_it_states_every_limit():
    stated = re.findall(r"\d(?:,?\d)*(?: MB)?", section("Limits"))
    figures = {
        int(text.removesuffix(" MB").replace(",", "")) * (2**20 if "MB" in text else 1)
        for text in stated
    }
    held = {value for name, value in vars(limits).items() if name.isupper() and name != "MOST_OF"}
    assert figures == (held - {limits.MEGABYTE}) | set(limits.MOST_OF.values())
