methods/unit_surfaces.py:
  "AZIMUTHS: 360.0 → 367.2": it only repeats the first two azimuths
  "AZIMUTHS: 5.0 → 5.1": the step of the search for a tank's worst axis
  "ignored: 6 → 7": the rounding at which two tanks are alike
  "_candidates: 6 → 7": the rounding at which two tanks are alike
modu2022/axes.py:
  "SCAN: 360 → 367": it rounds to the same 24 azimuths
  "RUNG: 0.15 → 0.153": the spacing of the heights of G whose curves the search shares
  "LOWEST_RUNG: 10 → 11": the lowest of those heights
  "PAST_FLOODING: 5.0 → 5.1": how far a curve is first followed; one that is too short is followed anew
  "STEEP: 1.0 → 1.02": how near to turning she must be for a closer search
  "__init__: 5 → 6": the rounding of a volume by which loadings share their curves
  "inclined: each.end < LAST_HEEL → <=": a whole curve is only followed again
  "worst: min → max": it only searches further for a check that has already failed
  "_near_its_limit: min → max": it only narrows a check that has already failed
  "_near_its_limit: min → max (2)": it only narrows more often
  "rank: 7 → 8": the rounding at which two margins are alike
  "rank: 5 → 6": the rounding at which two limits are alike
  "_alike_to_both_sides: 180 → 184": the variance is linear, so an azimuth near by shows the same difference
  "_rounded: 6 → 7": the rounding of G by which loadings share their curves
  "_afloat: max → min": how far a curve is first followed; one that is too short is followed anew
  "_afloat: angles.min → angles.max": it only follows a curve further
modu2022/balance.py:
  "positive_from: 0.001 → 0.00102": the angle below which a crossing is rounding
modu2022/icing.py:
  "AZIMUTHS: 180 → 184": it only adds 180°, which shows what 0° does
  "AZIMUTHS: 5 → 6": the step of the search for the side with most ice
modu2022/inclining.py:
  "scatter: found.gm <= 2 → <": both formulas give 0.08 m there
modu2022/modes.py:
  "highest_kg: 0.001 → 0.00102": how far the search's bracket reaches beyond the limit of GM
  "highest_kg: 0.001 → 0.00102 (2)": the least size of that bracket
modu2022/report.py:
  "report: 180 → 184": the scan has no azimuth between them
  "_trace: 0.5 → 0.51": the step of a drawing's curve
  "_trace: 3 → 4": the rounding of a drawing's points
  "_trace: 5 → 6": the rounding of a drawing's points
  "_form: 3 → 4": the rounding by which a row is matched to its displacement
  "_form: 3 → 4 (2)": the same rounding
modu2022/sequences.py:
  "MOMENTS: 6 → 7": the first scan of a step, which is then narrowed
  "HALVINGS: 4 → 5": the number of halvings
  "_moments: 2 → 3": by how much each narrowing shortens its step
  "UNCHANGED: 0.0001 → 0.000102": the rounding of a filling
  "_weakness: 6 → 7": the rounding at which two moments are alike
  "_changed: 100.0 → 102.0": it only takes rounding off a full tank
  "_changed: abs(now - before[key]) > UNCHANGED → >=": at a computed change of exactly that rounding
modu2022/weather.py:
  "symmetric: abs(centre[1]) > ON_CENTRELINE → >=": at a computed offset of exactly that tolerance
modu2022/wind.py:
  "ANGLES: 90 → 92": a node of the wind's curve, which is interpolated between them
  "ANGLES: 60 → 61": a node of the wind's curve, which is interpolated between them
  "ANGLES: 40 → 41": a node of the wind's curve, which is interpolated between them
  "ANGLES: 30 → 31": a node of the wind's curve, which is interpolated between them
  "ANGLES: 20 → 21": a node of the wind's curve, which is interpolated between them
  "ANGLES: 5 → 6": a node of the wind's curve, which is interpolated between them
  "ANGLES: 45 → 46": a node of the wind's curve, which is interpolated between them
  "ANGLES: 60 → 61 (2)": a node of the wind's curve, which is interpolated between them
  "ANGLES: 75 → 76": a node of the wind's curve, which is interpolated between them
  "ANGLES: 90.0 → 91.8": a node of the wind's curve, which is interpolated between them
  "heeling: 9 → 10": the rounding of an azimuth by which results are shared
  "heeling: azimuth > 180 → <=": an azimuth and its mirror image have the same wind
  "heeling: azimuth > 180 → >=": 180° is its own mirror image
  "heeling: 180 → 184": an azimuth and its mirror image have the same wind
