# An unmanned deck-cargo pontoon with raked ends. The pontoon and all her data are fictitious: no such
# vessel was built, inclined or approved. vessels/coaster explains the keys that every ship has, and
# docs/ships/pontoon.md those of a pontoon.

format: 1
rules: rs-2018

document:
  id: "PN60.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Теоретический чертёж PN60.360061.001, en: Lines plan PN60.360061.001}
    - {ru: Протокол кренования PN60.360062.003, en: Inclining test report PN60.360062.003}
  paragraphs:
    - after: general.purpose
      text:
        ru: Судно и все данные о нем вымышлены. Документ служит примером и никем не одобрен.
        en: The ship and all her data are fictitious. This is an example, and nobody has approved it.

ship:
  name: {ru: Понтон-60, en: Ponton-60}
  type: pontoon
  area: R1
  icing: full
  purpose:
    ru: Перевозка на палубе крупногабаритных грузов, леса и труб на буксире
    en: Carriage of large units, timber and pipes on deck, under tow
  class_notation: {ru: R1 Pontoon (условно), en: R1 Pontoon (notional)}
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

# The 2018 edition takes her as a pontoon only with B/D of 3 or more, and a block coefficient of 0.9.
dimensions: {lpp: 60.0, breadth: 18.0, depth: 4.0, summer_draught: 2.8, keel_thickness: 0.012}
frames: {spacing: 0.6}
draught_marks: {aft: 6.0, midship: 30.0, fore: 51.6}
load_line: {deck_line: 4.012, tropical: 2.858, winter: 2.742, winter_north_atlantic: 2.692,
            fresh: 2.864, tropical_fresh: 2.922}
subdivision: not-required

hull: {offsets: hull.csv, fair: false, x_positive: forward, shell_factor: 1.005, bilge: sharp}

windage:
  - {id: breakwater, name: {ru: Волноотбойник, en: Breakwater},
     outline: [[55.2, 4.0], [58.8, 4.0], [58.8, 5.5], [55.2, 5.5]]}

openings:
  - {id: M1, name: {ru: Горловина кормового отсека, en: Manhole of the after void},
     at: [9.0, 7.5, 4.0], mirrored: true, closure: watertight}
  - {id: M2, name: {ru: Горловина носового отсека, en: Manhole of the forward void},
     at: [48.0, 7.5, 4.0], mirrored: true, closure: watertight}

# She has no stores, so each of her loads makes one case.
tanks:
  - {id: AP, name: {ru: Кормовая цистерна ЛБ, en: After tank P}, box: [0, 6.0, -9, -3, 0, 4.0],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: AS, name: {ru: Кормовая цистерна ПрБ, en: After tank S}, mirror_of: AP}
  - {id: MP, name: {ru: Средняя цистерна ЛБ, en: Midship tank P}, box: [24.0, 36.0, -9, -6, 0, 4.0],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: MS, name: {ru: Средняя цистерна ПрБ, en: Midship tank S}, mirror_of: MP}
  - {id: FP, name: {ru: Носовая цистерна ЛБ, en: Forward tank P}, box: [54.0, 60.0, -9, -3, 0, 4.0],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: FS, name: {ru: Носовая цистерна ПрБ, en: Forward tank S}, mirror_of: FP}

rooms:
  - {name: {ru: Кормовой сухой отсек, en: After void}, box: [6.0, 24.0, -9, 9, 0, 4.0]}
  - {name: {ru: Носовой сухой отсек, en: Forward void}, box: [36.0, 54.0, -9, 9, 0, 4.0]}

lightship:
  report:
    number: "PN60.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-11-12
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  inclining:
    draughts: {aft: 0.70, fore: 0.64}
    water_density: 1.025
    pendulums: {P1: 4.0, P2: 4.0, P3: 4.0}
    shifts:
      - {mass: 25, distance: 15.0, deflections: {P1: 0.0621, P2: 0.0622, P3: 0.0620}}
      - {mass: 25, distance: 15.0, deflections: {P1: 0.0619, P2: 0.0620, P3: 0.0618}}
      - {mass: 25, distance: -15.0, deflections: {P1: -0.0619, P2: -0.0620, P3: -0.0618}}
      - {mass: 25, distance: -15.0, deflections: {P1: -0.0621, P2: -0.0622, P3: -0.0620}}
      - {mass: 25, distance: -15.0, deflections: {P1: -0.0620, P2: -0.0621, P3: -0.0619}}
      - {mass: 25, distance: -15.0, deflections: {P1: -0.0619, P2: -0.0620, P3: -0.0618}}
      - {mass: 25, distance: 15.0, deflections: {P1: 0.0621, P2: 0.0622, P3: 0.0620}}
      - {mass: 25, distance: 15.0, deflections: {P1: 0.0620, P2: 0.0621, P3: 0.0619}}
    surplus:
      - {name: {ru: Крен-балласт, en: Inclining weights}, kind: inclining,
         mass: 100, lcg: 29.4, vcg: 4.5}

# Her full cargo. Its outline is the largest windage that her tables allow for.
deck_cargo:
  - {id: modules, name: {ru: Технологические модули, en: Process modules},
     mass: 2300, lcg: 29.0, vcg: 7.4, breadth: 16.0,
     outline: [[7.2, 4.0], [51.6, 4.0], [51.6, 12.0], [7.2, 12.0]]}

# In place of that cargo: timber, which is always checked soaked. With `buoyant: true` the whole stow
# would count in her levers, in a regime of its own.
pontoon:
  timber:
    stow:
      - {id: logs, name: {ru: Круглый лес, en: Round timber}, extent: [5.4, 51.6], top: 9.0, breadth: 17.0}

# Or pipes. The program adds their water by her freeboard, and their ice.
supply:
  pipes:
    - id: piles
      name: {ru: Трубы 530 мм, en: "Pipes, 530 mm"}
      box: [16.2, 40.2, -8.0, 8.0, 4.0, 6.0]
      mass: 515
      sizes: [{diameter: 0.530, wall: 0.014, count: 120}]

operating_limits:
  trim: [-0.5, 0.0]
  least_draught_fore: 0.45
  least_draught_aft: 0.5
  greatest_draught_fore: 2.95
  deck_cargo_top: 12.0
  deck_load: 7.0
  ballasting_wave_height: 0.5
  strength: {ru: Инструкция по загрузке PN60.360062.005, en: Loading manual PN60.360062.005}
