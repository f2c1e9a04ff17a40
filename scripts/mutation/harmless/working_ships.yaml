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
rs2018/lifting.py:
  "working: 4 → 5": only the first four are read
rs2018/lifting_criteria.py:
  "_freeboard: 6 → 7": the digits to which two heels count as one
rs2018/lifting_envelope.py:
  "COARSE, FINE: 6.0 → 6.12": the step at which the search among slews stops
  "ALLOWANCE: 0.003 → 0.00306": the search's tolerance; it moves a load by 0.006 %, of a stated 2 %
  "LIGHTEST: 0.0001 → 0.000102": stands for no load
  "_slews: 361 → 368": the open end of a range in steps of 45
  "_slews: max(map(abs, offsets)) < ON_CENTRELINE → <=": a nanometre of tolerance
  "_doubtful: abs(slews[n] - slews[number]) > FINE → >=": the step at which the search among slews stops
  "breach: 180 → 184": the order in which slews are tried; a breach at any one ends the search
  "breach: 90 → 92": the order in which slews are tried; a breach at any one ends the search
  "_doubtful: min → max": the search then tries more slews, and no fewer
  "_greatest: stalled < 3 → >=": whether the next load is found by false position or by halves
  "_greatest: stalled < 3 → <=": whether the next load is found by false position or by halves
  "_greatest: 3 → 4": whether the next load is found by false position or by halves
  "_greatest: 0 < over < math.inf → >=": whether the next load is found by false position or by halves
  "_greatest: 0 < over < math.inf → second >=": whether the next load is found by false position or by halves
  "_greatest: -math.inf < under < 0 → >=": whether the next load is found by false position or by halves
  "_greatest: -math.inf < under < 0 → second >=": whether the next load is found by false position or by halves
  "_greatest: breach.hook.load - low > 0.6 * width → <=": whether the next load is found by false position or by halves
  "_greatest: 0.6 → 0.612": whether the next load is found by false position or by halves
  "_greatest: 0.5 → 0.51": where the bracket is halved
  "_greatest: 2 → 3": how near the bracket's end the next load may be
  "_greatest: 2 → 3 (2)": how near the bracket's end the next load may be
  "_greatest: max → min": a finer tolerance for the search
  "_shortfall: 1.0 → 1.02": any scale serves to rank a breach whose limit is nil
rs2018/lifting_gear.py:
  "within: 2 → 3": a millionth of a degree of tolerance
  "_slewed: 12 → 13": the digits to which a cosine is rounded
  "_slewed: 12 → 13 (2)": the digits to which a sine is rounded
rs2018/lifting_loss.py:
  "_unloaded: 9 → 10": the digits of a cache's key
  "_unloaded: 7 → 8": the digits of a cache's key
rs2018/lifting_report.py:
  "loss: 2.0 → 2.04": the step at which a curve is drawn
rs2018/tug_escort.py:
  "lever_at: 0.001 → 0.00102": a millimetre of tolerance on a draught
  "lever_at: 0.001 → 0.00102 (2)": a millimetre of tolerance on a draught
  "reserve_ratio: self.heel >= RESERVE_TO → >": a computed float
  "_unbroken: (Escorting(ship, tender, lever, self.last).whole_ratio(end) or 0.0) < WHOLE_RATIO → <=": a computed float, inside a search
rs2018/tug_levers.py:
  "AWASH: 0.001 → 0.00102": stands for no freeboard
