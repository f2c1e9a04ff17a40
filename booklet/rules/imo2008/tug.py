"""Part B, 2.8: towing and escort. It differs in that the escort areas C and D end at 40°."""

from booklet.rules.imo2008.sources import of_the_code
from booklet.rules.rs2018 import tug, tug_towing

CLAUSE = "B 2.8"


class TugChapter(tug.TugChapter):
    book = "imo-2008"
    # The double ice of a salvage tug is the Register's alone.
    clauses = dict.fromkeys(tug.TugChapter.clauses, CLAUSE) | {"ice": "3.7.3.3"}
    towing = tuple(
        of_the_code(each, CLAUSE) for each in (tug_towing.self_tripping, tug_towing.tow_tripping)
    )
    escort = tuple(of_the_code(each, CLAUSE) for each in tug.OF_THE_CODE.criteria())
    stern = (of_the_code(tug_towing.stern_freeboard, CLAUSE),)
