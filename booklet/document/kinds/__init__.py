"""The tables and drawings that each kind of ship has. Its wording is in templates/kinds/."""
