import json
import re
import zlib
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pypdf import PdfReader, PdfWriter

from booklet.archive.reading import stored_results
from booklet.errors import InputError

pytestmark = pytest.mark.xdist_group("archive")


def refusal(path):
    with pytest.raises(InputError) as caught:
        stored_results(path)
    (problem,) = caught.value.problems
    assert problem.file == str(path)
    return problem.message


def test_the_results_come_back_whole(built):
    assert stored_results(built.path) == built.results


def test_it_has_what_pdf_a_3_asks_for(built):
    reader = PdfReader(built.path)
    catalogue = reader.root_object
    assert reader.pdf_header == "%PDF-1.7"
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "B")
    assert catalogue["/OutputIntents"][0]["/S"] == "/GTS_PDFA1"
    assert len(reader.trailer["/ID"]) == 2
    files = [each.get_object() for each in catalogue["/AF"]]
    assert {f["/UF"]: (f["/AFRelationship"], f["/EF"]["/F"]["/Subtype"]) for f in files} == {
        "results.json": ("/Data", "/application/json"),
        "manifest.json": ("/Supplement", "/application/json"),
        "vessel.yaml": ("/Source", "/application/yaml"),
        "корпус.csv": ("/Source", "/text/csv"),
        "templates/booklet.html": ("/Source", "/text/html"),
    }
    assert {f["/EF"]["/F"]["/Params"]["/ModDate"] for f in files} == {"D:20261201000000Z"}


def test_no_sign_of_a_diagram_has_code_zero(built):
    page = PdfReader(built.path).pages[2]
    (diagram,) = (each.get_object() for each in page["/Resources"]["/XObject"].values())
    texts = re.findall(rb"(?s)\(((?:\\.|[^\\)])*)\)", diagram.get_data())
    assert texts
    assert not any(text.startswith(b"\0\0") for text in texts)
    assert "Δ" in page.extract_text()


def test_nothing_attached_says_where_it_was_built(built):
    assert not any(built.folder.name.encode() in content for content in built.files.values())


def test_a_file_that_is_no_booklet(built, tmp_path):
    (path := tmp_path / "other.pdf").write_text("Minutes")
    assert "not a PDF" in refusal(path)
    writer = PdfWriter()
    writer.add_blank_page(100, 100)
    writer.write(path)
    assert "this program did not make it" in refusal(path)
    assert "did not make" in refusal(built.with_files({"results.json": b'{"goals": 3}'}))
    assert "no file" in refusal(tmp_path / "absent.pdf")


def test_an_encrypted_one(built):
    writer = built.writer()
    writer.encrypt("secret", algorithm="RC4-128")
    assert "encrypted" in refusal(built.saved(writer))


def test_a_damaged_one(built, tmp_path):
    (path := tmp_path / "cut.pdf").write_bytes(built.path.read_bytes()[:9000])
    assert "damaged" in refusal(path)
    assert "damaged" in refusal(
        built.with_files({"results.json": built.files["results.json"][:99]})
    )


def test_one_of_a_later_format(built):
    later = json.loads(built.files["results.json"]) | {"format": 2, "program": "7.0"}
    message = refusal(built.with_files({"results.json": json.dumps(later).encode()}))
    assert "format `2`" in message
    assert "install version `7.0`" in message


def test_a_phrase_that_would_look_into_the_program(built):
    files = built.edited("results.json", '"message": "', '"message": "{name.escape}')
    assert "has been altered" in refusal(built.with_files(files))


def test_two_attachments_of_one_name(built):
    writer = built.writer()
    writer.add_attachment("results.json", b"{}")
    assert "two attachments" in refusal(built.saved(writer))


def test_an_attachment_that_unpacks_a_thousandfold(built):
    writer = built.writer()
    file = next(f for f in writer.root_object["/AF"] if f["/UF"] == "results.json")
    file["/EF"]["/F"]._data = zlib.compress(bytes(40_000_000))
    assert "unpacks to more" in refusal(built.saved(writer))


@given(st.lists(st.tuples(st.floats(0, 1), st.binary(min_size=1, max_size=40)), max_size=8))
def test_any_damage_gives_results_or_a_message(built, blots):
    data = bytearray(built.path.read_bytes())
    for place, blot in blots:
        start = int(place * len(data))
        data[start : start + len(blot)] = blot
    (path := built.folder / "blotted.pdf").write_bytes(data)
    with suppress(InputError):
        assert stored_results(path) == built.results
