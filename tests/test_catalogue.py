"""Every word that a booklet prints exists in Russian."""

import re
from string import Formatter

from booklet.language import translations_in
from scripts import catalogue


def fields(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


def test_each_catalogue_holds_exactly_its_messages_in_use():
    for path, messages in catalogue.shared_out().items():
        assert set(catalogue.read(path)) == set(messages), "run `make catalogue`"


def test_every_message_is_translated():
    untranslated = [
        message
        for message, russian in catalogue.translations().items()
        if not russian
        or (
            re.search("[a-z]{3}", re.sub("{.*?}", "", message))
            and not re.search("[а-я]", russian, re.I)
        )
    ]
    assert untranslated == []


def test_a_translation_keeps_its_placeholders_and_figures():
    for message, russian in catalogue.translations().items():
        assert fields(russian) == fields(message), message
        figures = [sorted(re.findall(r"\d+(?:\.\d+)*", text)) for text in (message, russian)]
        assert figures[0] == figures[1], message


def test_kg_is_neuter_in_russian():
    """As «возвышение центра тяжести» is, the term of Appendix 1 for the permissible KG."""
    before = r"(?:ая|ую|[мн]ой|ый|ший|шей|аппликат\w+) δ?KG"
    after = r"KG\w*,? (?:не |остается )?(?:должна|должен|дана?|котор(?:ая|ой|ую|ый)|допустимой)\b"
    other = re.compile(rf"{before}|{after}|KG не отрицател(?:ен|ьна)")
    found = [each for text in catalogue.translations().values() for each in other.findall(text)]
    assert found == []


def test_a_message_in_several_catalogues_is_translated_alike():
    known = catalogue.translations()
    for path in catalogue.shared_out():
        assert catalogue.read(path).items() <= known.items(), path.name


def test_the_program_reads_each_catalogue_as_babel_does():
    for path in catalogue.shared_out():
        assert translations_in(path) == catalogue.read(path), path.name
