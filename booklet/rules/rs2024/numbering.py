"""Where the 2024 edition has what that of 2018 has under another number.

Only whole numbers are keys: 2.4.1 is no part of 2.4.10. The items of Appendix 1 keep their numbers.
So do 1.5.1, 1.5.2, 1.5.5 and 1.5.7; and 2.2.1, which only gains the subclauses .1 to .3. Chapter
1.5 is numbered in `lightship`, since several of its numbers mean another thing in each edition.
"""

CLAUSES: dict[str, str] = {
    "2.4.1": "2.4.4, 2.4.5",  # the worst case is iced, and ice is an overload
    "2.4.3": "2.4.6.1",
    "2.4.4": "2.4.6.2",
    "2.4.5": "2.4.7",
    "2.4.6": "2.4.8",
    "2.4.7": "2.4.9",
}
