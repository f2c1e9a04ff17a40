"""A 3.3: the same four limits as the Register's. The cases and the ice are taken from Part IV."""

from booklet.rules.imo2008.sources import of_the_code
from booklet.rules.rs2024 import timber


class TimberChapter(timber.TimberChapter):
    special = tuple(of_the_code(each, "A 3.3") for each in timber.TimberChapter.special)
    keeps_iced_angle = False
