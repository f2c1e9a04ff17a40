"""A vessel made to strain the layout, with all that a designer can add to a booklet."""

from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure

from tests.ships import Box, rectangle, tank

HOSTILE = '<b>&"{{7*7}}$x_1$'
REMARK = "\n\n".join(
    f"Remark {n}: " + "keep the bilges dry and the hatches tight. " * 9 for n in range(16)
)
LOGO = """<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40">
<rect width="90" height="40" fill="navy"/></svg>"""


def long_name(words):
    return {
        "ru": f"{words}: очень длинное наименование, какое встречается в судовой документации",
        "en": f"{words}: a very long name, such as is found in the documents of a real ship",
    }


def write(folder):
    with PdfPages(folder / "plan.pdf") as pages:
        for size, words in (((16, 9), "Owner's wide plan"), ((8, 11), "Owner's tall plan")):
            figure = Figure(figsize=size)
            figure.text(0.5, 0.5, words, size=30, ha="center", bbox={"fill": False})
            pages.savefig(figure)
    Figure(figsize=(3, 4), facecolor="khaki").savefig(folder / "report.png")
    (folder / "logo.svg").write_text(LOGO)
    (folder / "yard").mkdir()
    (folder / "yard" / "yard.css").write_text("h1 { color: #064; }")

    contents = ["ballast", "ballast", "fuel", "fresh-water", "ballast", "anti-heeling"]
    tanks = [
        tank(
            f"T{number}{side}",
            contents[number % 6],
            [5 + 3 * number, 8 + 3 * number, *across, 0, 1],
            name=long_name(f"Tank {number}{side}"),
        )
        for number in range(30)
        for side, across in (("P", (-10, 0)), ("S", (0, 10)))
    ]
    tanks[0] |= {"id": "$x_1$", "name": "=1+1"}
    box = Box(
        folder,
        summer=6,
        document={
            "id": HOSTILE,
            "author": long_name("Author"),
            "logo": "logo.svg",
            "templates": "yard",
            "title_block": [{"label": "Order", "value": "=1+1"}],
            "paragraphs": [
                {"replace": "weights.securing", "text": "Lash it as the yard says."},
                {"after": "general.purpose", "text": "One more thing.\n\nAnd another."},
                {"replace": "limits.bulk", "text": "No bulk,\u2028ever."},
            ],
            "attachments": [
                {"file": "plan.pdf", "title": HOSTILE},
                {"file": "report.png", "title": "Test report", "kind": "inclining"},
            ],
        },
        ship={
            "name": {"ru": long_name(HOSTILE)["ru"], "en": long_name(HOSTILE)["en"]},
            "area": "R1",
        },
        frames={"spacing": 0.6, "changes": [{"frame": 20, "spacing": 0.8}]},
        lightship={
            "tcg": 0.3,
            "solid_ballast": [{"name": long_name("Concrete"), "mass": 40, "lcg": 20, "vcg": 1.5}],
        },
        windage=[{"name": "House", "outline": rectangle(4, 16, 10, 20)}],
        openings=[
            {
                "name": long_name(f"Vent {n}"),
                "at": [5 + 7 * n, 6, 14],
                "closure": "open" if n % 2 else "weathertight",
            }
            for n in range(12)
        ],
        tanks=tanks,
        holds=[{"id": "W" * 40, "name": long_name("Hold"), "box": [20, 90, -9, 9, 1, 10]}],
    )
    everything = {each["id"]: "100%" if each["content"] == "ballast" else "50%" for each in tanks}
    return box.write(
        box.loaded(4, 6, id="many", name=long_name(HOSTILE), tanks=everything, remark=REMARK),
        box.loaded(5, 9.2, id="tender", name="=1+1"),
    )
