rs2018/alterations.py:
  "_rise: after - before <= least → <": a computed rise exactly on its limit, with no case at sea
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
