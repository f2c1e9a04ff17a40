"""What a boat's templates may call."""

from booklet.document.boat import (
    drawings,
    flooding,
    heeling,
    masses,
    offset_test,
    owner,
    trials,
    verdict,
)
from booklet.text import phrase

TABLES = (verdict, masses, flooding, heeling, trials, offset_test, owner)
FIGURES = (drawings,)
# In place of what the shared pages say of a ship.
WORDING = {
    "Name of ship": phrase("Name of the boat"),
    "Edition of the Rules": phrase("Standard"),
    "the earlier booklet": phrase("the earlier document"),
    "The two booklets": phrase("The two documents"),
    "Documents on which this booklet is based": phrase("Source documents"),
}
