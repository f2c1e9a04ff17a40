"""1.5: inclining tests and weighings."""

from booklet.rules import rs2018

LIGHTSHIP = rs2018.BOOK.lightship
