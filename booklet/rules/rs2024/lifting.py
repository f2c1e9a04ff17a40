"""4.1: Appendix 3, section 3 of 2018 under new numbers. It names the cases at work (4.1.2.6), and
keeps section 2 under the alternative method too (4.1.7.1)."""

from typing import ClassVar

from booklet.rules.rs2018 import lifting

NUMBERS = {
    "3.1.1": "4.1.1.1",
    "3.1.2": "4.1.1.2",
    "3.2.1.1": "4.1.2.1.1",
    "3.3": "4.1.3",
    "3.3.2.1": "4.1.3.2.1",
    "3.3.2.2": "4.1.3.2.2",
    "3.3.2.3": "4.1.3.2.3",
    "3.4": "4.1.4",
    "3.4.1.2.1": "4.1.4.1.2.1",
    "3.4.1.2.2": "4.1.4.1.2.2",
    "3.4.1.2.3": "4.1.4.1.2.3",
    "3.5.1": "4.1.5.1",
    "3.7": "4.1.7",
    "3.7.1.1": "4.1.7.1.1",
    "3.7.1.2": "4.1.7.1.2",
    "3.7.1.2.2": "4.1.7.1.2.2",
    "3.7.1.2.3": "4.1.7.1.2.3",
    "3.7.2": "4.1.7.2",
    "3.10": "4.1.2.3",
}


class LiftingChapter(lifting.LiftingChapter):
    with_section_2 = "main", "alternative"
    working = "4.1.2.6.1", "4.1.2.6.2", "4.1.2.6.3", "4.1.2.6.4"
    transit = "1.4.8.2.1", "1.4.8.2.2", "1.4.8.2.3", "1.4.8.2.4"
    clauses: ClassVar = {f"App. 3, {old}": new for old, new in NUMBERS.items()}
