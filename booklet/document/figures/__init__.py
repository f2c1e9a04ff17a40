"""Each diagram and drawing of the booklet."""
