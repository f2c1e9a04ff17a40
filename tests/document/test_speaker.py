from booklet.document.speaker import Speaker
from booklet.text import Phrase, Text

CLAUSE = "App. 3, 2.3.2"


def test_a_clause_of_an_appendix_is_cited_in_russian():
    russian, both = Speaker("ru"), Speaker("ru+en")
    assert russian.inline(CLAUSE) == russian.line(CLAUSE) == "прил. 3, 2.3.2"
    assert both.html(Phrase("({clause})", {"clause": CLAUSE}), "ru") == "(прил. 3, 2.3.2)"
    assert both.stacked(CLAUSE) == both.line(CLAUSE) == CLAUSE
    assert russian.inline(Text(CLAUSE, CLAUSE)) == CLAUSE
