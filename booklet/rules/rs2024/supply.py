"""3.11: its 2018 clause on free trim is gone, so that each later one has the number before."""

from typing import ClassVar

from booklet.rules.rs2018 import supply


class SupplyChapter(supply.SupplyChapter):
    clauses: ClassVar = {
        "cases": "3.11.2",
        "water": "3.11.3",
        "curve": "3.11.4",
        "ice": "3.11.6",
        "stern": "3.11.7",
    }
    curve = supply.alternative(clauses["curve"])
