"""What Russian and English documents call the choices of the vessel file."""

import re
from collections.abc import Collection

from booklet.vessel.scalars import with_hyphens
from booklet.vessel.spelling import folded

# By the word that the schema has. Words are parted by commas.
TERMS = {
    "ballast": "балласт, балластная, водяной балласт, балластная вода, забортная вода, "
    "морская вода, в балласте, water ballast, ballast water, sea water, WB, BW",
    "fuel": "топливо, тяжёлое топливо, мазут, моторное топливо, ТТ, heavy fuel, fuel oil, "
    "heavy fuel oil, HFO, IFO, VLSFO, FO",
    "diesel": "дизельное топливо, дизтопливо, диз. топливо, лёгкое топливо, газойль, ДТ, "
    "diesel oil, diesel fuel, gas oil, MDO, MGO, DO",
    "lube-oil": "масло, смазочное масло, моторное масло, lubricating oil, lub oil, LO",
    "fresh-water": "пресная вода, питьевая вода, мытьевая вода, котельная вода, potable water, "
    "drinking water, feed water, FW",
    "sewage": "сточные воды, сточная вода, фекальные воды, хозяйственно-бытовые воды, "
    "grey water, gray water, black water",
    "sludge": "шлам, нефтеостатки, oil residues",
    "cargo": "груз, жидкий груз, в грузу, liquid cargo",
    "anti-heeling": "креновая, противокреновая, антикреновая, heeling",
    "anti-roll": "успокоительная, успокоитель качки, anti-rolling",
    "other": "прочее, прочие, другое, разное, льяльные воды, нефтесодержащие воды, "
    "отработанное масло, misc, miscellaneous, bilge water, dirty oil",
    "fixed": "постоянное, постоянный, постоянная, constant",
    "variable": "переменное, переменный, переменная",
    "open": "открытое, открыто, открытый, без закрытия, unprotected",
    "weathertight": "непроницаемое при воздействии моря, брызгонепроницаемое",
    "watertight": "водонепроницаемое",
    "docking": "докование, доковый, постановка в док",
    "lightship": "порожнем, судно порожнем, порожнее судно, масса судна порожнем, "
    "водоизмещение порожнем, lightweight, light ship weight",
    "unrestricted": "неограниченный",
    "port": "ЛБ, левый, левый борт, P, PS",
    "starboard": "ПрБ, ПБ, правый, правый борт, S, SB, STB, STBD",
    # Only in tables.
    "both": "оба, оба борта, ЛБ и ПрБ, ПрБ и ЛБ, ЛБ/ПрБ, ПрБ/ЛБ, P&S",
    "centre": "ДП, center, C, CL",
    "add": "добавить, добавление, plus",
    "deduct": "вычесть, вычет, minus",
    "hold": "трюм, сухой груз, генеральный груз, dry cargo, general cargo",
    "void": "сухой отсек, коффердам, палубный колодец, void space, cofferdam, deck well",
    "deadweight": "дедвейт, водоизмещение, displacement, DWT",
}


def _spelling(text: str) -> str:
    """Punctuation means nothing, but for the minus of an axis, and to tell P&S from PS."""
    sign = "-" * with_hyphens(text).strip().startswith("-")
    return sign + folded(re.sub(r"(?<=\w) ?[&/+] ?(?=\w)", " and ", text))


_MEANINGS = {_spelling(word): term for term, words in TERMS.items() for word in words.split(",")}


def chosen(text: str, options: Collection[str]) -> str | None:
    """The option that the text means, whatever its case, alphabet and language."""
    if text in options:
        return text
    if not any(map(str.isalpha, text)):
        return None
    spelling = _spelling(text)
    alike = [option for option in options if _spelling(option) == spelling]
    meaning = alike[0] if len(alike) == 1 else _MEANINGS.get(spelling)
    return meaning if meaning in options else None
