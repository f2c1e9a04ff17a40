capsizing.py:
  "HALVINGS: 24 → 25": the number of halvings
check.py:
  "tied: abs(one - other) <= TIE → <": a computed difference exactly on the tolerance
  "_RANK: 2 → 3": only the order of the ranks matters
condition.py:
  "symmetric: abs(self.gravity[1]) < ON_CENTRELINE → <=": the rounding within which G is on the centreline
damage/chapter.py:
  "damage: 9 → 10": the decimals of a cache's key
  "report: 9 → 10": the decimals of a cache's key
damage/criteria.py:
  "HALVINGS: 18 → 19": the number of halvings
  "FINE: 40.0 → 40.8": the heels at which she is floated
  "FINE: 2.5 → 2.55": the heels at which she is floated
  "FINE: 40 → 41": the heels at which she is floated
  "FINE: 91 → 93": the heels at which she is floated
  "FINE: 5 → 6": the heels at which she is floated
  "COARSE: 4 → 5": the heels at which she is floated
  "COARSE: 8 → 9": the heels at which she is floated
  "COARSE: 12 → 13": the heels at which she is floated
  "COARSE: 16 → 17": the heels at which she is floated
  "COARSE: 20 → 21": the heels at which she is floated
  "COARSE: 25 → 26": the heels at which she is floated
  "COARSE: 30 → 31": the heels at which she is floated
  "COARSE: 40 → 41": the heels at which she is floated
  "COARSE: 50 → 51": the heels at which she is floated
  "COARSE: 60 → 61": the heels at which she is floated
  "FINE: 0.1 → 0.102": the step at which the curve is read
damage/envelope.py:
  "USUAL_GM: 1.0 → 1.02": the GM from which the search starts
damage/layout.py:
  "_shared: _overlap(s, solid).min → _overlap(s, solid).max": a test of bounds that only saves cutting the solids
  "_apart: _overlap(left, earlier.solid).min → _overlap(left, earlier.solid).max": a test of bounds that only saves cutting the solids
  "groups: 3 → 4": the decimals to which centres are sorted
  "outboard: max(sign * s.low[1], sign * s.high[1]) > TOUCH → >=": a computed bound exactly on the tolerance
  "_deck_outside: s.high[1] > TOUCH → >=": a computed bound exactly on the tolerance
  "_adjoin: 2 → 3": any move wider than the gap makes two faces overlap
  "_adjoin: 0.1 → 0.102": the sliver of two litres that tells an edge from a face
findings.py:
  "judged: max → min": it scales an allowance of 1e-10 for rounding
  "judged: 1.0 → 1.02": it scales an allowance of 1e-10 for rounding
levers.py:
  "STEP: 0.0001 → 0.000102": the step over which a slope is taken
  "CORNER: 0.01 → 0.0102": the hundredth of a degree within which a kink is rounded
methods/crowding.py:
  "FAR: 1000000.0 → 1020000.0": any distance beyond her side
  "worst_crowd: 6 → 7": the decimals at which two sides tie
methods/free_surfaces.py:
  "FILLINGS: 20 → 21 (2)": it adds a full tank, which shifts nothing
  "PROBES: 2.0 → 2.04": any heels serve to compare two sides
  "PROBES: 10.0 → 10.2": any heels serve to compare two sides
  "PROBES: 30.0 → 30.6": any heels serve to compare two sides
  "PROBES: 60.0 → 61.2": any heels serve to compare two sides
  "PROBES: 85.0 → 86.7": any heels serve to compare two sides
  "SHIFT_TOLERANCE: 0.001 → 0.00102": the tolerance to which the shift is sampled
  "shifted: max → min": the tolerance to which the shift is sampled
  "shifted: 10 → 11": the tolerance to which the shift is sampled
  "_largest: 0.001 → 0.00102": the weight of the slope that settles a tie upright
  "ignored: 6 → 7": the decimals at which two tanks tie
  "combination: 6 → 7": the decimals at which two tanks tie
methods/levelling.py:
  "ROUNDS: 12 → 13": the number of rounds
  "_solved: 1.0 → 1.02": it scales every cost alike
  "_solved: 8 → 9": the decimals of a filling
  "_solved: np.abs(apart).max() < SETTLED → <=": the tolerance at which the rounds stop
  "_preference: centres[:, 2].min → centres[:, 2].max": it adds the same to the cost of every tonne, and their number is fixed
  "_preference: 1.0 → 1.02": it adds the same to the cost of every tonne, and their number is fixed
  "_preference: 0.01 → 0.0102": the weight of the distance that settles a tie in height
methods/stowage.py:
  "stores: 12 → 13": the decimals of a filling
  "stores: 9 → 10": the decimals of a filling
rs2018/inclining.py:
  "scatter: gm <= 2 → <": both formulas give 0.06 m there
rs2018/metacentric_height.py:
  "_flooded: 1.0 → 1.02": a level above the top of the well is its top
rs2018/readings.py:
  "_sources: 0.2 → 0.204": it is printed to one decimal
rs2018/righting_levers.py:
  "_reduction: 2.0 → 2.04": up to there the reduction is at most 0.4°, which rounds to none
  "_reduction: 1.0 → 1.02": up to there the reduction is at most 0.2°, which rounds to none
  "_maximum_unbroken: angle >= PEAK → >": a short cut; the next line gives the same
rs2018/rolling.py:
  "DRY: 0.001 → 0.00102": the millimetre that stands for no draught
  "_outside: period > 20 → >=": a computed period exactly on its limit
rs2018/weather.py:
  "SMOOTH: 0.005 → 0.0051": the width at which the search stops halving
  "least_ratio: higher.kg - lower.kg <= SMOOTH → <": the same width
  "weather: condition.upright.draught < DRY → <=": a computed draught of exactly a millimetre
