"""How much a vessel may hold: far more than any ship needs, and little enough to refuse at once."""

MEGABYTE = 2**20

LARGEST_YAML = 8 * MEGABYTE
DEEPEST = 40
MOST_NODES = 500_000  # keys and values
MOST_REPEATED = 200_000  # nodes that aliases may add

MOST_OF = {"tanks": 2_000, "holds": 500, "cases": 500, "compartments": 200}
MOST_MEMBERS = 5_000  # of any other list
MOST_IN_ALL = 100_000  # members of lists and fillings, over the file and its tables

LARGEST_TABLE = 32 * MEGABYTE  # a CSV file or a workbook
LARGEST_UNPACKED = 100 * MEGABYTE
MOST_SHEETS = 2_500
MOST_ROWS = 500_000
MOST_COLUMNS = 1_000
MOST_CELLS = 2_000_000
