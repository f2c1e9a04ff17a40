# A hotel of three tiers on a steel hull, moored for good. The ship and all her data are fictitious:
# no such ship was built, inclined or approved. vessels/coaster explains the keys that every ship
# has, and docs/ships/berth.md those of a berth-connected ship.

format: 1
rules: rs-2024

document:
  id: "FH54.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Теоретический чертёж FH54.360061.001, en: Lines plan FH54.360061.001}
    - {ru: Протокол кренования FH54.360062.003, en: Inclining test report FH54.360062.003}
  paragraphs:
    - after: general.purpose
      text:
        ru: Судно и все данные о нем вымышлены. Документ служит примером и никем не одобрен.
        en: The ship and all her data are fictitious. This is an example, and nobody has approved it.

ship:
  name: {ru: Тихая гавань, en: Tikhaya Gavan}
  type: berth-connected
  area: R3  # only printed: her wind goes by `regions`
  purpose: {ru: Плавучая гостиница, en: Floating hotel}
  class_notation: {ru: Berth-connected ship (условно), en: Berth-connected ship (notional)}
  contract_date: 2025-03-17
  imo: "0000000"
  builder: {ru: Вымышленная верфь, en: Fictitious Shipyard}
  hull_number: "000"
  keel_laid: 2025-10-06
  completed: 2026-11-27
  society: {ru: Нет (вымышленное судно), en: None (fictitious ship)}
  register_number: "000000"
  flag: {ru: Вымышленное государство, en: Fictitious State}
  port: {ru: Вымышленный порт, en: Fictitious Port}

dimensions: {lpp: 54.0, breadth: 15.0, depth: 3.0, summer_draught: 1.6, keel_thickness: 0.010}
frames: {spacing: 0.6}
draught_marks: {aft: 3.0, midship: 27.0, fore: 51.0}
load_line: {deck_line: 3.01, fresh: 1.638}
subdivision: not-required

hull: {offsets: hull.csv, fair: false, shell_factor: 1.005}

# The house has windows and light doors, so it gives windage and no buoyancy.
windage:
  - {id: house, name: {ru: Жилой блок, en: Accommodation block}, breadth: 13.0,
     outline: [[3.0, 3.0], [51.0, 3.0], [51.0, 8.8], [3.0, 8.8]]}
  - {id: restaurant, name: {ru: Ресторан, en: Restaurant}, breadth: 11.0,
     outline: [[12.0, 8.8], [42.0, 8.8], [42.0, 12.2], [12.0, 12.2]]}

openings:
  - {id: D1, name: {ru: Вход в вестибюль, en: Lobby entrance}, at: [27.0, 6.5, 3.3], mirrored: true}
  - {id: H1, name: {ru: Люк насосного отделения, en: Pump room hatch},
     at: [1.8, 4.0, 3.45], closure: weathertight}

tanks:
  - {id: FWP, name: {ru: Цистерна пресной воды ЛБ, en: Fresh water tank P}, box: [27.6, 33.6, -4.5, -1.5, 0, 2.4],
     content: fresh-water, density: 1.0, permeability: 0.98}
  - {id: FWS, name: {ru: Цистерна пресной воды ПрБ, en: Fresh water tank S}, mirror_of: FWP}
  - {id: SW, name: {ru: Цистерна сточных вод, en: Sewage tank}, box: [22.8, 31.2, -1.5, 1.5, 0, 2.4],
     content: sewage, density: 1.0, permeability: 0.98}
  - {id: DO, name: {ru: Цистерна дизельного топлива, en: Diesel oil tank}, box: [9.0, 12.0, -1.5, 1.5, 0, 1.8],
     content: diesel, density: 0.86, permeability: 0.98, full: 98}
  - {id: APT, name: {ru: Ахтерпик, en: After peak}, box: [0, 3.0, -2.0, 2.0, 0, 3.0],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: FPT, name: {ru: Форпик, en: Fore peak}, box: [51.0, 54.0, -2.0, 2.0, 0, 3.0],
     content: ballast, density: 1.025, permeability: 0.98}

rooms:
  - {name: {ru: Насосное отделение, en: Pump room}, box: [3.0, 9.0, -7.5, 7.5, 0, 3.0]}
  - {name: {ru: Каюты, en: Cabins}, box: [3.0, 51.0, -6.5, 6.5, 3.0, 8.8]}
  - {name: {ru: Ресторан, en: Restaurant}, box: [12.0, 42.0, -5.5, 5.5, 8.8, 12.2]}

lightship:
  report:
    number: "FH54.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-11-12
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  inclining:
    draughts: {aft: 1.37, fore: 1.33}
    water_density: 1.025
    pendulums: {P1: 4.0, P2: 4.0, P3: 4.0}
    shifts:
      - {mass: 15, distance: 13.0, deflections: {P1: 0.0706, P2: 0.0707, P3: 0.0705}}
      - {mass: 15, distance: 13.0, deflections: {P1: 0.0704, P2: 0.0705, P3: 0.0703}}
      - {mass: 15, distance: -13.0, deflections: {P1: -0.0704, P2: -0.0705, P3: -0.0703}}
      - {mass: 15, distance: -13.0, deflections: {P1: -0.0706, P2: -0.0707, P3: -0.0705}}
      - {mass: 15, distance: -13.0, deflections: {P1: -0.0705, P2: -0.0706, P3: -0.0704}}
      - {mass: 15, distance: -13.0, deflections: {P1: -0.0704, P2: -0.0705, P3: -0.0703}}
      - {mass: 15, distance: 13.0, deflections: {P1: 0.0706, P2: 0.0707, P3: 0.0705}}
      - {mass: 15, distance: 13.0, deflections: {P1: 0.0705, P2: 0.0706, P3: 0.0704}}
    surplus:
      - {name: {ru: Крен-балласт, en: Inclining weights}, kind: inclining,
         mass: 60, lcg: 27.0, vcg: 3.4}

constants:
  - {id: staff, name: {ru: Персонал и снабжение, en: Staff and stores}, mass: 14, lcg: 27.0, vcg: 4.5}
provisions:
  - {id: provisions, name: {ru: Провизия, en: Provisions}, mass: 6, lcg: 20.0, vcg: 3.8}

berth_connected:
  # Each deck has a case in which it is full. In another, all 300 are as high as they may go.
  persons: 300
  decks:
    - {id: main, name: {ru: Главная палуба, en: Main deck}, level: 3.0, capacity: 300, lcg: 27.0}
    - {id: upper, name: {ru: Верхняя палуба, en: Upper deck}, level: 5.9, capacity: 160, lcg: 27.0}
    - {id: restaurant, name: {ru: Палуба ресторана, en: Restaurant deck}, level: 8.8, capacity: 200, lcg: 27.0}
  # Its lower outer edge. The middle of the bilge is found from the hull.
  fender: [[0.6, 7.75, 2.6], [53.4, 7.75, 2.6]]
  # On the map of 4.3.3. Without this key she may lie anywhere, and the wind is 1700 Pa.
  regions: [4, 5]

operating_limits:
  trim: [-0.25, 0.0]
  strength: {ru: Инструкция по загрузке FH54.360062.005, en: Loading manual FH54.360062.005}
