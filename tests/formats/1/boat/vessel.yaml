# An open round-bilge sailing dinghy with a centreboard, which is also rowed. The boat and all her
# data are fictitious: no such boat was built, tested or certified.
#
# x runs forward from the transom, y to starboard and z up from the keel, in metres.

format: 1
rules: iso-12217-3

document:
  id: "SD47.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Теоретический чертёж SD47.360061.001 (вымышленный), en: Lines plan SD47.360061.001 (fictitious)}
    - {ru: Чертёж парусности SD47.360061.002 (вымышленный), en: Sail plan SD47.360061.002 (fictitious)}

hull: {offsets: hull.csv}       # to her sheer: she floods over its edge

openings:
  - {name: {ru: Швертовый колодец, en: Centreboard case}, kind: centreboard, at: [2.9, 0, 0.44], area: 22000}

boat:
  name: {ru: Чирок 470 (вымышленный швертбот), en: Chirok 470 (fictitious dinghy)}
  builder: {ru: Вымышленная верфь, en: Fictitious Boatyard}
  length: 4.7
  beam: 1.9
  decking: open
  oars: true                    # so section 6 applies to her as well as section 7
  crew: 3
  seats: 4
  mass_unit: kg

  empty: {mass: 315, lcg: 2.20, vcg: 0.46}      # with her mast stepped and her board raised
  equipment:
    - {name: {ru: "Паруса, вёсла, якорь", en: "Sails, oars and anchor"}, mass: 22, lcg: 2.5, vcg: 0.55}
    - {name: {ru: Спасательное снабжение, en: Safety equipment}, mass: 15, lcg: 3.4, vcg: 0.30}
  load:
    - {name: {ru: Личные вещи, en: Personal effects}, kind: effects, mass: 30, lcg: 3.0, vcg: 0.25}

  sail_area: 11.6
  sails:
    area: 11.0
    centre: 3.05
    reefed: {area: 7.6, centre: 2.60}
  helm: [1.1, 0.30]
  crew_areas:
    - {name: {ru: Бортовая банка, en: Side bench}, rectangle: [0.60, 2.70, 0.40, 0.72], mirrored: true,
       level: 0.38, seats: 2}
    - {name: {ru: Пайол, en: Sole}, rectangle: [0.60, 2.70, -0.40, 0.40], level: 0.12}
  no_access:
    - {ru: Нос впереди мачты, en: Forward of the mast}
  windage:
    - {name: {ru: Мачта, en: Mast}, outline: [[3.20, 0.66], [3.28, 0.66], [3.26, 6.60], [3.21, 6.60]]}
    - {name: {ru: Гик с убранным гротом, en: Boom and furled mainsail},
       outline: [[0.60, 1.25], [3.20, 1.25], [3.20, 1.41], [0.60, 1.37]]}
  appendages:
    - {name: {ru: Шверт, en: Centreboard}, outline: [[2.25, 0.02], [2.75, 0.02], [2.55, -0.90], [2.25, -0.90]]}
    - {name: {ru: Руль, en: Rudder}, outline: [[-0.28, 0.45], [0, 0.45], [0, -0.55], [-0.24, -0.55]]}

  flotation:
    elements:
      - {name: {ru: Пенопласт под банками, en: Foam under the benches}, kind: foam, volume: 0.30, absorption: 3}
      - {name: {ru: Пенопласт в носу, en: Foam in the bow}, kind: foam, volume: 0.18, absorption: 3}

  tests:                        # fictitious results
    metal: steel
    gunwale_load: {weight: 85, swamps: false}
    swamped_stability: {weight: 21, heel: 18}
    one_person: {weight: 87, can_be_bailed: true}
    swamped_load: {weight: 122, afloat: true, gunwale_dry: 1.0}

  declared:
    closures: none-fitted
    hatches: none-fitted
    seacocks: none-fitted
    drainage: true
    bilge_pumping: true
    water_detection: sight
    handholds: true
    flotation_elements: true
