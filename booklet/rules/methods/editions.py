"""Which wording of a method holds. Tables that need no rule book ask this too."""

import datetime

from booklet.vessel.schema import VesselFile

CIRCULAR_1335 = datetime.date(2020, 3, 26)


def only_since_2024(file: VesselFile) -> bool:
    """One form and one set of free surfaces serve all her books, so 2024's easier wording of 1.4
    is taken only if none of them is older."""
    return bool(file.books) and "rs-2018" not in file.books


def under_circular_1335(file: VesselFile) -> bool:
    contract = file.ship.contract_date
    return contract is None or contract >= CIRCULAR_1335
