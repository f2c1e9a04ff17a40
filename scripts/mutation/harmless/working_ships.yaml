rs2018/anchor_handling_tensions.py:
  "ANGLES: 91 → 93": the open end of a range in steps of 5
  "STRAIGHT, IN_HAND: 0.004 → 0.00408": the tolerance at which sampling stops, within the margin kept in hand
  "STRAIGHT, IN_HAND: 0.005 → 0.0051": a margin for interpolation; it moves a tension by 0.01 %, of a stated 2 %
  "FIRST_INTERVALS, HALVINGS: 2 → 3": where the sampling starts
  "FIRST_INTERVALS, HALVINGS: 7 → 8": how often it may halve
  "FAILS: 1.0 → 1.02": any negative moment serves
  "_spaced: 0.1 → 0.102": a millimetre of slack in rounding to centimetres
  "_spaced: 0.1 → 0.102 (2)": a millimetre of slack in rounding to centimetres
  "_greatest_vertical: 12 → 13": a count of halvings
  "_greatest_moment: min → max": the upper bracket of a search that tests both sides
  "_greatest_moment: 11 → 12": a count of halvings
rs2018/anchor_handling_wire.py:
  "withstands: opposed.reserve() >= LEAST_AREA → >": a computed float, inside a search
  "withstands: opposed.largest >= LEAST_LEVER → >": a computed float, inside a search
rs2018/crane.py:
  "THIN: 0.01 → 0.0102": stands for no breadth; it moves her ice by under a kilogram
rs2018/crane_checks.py:
  "in_sea: higher.kg - lower.kg <= SMOOTH → <": the width at which the search stops halving
rs2018/crane_loss.py:
  "HALVINGS: 30 → 31": a count of halvings
rs2018/crane_report.py:
  "_drawn: 1.0 → 1.02": the step at which a curve is drawn
rs2018/crane_states.py:
  "TOUCHING: 0.01 → 0.0102": the tolerance within which points of the bilge lie on one tangent
  "MOST_STEPS, SETTLED: 60 → 61": a count of iterations
  "MOST_STEPS, SETTLED: 0.002 → 0.00204": the tolerance of that iteration
  "_bilge_angle: abs(angle - before) < SETTLED → <=": the tolerance of that iteration
  "listing: max → min": both sides give the same list, with opposite signs
  "roll: condition.upright.draught < DRY → <=": a computed float
  "worst_seas: max → min": the amplitude is then an input, and the same at both heights of G
