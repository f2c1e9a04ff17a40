"""The keys that each kind of ship brings, and the ids of its paragraphs in the booklet."""
