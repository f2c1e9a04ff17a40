"""Make the README's pictures of pages from the coaster's `ru+en` booklet. Needs pdftoppm."""

import subprocess
import sys
from pathlib import Path

from pypdf import PdfReader

FOLDER = Path(__file__).parent.parent / "docs" / "pages"
CAPTIONS = {
    "form-left": "Load and waterline, condition 8",
    "form-right": "Righting lever curve, condition 8",
    "capacity-plan": "The frame spacing is",
    "permissible-kg": "Permissible KG by criterion: no deck cargo, no ice",
}


def main(booklet: str) -> None:
    pages = [" ".join(page.extract_text().split()) for page in PdfReader(booklet).pages]
    FOLDER.mkdir(exist_ok=True)
    for name, caption in CAPTIONS.items():
        number = str(next(n for n, page in enumerate(pages, start=1) if caption in page))
        options = ["-png", "-singlefile", "-r", "110", "-f", number, "-l", number]
        subprocess.run(["pdftoppm", *options, booklet, FOLDER / name], check=True)


if __name__ == "__main__":
    main(sys.argv[1])
