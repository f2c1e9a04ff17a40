"""3.6, which differs only in the numbers of the clauses that it borrows."""

from booklet.rules.rs2018 import special_purpose
from booklet.rules.rs2024 import general, supply


class SpecialPurposeChapter(special_purpose.SpecialPurposeChapter):
    section_2 = general.General
    supply_vessels = supply.SupplyChapter
