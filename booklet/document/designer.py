"""What the designer adds to the booklet: paragraphs, remarks, a logo and attachments."""

from booklet.boat_results import AnyResults
from booklet.document.outline import Sheet
from booklet.document.speaker import Speaker
from booklet.language import say
from booklet.results import AnyCase
from booklet.text import Figure, Text, Words, phrase


def _paragraphs(text: Text) -> list[Text]:
    """Parted at blank lines, if both languages have as many, so that their columns keep level."""
    russian, english = (each.strip().split("\n\n") for each in (text.ru, text.en))
    if len(russian) != len(english):
        return [Text(text.ru.strip(), text.en.strip())]
    return [Text(*pair) for pair in zip(russian, english, strict=True)]


class DesignersPart:
    def __init__(self, results: AnyResults, speaker: Speaker) -> None:
        self._results, self._speaker = results, speaker
        self._document, self._files = results.vessel.document, results.enclosures.files
        self.logo = self._asset(self._document.logo) if self._document.logo else None

    def _asset(self, name: str) -> str:
        return str(list(self._files).index(name))

    def paragraphs(self, name: str, how: str) -> list[Text]:
        """Those that `replace` a paragraph, or come `after` it."""
        own = (each.text for each in self._document.paragraphs if getattr(each, how) == name)
        return [paragraph for text in own for paragraph in _paragraphs(text)]

    def remarks(self, case: AnyCase) -> list[Text]:
        cases = () if self._results.kind == "boat" else self._results.vessel.cases
        own = (each.remark for each in cases if each.key == case.id)
        return [paragraph for remark in own if remark for paragraph in _paragraphs(remark)]

    def sheets(self, kind: str) -> list[Sheet]:
        """Every page of the attachments of that kind, in each of the booklet's languages."""
        sheets = []
        for number, attachment in enumerate(self._document.attachments):
            names = dict.fromkeys(say(attachment.file, each) for each in self._speaker.languages)
            pages = [
                (name, page, landscape)
                for name in names
                for page, landscape in enumerate(self._files[name].landscape)
                if attachment.kind == kind
            ]
            for count, (name, page, landscape) in enumerate(pages, start=1):
                caption: Words = attachment.title
                if len(pages) > 1:
                    of = {"sheet": Figure(count, 0), "sheets": Figure(len(pages), 0)}
                    caption = phrase("{title}, sheet {sheet} of {sheets}", title=caption, **of)
                is_pdf = self._files[name].media_type == "application/pdf"
                image = None if is_pdf else self._asset(name)
                sheets.append(
                    Sheet(f"sheet:{number}:{count}", caption, name, page, image, landscape)
                )
        return sheets
