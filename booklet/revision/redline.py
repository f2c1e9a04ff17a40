"""Two versions of the user's text, with the words that differ struck out or underlined."""

import re
from difflib import SequenceMatcher

from markupsafe import Markup, escape

from booklet.text import Text

CONTEXT = 12  # words that are kept on either side of a change


def redlined(old: Text, new: Text) -> tuple[Text, Text]:
    russian, english = _marked(old.ru, new.ru), _marked(old.en, new.en)
    return Text(russian[0], english[0]), Text(russian[1], english[1])


def _marked(old: str, new: str) -> tuple[Markup, Markup]:
    was, now = re.findall(r"\S+", old), re.findall(r"\S+", new)
    before, after = [], []
    for step, first, last, start, end in SequenceMatcher(None, was, now).get_opcodes():
        if step == "equal":
            same = was[first:last]
            if len(same) > 2 * CONTEXT + 1:
                same[CONTEXT:-CONTEXT] = ["[…]"]
            before.append(escape(" ".join(same)))
            after.append(before[-1])
        else:
            before += [Markup("<del>{}</del>").format(" ".join(was[first:last]))] * (last > first)
            after += [Markup("<ins>{}</ins>").format(" ".join(now[start:end]))] * (end > start)
    return Markup(" ").join(before), Markup(" ").join(after)
