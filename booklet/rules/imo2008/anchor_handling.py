"""Part B, 2.7: anchor handling, which Appendix 3 of the Register's 2018 edition reproduces."""

from booklet.rules.imo2008.sources import of_the_code
from booklet.rules.rs2018 import anchor_handling
from booklet.rules.rs2018.anchor_handling_wire import UNDER_THE_WIRE


class AnchorHandlingChapter(anchor_handling.AnchorHandlingChapter):
    under_the_wire = tuple(of_the_code(each, "B 2.7") for each in UNDER_THE_WIRE)
