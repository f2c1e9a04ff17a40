# An open hard-chine fishing boat with an outboard engine. The boat and all her data are fictitious:
# no such boat was built, tested or certified.
#
# x runs forward from the transom, y to starboard and z up from the keel, in metres.

format: 1
rules: iso-12217-3

document:
  id: "OB50.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Теоретический чертёж OB50.360061.001 (вымышленный), en: Lines plan OB50.360061.001 (fictitious)}

hull: {offsets: hull.csv}       # to her sheer: she floods over its edge

openings:
  - {name: {ru: Вырез транца, en: Transom cut-out}, kind: outboard, at: [0, 0.30, 0.56], mirrored: true}

boat:
  name: {ru: Пескарь 500 (вымышленная лодка), en: Peskar 500 (fictitious boat)}
  builder: {ru: Вымышленная верфь, en: Fictitious Boatyard}
  length: 5.0
  beam: 1.95
  decking: open
  category: C
  crew: 4
  seats: 6
  mass_unit: kg

  empty: {mass: 310, lcg: 2.15, vcg: 0.36}
  equipment:
    - {name: {ru: "Якорь, концы, вёсла", en: "Anchor, lines and oars"}, mass: 18, lcg: 3.6, vcg: 0.40}
    - {name: {ru: Спасательное снабжение, en: Safety equipment}, mass: 15, lcg: 3.0, vcg: 0.35}
  engine: {kind: outboard, power: 18.4, at: [-0.22, 0, 0.70], battery_at: [0.45, 0, 0.25]}
  load:
    - {name: {ru: Снасти и личные вещи, en: Tackle and personal effects}, kind: effects, mass: 40, lcg: 3.3, vcg: 0.35}
    - {name: {ru: Провизия, en: Provisions}, kind: provisions, mass: 10, lcg: 3.3, vcg: 0.35}
  liquids:
    - {name: {ru: Переносной топливный бак, en: Portable fuel tank}, kind: fuel, portable: true,
       mass: 18, lcg: 0.45, vcg: 0.25}

  crew_areas:
    - {name: {ru: Кормовая банка, en: After thwart}, rectangle: [0.70, 1.05, -0.72, 0.72], level: 0.46, seats: 2}
    - {name: {ru: Средняя банка, en: Middle thwart}, rectangle: [1.90, 2.25, -0.72, 0.72], level: 0.46, seats: 2}
    - {name: {ru: Носовая банка, en: Forward thwart}, rectangle: [3.10, 3.45, -0.60, 0.60], level: 0.48, seats: 2}
    - name: {ru: Пайол, en: Sole}
      outline: [[0.70, -0.72], [2.50, -0.72], [3.45, -0.55], [3.45, 0.55], [2.50, 0.72], [0.70, 0.72]]
      level: 0.18
  no_access:
    - {ru: Носовой рундук, en: Bow locker}
    - {ru: Планширь, en: Gunwale}
  windage:
    - {name: {ru: Подвесной мотор, en: Outboard engine}, outline: [[-0.55, 0.56], [0, 0.56], [0, 1.10], [-0.55, 1.10]]}
    - {name: {ru: Ходовой тент, en: Spray hood}, outline: [[1.2, 0.76], [3.9, 0.84], [3.1, 1.75], [1.2, 1.80]]}

  flotation:
    elements:
      - {name: {ru: Пенопласт вдоль бортов, en: Foam along the sides}, kind: foam, volume: 0.34, absorption: 3}
      - {name: {ru: Пенопласт в оконечностях, en: Foam in the ends}, kind: foam, volume: 0.22, absorption: 3}

  tests:                        # fictitious results
    metal: steel
    gunwale_load: {weight: 85, swamps: false}
    swamped_stability: {weight: 28, heel: 21}
    one_person: {weight: 87, can_be_bailed: true}
    swamped_load: {weight: 140, afloat: true, gunwale_dry: 0.9}

  declared:
    closures: none-fitted
    hatches: none-fitted
    seacocks: none-fitted
    drainage: true
    bilge_pumping: true
    water_detection: sight
    flotation_elements: true