modu2022/wind_areas.py:
  "symmetric: 360 → 367": it only repeats the first direction in which parts are compared
  "symmetric: 30 → 31": the step of those directions
  "symmetric: 3 → 4": the root by which two volumes are compared
  "symmetric: 30.0 → 30.6": the wind in which two parts' coefficients are compared
  "symmetric: reach.max → reach.min": the directions go all round, so it compares the same extents
  "symmetric: 0.02 → 0.0204": the tolerance at which two parts are alike
  "symmetric: 0.02 → 0.0204 (2)": the same tolerance
modu2022/wind_members.py:
  "_outside: (np.minimum(solid.high, cover.high) - np.maximum(solid.low, cover.low)).min → (np.minimum(solid.high, cover.high) - np.maximum(solid.low, cover.low)).max": it only cuts away bodies that do not touch the part
modu2022/wind_report.py:
  "_worst: 3 → 4": the rounding at which two moments are alike
  "_silhouettes: 0.05 → 0.051": the tolerance of a drawing's outline
modu2022/wind_rose.py:
  "oblique: unlike < ALIKE → <=": the appendix puts exactly 7 % on neither side
rs2018/dock.py:
  "failures: case.load.tanks.items() <= survey.carried(case.id).tanks.items() → >": it only checks again a case that is shown and has passed
rs2018/dock_ballast.py:
  "ROWS: 41 → 42": the size of a tank's table
  "STEPS: 30 → 31": the most steps of Newton's method
  "__init__: 0.5 → 0.51": the point about which moments are scaled; the solution is the same
  "__init__: 1.0 → 1.02": a scale of the unknowns; the solution is the same
  "__init__: min → max": the heights that set the first guess and the bracket
  "__init__: max → min": the same heights
  "__init__: max → min (2)": the scale of the damping of Newton's steps
  "__init__: 0.001 → 0.00102": a guard against dividing by zero
  "fillings: 10 → 11": the first guess
  "fillings: 4 → 5": a filling's fifth decimal, in per cent
  "fillings: 2 → 3": when a step gives way to a search along it
  "fillings: 1000.0 → 1020.0": the bracket of that search
  "fillings: 24 → 25": its number of halvings
  "fillings: 2 → 3 (2)": where it divides its bracket
rs2018/dock_criteria.py:
  "AFLOAT: 0.001 → 0.00102": what the rounding of a draught may leave on the blocks
  "deck_outline: 0.0001 → 0.000102": how far under the deck her lines are cut
  "deck_outline: 6 → 7": the rounding at which two points are one
  "block_load: 6 → 7": the rounding of a share
  "criteria: condition.gm > NEUTRAL → >=": at a computed GM of exactly a nanometre
rs2018/dock_report.py:
  "TRACE: 20 → 21": the step of a drawing's curve
rs2018/dock_ships.py:
  "WATERLINES: 0.03 → 0.0306": the mesh of an estimated hull, which is then scaled to her mass
  "WATERLINES: 0.12 → 0.1224": the same mesh
  "WATERLINES: 0.3 → 0.306": the same mesh
  "WATERLINES: 0.6 → 0.612": the same mesh
  "NARROWEST: 0.01 → 0.0102": the width that keeps that mesh from closing to a line
  "hull_of: 9 → 10": the rounding that makes a box's exponent zero
  "hull_of: 2 → 3": her breadths are then scaled to her mass
rs2018/dock_stages.py:
  "NEAR: 0.05 → 0.051": it only follows more peaks
  "worst: max → min": it only follows more peaks
  "worst: max → min (3)": it only follows more peaks
  "first: 0.0001 → 0.000102": the tolerance of rounding up to a centimetre
  "first: min → max (2)": the step by which a bracket is sought
  "first: 4 → 5": the growth of that step
  "first: 50 → 51": the longest of those steps
  "draughts: 0.005 → 0.0051": it rounds to the same centimetre
  "draughts: 0.005 → 0.0051 (2)": it rounds to the same centimetre
  "draughts: 0.015 → 0.0153": it rounds to the same centimetre
