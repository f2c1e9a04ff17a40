"""Appendix 1. It keeps every item of 2018 under its number, and adds 3.4.2 to 3.4.5."""

from booklet.rules.book import Requirement
from booklet.rules.rs2018 import appendix
from booklet.text import phrase

_ADDED = (
    Requirement("3.4.2", phrase("Data for anchor handling"), ()),
    Requirement("3.4.3", phrase("Data for towing"), ()),
    Requirement("3.4.4", phrase("Data for escort operations"), ()),
    Requirement("3.4.5", phrase("Data for lifting operations"), ()),
)
REQUIREMENTS = tuple(
    sorted(
        (*appendix.REQUIREMENTS, *_ADDED),
        key=lambda item: [int(part) for part in item.clause.split(".")],
    )
)
