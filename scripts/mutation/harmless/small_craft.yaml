iso12217/crew_areas.py:
  "FOCI, PULLS: 7 → 8": how many placings the search tries
  "FOCI, PULLS: 0.02 → 0.0204": how the search spreads its placings along her
  "FOCI, PULLS: 0.5 → 0.51": how the search spreads its placings along her
  "FOCI, PULLS: 1.5 → 1.53": how the search spreads its placings along her
  "HEIGHT_COUNTS: 20.0 → 20.4": how the search ranks a high place against an outboard one
  "_find_candidates: 1000.0 → 1020.0": the end of a line that reaches beyond her
  "_find_candidates: 1000.0 → 1020.0 (2)": the end of a line that reaches beyond her
  "_find_candidates: outer - inner < NARROW → <=": the middle of 0.4 m is also 0.2 m from its edge
iso12217/floating.py:
  "LONGEST_STEP: 4.0 → 4.08": the step of the search for her heel
  "first_above: excess[0] > BALANCED → >=": a computed float against a tolerance
  "up_to: limit > HEELS → >=": the value at the limit is then listed twice
  "symmetric: 4 → 5": the decimals to which a point matches its mirror image
  "symmetric: 4 → 5 (2)": the decimals to which a point matches its mirror image
  "symmetric: 4 → 5 (3)": the decimals to which a point matches its mirror image
  "_recesses: 1.0 → 1.02": how far the cut of a recess reaches above her
  "_curves: 1.0 → 1.02": any negative freeboard marks where she has foundered
  "settle: 80 → 82": the most iterations
  "settle: response.lever > BALANCED → >=": a computed float against a tolerance
  "settle: 1.0 → 1.02": it scales the search's variable, and not the heel that is found
  "settle: 1.0 → 1.02 (2)": it scales the search's variable, and not the heel that is found
  "settle: np.abs(lever) <= BALANCED → <": a computed float against a tolerance
  "settle: 0.001 → 0.00102": the width at which the search stops halving
  "settle: 2 → 3": where the search starts again when a step leaves its bracket
  "from_side: 1000.0 → 1020.0": the end of a line that reaches beyond her
  "from_side: 1000.0 → 1020.0 (2)": the end of a line that reaches beyond her
  "_float: 2 → 3": a stand-in volume for rows that are then discarded
  "_float: 1.0 → 1.02": the first guess of her waterline
iso12217/flotation.py:
  "opened: 9 → 10": the rounding at which two air tanks are of one size
iso12217/hull.py:
  "DRAWN_WITHIN: 0.002 → 0.00204": how finely her outlines are drawn
  "light_windage_height: 1.0 → 1.02": a factor on the one area does not move its centre
  "_recess_size: 3 → 4 (2)": a fourth third would lie forward of her bow
  "_find_exposure: 1000.0 → 1020.0": the end of a line that reaches beyond her
  "_find_exposure: 1000.0 → 1020.0 (2)": the end of a line that reaches beyond her
iso12217/inlets.py:
  "_edge_of_top: 0.001 → 0.00102": the tolerance within which two faces are one
iso12217/recesses.py:
  "SAMPLES: 500 → 510": how finely the coaming is sampled
  "retained_volume: 0.5 → 0.51": where in its five-hundredth of the coaming each sample lies
rs2018/small_faults.py:
  "length: SHORTEST * size.lpp >= SMALL → >": no lpp that can be typed gives just 24 m
