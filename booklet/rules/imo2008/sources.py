"""The Code's figures were taken from secondary sources, and every check says so."""

from booklet.rules.check import Criterion
from booklet.text import phrase

UNCHECKED = phrase("To be compared with the printed text of the IS Code.")


def of_the_code(criterion: Criterion, clause: str) -> Criterion:
    return criterion.citing(clause, UNCHECKED)
