"""A booklet as plain text."""

import html
import re
from dataclasses import replace

import pytest

from booklet.document.composition import compose

ON_COASTER = pytest.mark.xdist_group("coaster")


def flat(text):
    """On one line, with plain spaces and minus signs, and words whole again."""
    return " ".join(text.replace("‐\n", "").replace("−", "-").split())


def composed(results, lang="en"):
    """Without the cost of laying it out."""
    body = compose(results, lang).html.partition("</head>")[2]
    return flat(html.unescape(re.sub("<[^>]*>", " ", re.sub(r"</?(sub|a|span)\b[^>]*>", "", body))))


def with_templates(results, **templates):
    return replace(results, enclosures=replace(results.enclosures, templates=templates))
