"""The modules whose tables and drawings a unit's templates call, as `unit`."""

from booklet.document.unit import by_hand, conditions, diagrams, general, limits, plans, tanks

UNIT = (general, conditions, limits, tanks, by_hand, diagrams, plans)
