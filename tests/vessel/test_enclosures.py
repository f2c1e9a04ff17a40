import base64
import io
import random

import pytest
from PIL import Image
from pypdf import PdfWriter
from pypdf.generic import DecodedStreamObject, NameObject

NOISE = random.Random(0).randbytes(3 * 64 * 32)
DRAWING = b"".join(b"%d %d m %d 9 l S\n" % (n, n * n % 97, n) for n in range(200))


def pdf(*sizes, password=None, rotation=0):
    writer = PdfWriter()
    for size in sizes:
        stream = DecodedStreamObject()
        stream.set_data(DRAWING)
        page = writer.add_blank_page(*size).rotate(rotation)
        page[NameObject("/Contents")] = writer._add_object(stream.flate_encode())
    if password is not None:
        writer.encrypt(password, "owner", algorithm="RC4-128")
    content = io.BytesIO()
    writer.write(content)
    return content.getvalue()


def image(kind):
    content = io.BytesIO()
    Image.frombytes("RGB", (64, 32), NOISE).save(content, kind)
    return content.getvalue()


def svg(body="", before=""):
    names = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f'{before}<svg {names} viewBox="0 0 200 100">{body}</svg>'.encode()


def overwritten(data, after):
    """Of the same length, so that the file's own index of its parts stays true."""
    start = data.index(after) + len(after) + 20
    return data[:start] + b"\xff" * 40 + data[start + 40 :]


def test_a_pdf_that_unpacks_to_too_much(yard, monkeypatch):
    monkeypatch.setattr("booklet.vessel.enclosures.LARGEST_UNPACKED", 10)
    content = io.BytesIO()
    Image.new("RGB", (9, 9)).save(content, "PDF")
    assert "unpacks to over" in refusal(yard, "plan.pdf", content.getvalue())


def attaching(name):
    return f"document: {{attachments: [{{title: Plan, file: {name}}}]}}"


def refusal(yard, name, content):
    yard.write(name, content)
    problem = yard.problem(attaching(name))
    assert (problem.key, problem.line) == ("document.attachments[0].file", 4)
    assert name in problem.message
    return problem.message


SOUND = {
    "pages.pdf": (pdf((595, 842), (842, 595)), (False, True)),
    "turned.pdf": (pdf((595, 842), rotation=90), (True,)),
    "plan.svg": (svg(), (True,)),
    "plan.png": (image("PNG"), (True,)),
    "PLAN.JPG": (image("JPEG"), (True,)),
}
DAMAGED = {
    "empty.pdf": b"",
    "text.pdf": b"not a drawing",
    "cut.pdf": pdf((595, 842))[:300],
    "no-pages.pdf": pdf(),
    "garbled.pdf": overwritten(pdf((595, 842)), b"stream\n"),
    "cut.svg": svg()[:-3],
    "page.svg": b"<html/>",
    "empty.png": b"",
    "cut.png": image("PNG")[:2000],
    "garbled.png": overwritten(image("PNG"), b"IDAT"),
    "cut.jpg": image("JPEG")[:1000],
    "other.png": image("GIF"),
}


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_file_is_kept_as_it_is(yard, name):
    content, landscape = SOUND[name]
    yard.write(name, content)
    enclosure = yard.load(attaching(name)).enclosures.files[name]
    assert base64.b64decode(enclosure.base64) == content
    assert enclosure.landscape == landscape


@pytest.mark.parametrize("name", DAMAGED)
def test_a_damaged_file(yard, name):
    assert "damaged" in refusal(yard, name, DAMAGED[name])


@pytest.mark.parametrize("password", ["secret", ""])
def test_an_encrypted_pdf(yard, password):
    assert "no password" in refusal(yard, "plan.pdf", pdf((595, 842), password=password))


def test_a_pdf_in_a_cipher_that_needs_another_library(yard):
    content = pdf((595, 842), password="secret")
    assert b"/V 2\n/R 3" in content
    aes = b"/V 5\n/R 6\n/CF<</S<</CFM/AESV3>>>>/StmF/S/StrF/S"
    assert "no password" in refusal(yard, "plan.pdf", content.replace(b"/V 2\n/R 3", aes))


@pytest.mark.parametrize(
    "content",
    [
        svg('<image href="photo.png"/>'),
        svg('<image xlink:href="https://example.invalid/photo.png"/>'),
        svg('<use href="parts.svg#frame"/>'),
        svg('<rect fill="url(parts.svg#hatching)"/>'),
        svg("<rect style=\"fill: URL( 'parts.svg#hatching' )\"/>"),
        svg('<style>@import "yard.css";</style>'),
        svg(before='<?xml-stylesheet href="yard.css"?>'),
    ],
)
def test_an_svg_that_needs_another_file(yard, content):
    assert "embed" in refusal(yard, "plan.svg", content)


@pytest.mark.parametrize(
    "body",
    [
        '<use href="#frame"/><rect fill="url(#hatching)"/>',
        "<rect style=\"fill: url( '#hatching' )\"/>",
        '<image href="data:image/png;base64,AAAA"/>',
        '<a href="https://example.invalid"><text>See url(this)</text></a>',
    ],
)
def test_an_svg_that_holds_all_it_needs(yard, body):
    yard.write("plan.svg", svg(body))
    assert "plan.svg" in yard.load(attaching("plan.svg")).enclosures.files


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_an_svg_with_entities(yard, encoding):
    content = svg(before='<!DOCTYPE svg [<!ENTITY yard "Yard">]>').decode().encode(encoding)
    assert "plain SVG" in refusal(yard, "plan.svg", content)


def test_a_kind_that_cannot_be_printed(yard):
    assert "save it as PDF" in refusal(yard, "plan.dwg", b"AC1027")
    yard.write("logo.pdf", pdf((90, 90)))
    assert "save it as SVG" in yard.problem("document: {logo: logo.pdf}").message


def test_a_missing_file(yard):
    yard.write("plan.svg", svg())
    assert "did you mean plan.svg?" in yard.problem(attaching("plans.svg")).message
    assert "absent.svg" in yard.problem(attaching("{ru: plan.svg, en: absent.svg}")).message
    assert yard.problem("document: {logo: absent.png}").key == "document.logo"
    assert yard.problem("document: {templates: absent}").key == "document.templates"


@pytest.mark.parametrize(
    ("keys", "key", "words"),
    [
        ("replace: sea.iceing, ", ".replace", "did you mean `sea.icing`?"),
        ("after: zzz, ", ".after", "not known"),
        ("", "", "exactly one"),
        ("replace: sea.icing, after: sea.icing, ", "", "exactly one"),
    ],
)
def test_a_paragraph_needs_one_known_id(yard, keys, key, words):
    problem = yard.problem(f"document: {{paragraphs: [{{{keys}text: Words}}]}}")
    assert problem.key == f"document.paragraphs[0]{key}"
    assert words in problem.message
