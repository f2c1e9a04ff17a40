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
rs2018/pontoon_timber.py:
  "lot: 6 → 7": the decimals at which the noise in a TCG is dropped
rs2018/river_sea.py:
  "least_kg: higher.kg - lower.kg <= TOLERANCE → <": the width at which the search stops halving
rs2018/river_sea_acceleration.py:
  "acceleration_check: ratio > LOWER_WAVES → >=": a computed ratio, tested at 0.749 and 0.751
rs2018/supply_pipes.py:
  "ROUNDS, SETTLED: 200 → 204": the most steps of an iteration
  "settled_share: abs(share - before) < SETTLED → <=": the tolerance of that iteration
rs2018/tanker_cargo.py:
  "lot: 6 → 7": the rounding at which two groups are as far from the middle
  "lot: 1.0 → 1.02": a cap that is not reached, since a part cargo is three quarters of the full one
  "lot: 12 → 13": the decimals at which the noise in a filling is dropped
rs2018/tanker_cases.py:
  "with_stated_cargo: abs(cargo.capacity / cargo.stated - 1) > SAME_CARGO → >=": a computed ratio
rs2018/tanker_criteria.py:
  "pool: 1.0 → 1.02 (2)": a space that is filled beyond its top is full
rs2018/tanker_faults.py:
  "_coamings: 1.0 → 1.02": any density shows whether a coaming holds anything
rs2018/tanker_order.py:
  "KEPT: 40 → 41": how many part-made orders the search keeps
  "rank: 3 → 4": the decimals to which two orders are equally within her limits
  "rank: 2 → 3": the decimals to which two orders have the same GM
  "__init__: 20 → 21": the spacing of the rows that the estimate interpolates
  "__init__: 25 → 26": one more such row, a quarter beyond her load line
rs2018/tanker_report.py:
  "full_tanks: 1.0 → 1.02": any filling from 98 % up is a full tank
rs2018/tanker_slack.py:
  "SAMPLES: 41 → 42": the samples in a band, besides its ends and its corners
  "slack_tanks: 0.3 → 0.306": how narrow the first band may be; each band's moment holds for its own ends
  "slack_tanks: 0.3 → 0.306 (2)": the same of the last band
  "slack_tanks: 3 → 4": the same of a band beside her lightest displacement at sea
  "__init__: 1.0 → 1.02": any filling from 98 % up is a full tank
  "_round_step: 0.001 → 0.00102": keeps a logarithm finite where there is no range to divide
rs2018/tanker_worst_case.py:
  "formed: per_cent >= FULL → >": a computed filling
  "worst_filling: 41 → 42": the first grid of a search
  "worst_filling: 40 → 41": the reach of its second grid
  "worst_filling: 5 → 6": the rounds of that search
  "worst_filling: 13 → 14": the points in a round
  "worst_filling: 6 → 7": how fast it closes in
  "worst_filling: 100.0 → 102.0": only rounding takes a tank beyond full
  "least_km: 4 → 5": the rounds of a search
  "least_km: 21 → 22": the points in a round
rs2018/timber_faults.py:
  "_ends: 2 → 3": the decimals of her ends in a message, within the 5 cm that a stack may overhang
  "_ends: 2 → 3 (2)": the same
rs2018/timber_ice.py:
  "FULL_BREADTH: 0.001 → 0.00102": the millimetre within which a section has her full breadth
  "flare_length: 0.0001 → 0.000102": the thickness of the slice that stands for a waterline
rs2018/timber_report.py:
  "DRAWN: 0.01 → 0.0102": the tolerance of a drawn outline
  "report: 6 → 7": the decimals at which the noise in a percentage is dropped
  "_levels: 0.1 → 0.102": how near the foot of the stow a row of its table may be
  "_levels: 0.1 → 0.102 (2)": how near its top
  "_levels: 6 → 7": the decimals at which two heights are one row
rs2018/timber_soaking.py:
  "in_per_cent: 6 → 7": the decimals at which the noise in a percentage is dropped
rs2018/timber_stow.py:
  "FAR: 1000.0 → 1020.0": any distance beyond the ship
  "solid_of: 2 → 3 (2)": any multiple of that distance
  "top_of: 1.0 → 1.02": only rounding takes the stow beyond full
  "items: 6 → 7": the decimals at which the noise in a TCG is dropped
  "lot: 6 → 7": the same
  "_in_holds: 9 → 10": the decimals at which the noise in a filling is dropped
  "_in_holds: 1.0 → 1.02": only rounding takes a hold beyond full
rs2024/dredger.py:
  "services: 2 → 3": any zone but 1 has the wind of her area, and this one's number is not printed
  "spoils: 0.01 → 0.0102": how far above the heaviest liquid the lightest solid is tried
rs2018/iced_cases.py:
  "ALIKE: 0.001 → 0.00102": the rounding within which two loads are the same
  "_weigh_alike: math.dist((one.mass, *one.centre), (other.mass, *other.centre)) < ALIKE → <=": the same rounding
