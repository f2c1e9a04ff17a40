"""What a cargo is, as far as water gets into it (RD 31.60.27-85, Instruction, 9.2)."""

from typing import Literal

from booklet.vessel.sections import Section
from booklet.vessel.values import Fraction, NotNegative, Positive

# fmt: off
CargoKind = Literal[
    "heavy-equipment", "light-equipment", "cable", "wire-rope", "firebrick", "newsprint",
    "asbestos", "eggs", "cement", "cork", "cotton", "jute", "wool", "leather", "silk", "rubber",
    "rice", "sugar", "flour", "coffee", "peas", "tobacco", "tea", "citrus", "dried-fruit", "meat",
    "poultry", "canned-food", "butter", "paint-in-drums", "paint-in-cans", "chilled-fish-in-pounds",
    "salt-fish", "chilled-fish-in-boxes", "empty-containers", "empty-vehicles",
]
# fmt: on


class CargoKeys(Section):
    """A `kind`; or its own `stowage_factor` and `permeability`; or the shares that containers
    fill."""

    kind: CargoKind | None = None
    stowage_factor: Positive | None = None
    """m³/t."""
    permeability: Fraction | None = None
    """Of the cargo itself. Default: that of its kind, and 0.7 in containers."""
    area_share: Fraction | None = None
    """Of the hold's floor, that containers cover."""
    height_share: Fraction | None = None
    """Of the hold's height, that they fill."""
    tare: NotNegative = 0.0
    """Of the item's mass, the tonnes of its roll trailers."""
