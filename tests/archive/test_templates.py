"""A stranger's templates."""

import sys
from functools import partial

import numpy as np
import pytest
from jinja2 import StrictUndefined
from jinja2.exceptions import SecurityError

from booklet.document import pdf
from booklet.document.bounded import GIGABYTE, Exceeded, bounded
from booklet.document.sandbox import Sandbox
from booklet.errors import InputError
from booklet.text import phrase
from tests.document.reading import with_templates

pytestmark = pytest.mark.xdist_group("archive")


def rendered(source, built):
    template = Sandbox(undefined=StrictUndefined).from_string(source)
    return template.render(vessel=built.results.vessel, figure=np.float64(1), _=phrase)


def test_they_read_the_vessel(built):
    source = "{{ vessel.dimensions.lpp }} {{ vessel.document.date.isoformat() }}"
    assert (
        rendered(source + "{{ _('{n} t', n=1).message.upper() }}", built) == "30.0 2026-12-01{N} T"
    )


@pytest.mark.parametrize(
    "source",
    [
        "vessel.parse_raw",
        "vessel.parse_file",
        "vessel | attr('model_dump')",
        "figure.tofile",
        "'{0.dump}'.format(figure)",
        "_('{n.escape}', n='')",
        "_('{n:{n.escape}}', n='')",
    ],
)
def test_they_reach_nothing_that_a_library_brings(built, source):
    with pytest.raises(SecurityError):
        rendered(f"{{{{ {source} }}}}", built)


def test_work_without_end_is_stopped():
    with pytest.raises(Exceeded):
        bounded(partial(sum, range(10**15)), 1, GIGABYTE)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux holds a process to its memory")
def test_one_that_asks_for_too_much_memory_is_bad_input(built):
    results = with_templates(built.results, **{"booklet.html": "{{ 'x' * 3_000_000_000 }}"})
    with pytest.raises(InputError, match="more time, memory or pages"):
        pdf.pdf_bytes(results, "en")


def test_they_are_tried_once_for_the_same_results_and_language(built, monkeypatch):
    trials = []
    monkeypatch.setattr(pdf, "bounded", lambda work, *_: trials.append(work.args[1]))
    first, second = (with_templates(built.results, **{"booklet.html": "x"}) for _ in range(2))
    for results, lang in ((first, "en"), (first, "en"), (first, "ru"), (second, "en")):
        pdf.try_templates(results, lang)
    assert trials == ["en", "ru", "en"]


def test_those_that_failed_are_refused_again(built, monkeypatch):
    def endless(*_):
        raise Exceeded

    monkeypatch.setattr(pdf, "bounded", endless)
    results = with_templates(built.results, **{"booklet.html": "x"})
    for _ in range(2):
        with pytest.raises(InputError, match="more time, memory or pages"):
            pdf.try_templates(results, "en")
