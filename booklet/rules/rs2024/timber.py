"""3.3, where it differs: 3.3.10 is gone, and two clauses have moved."""

from booklet.rules.rs2018 import timber


class TimberChapter(timber.TimberChapter):
    divides_bottom = False
    stow_clause, ice_clause = "3.3.2", "3.3.7.3"
