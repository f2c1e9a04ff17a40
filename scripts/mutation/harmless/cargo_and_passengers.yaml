rs2018/berth.py:
  "_table: 0.02 → 0.0204": how near a trimmed row must be to a level one; they have the same draught
rs2018/berth_heel.py:
  "_reached: 40 → 41": the most steps of a search
  "_reached: abs((left := clearance(heel))) < SETTLED → <=": the tolerance of that search
  "_reached: left > 0 → <=": the line is all but straight, so the search settles whichever end it keeps
  "angles: edge <= GREATEST → <": a computed angle, and at 10° the limit is 10° either way
rs2018/containers_faults.py:
  "_inclining: max(first, second) > FIT → >=": the computed centre of a tank
rs2018/containers_heel.py:
  "permissible_heel: by_deck < GREATEST_HEEL → <=": a short cut; the coaming cannot allow more than 16°
rs2018/containers_lots.py:
  "_line: 9 → 10": the decimals at which the noise in a TCG is dropped
rs2018/containers_report.py:
  "turning: 1.0 → 1.02": any speed ranks the books' levers alike
rs2018/containers_stowage.py:
  "PLACES: 6 → 7": the decimals at which the noise in a coordinate is dropped
rs2018/dredger.py:
  "spoils: 0.01 → 0.0102": how far above the heaviest liquid the lightest solid is tried
rs2018/dredger_criteria.py:
  "_angles_unbroken: 2 → 3 (2)": a multiple of the rounding of the arithmetic
  "_angles_unbroken: 2 → 3 (3)": a multiple of the rounding of the arithmetic
rs2018/dredger_hopper.py:
  "FILM: 0.0001 → 0.000102": the share of the hopper below which a layer is taken as none
  "LEVEL: 0.001 → 0.00102": the millimetre within which a coaming is level
  "__init__: 256 → 261": the size of a cache
  "__init__: 256 → 261 (2)": the size of a cache
  "__init__: 256 → 261 (3)": the size of a cache
  "__init__: 2 → 3": the size of a cache
  "__init__: 64 → 65": the size of a cache
  "__init__: 128 → 131": the size of a cache
  "_water: 2 → 3": where the search for her waterline starts
rs2018/dredger_services.py:
  "THIN: 0.001 → 0.00102": a breadth that stands for none, so that an outline gathers no ice on top
rs2018/dry_cargo_loads.py:
  "lot: masses.get(hold.key, 0.0) > TRACE → >=": a computed mass against the noise of the arithmetic
  "_item: 1.0 → 1.02": only rounding takes a hold beyond full
  "grain_in_holds: 6 → 7": the decimals to which two holds are equally near the middle
rs2018/passenger.py:
  "crowded: 6 → 7": the decimals of a cache's key
