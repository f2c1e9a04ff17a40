# A floating dock of 4000 t. The dock, her ships and all their data are fictitious: no such dock was
# built, inclined or approved. vessels/coaster explains the keys that every ship has, and
# docs/ships/dock.md those of a dock.

format: 1
rules: rs-2024

document:
  id: "FD40.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Общее расположение FD40.360060.002, en: General arrangement FD40.360060.002}
    - {ru: Протокол кренования FD40.360062.003, en: Inclining test report FD40.360062.003}
  paragraphs:
    - after: general.purpose
      text:
        ru: Док и все данные о нем вымышлены. Документ служит примером и никем не одобрен.
        en: The dock and all her data are fictitious. This is an example, and nobody has approved it.

ship:
  name: {ru: ПД-40, en: PD-40}
  type: floating-dock
  area: R3-RSN              # no criterion of a dock depends on it
  contract_date: 2025-03-17
  purpose: {ru: Докование судов массой до 4000 т, en: Docking of ships of up to 4000 t}
  builder: {ru: Вымышленная верфь, en: Fictitious Shipyard}
  hull_number: "000"
  keel_laid: 2025-10-06
  completed: 2026-11-27
  class_notation: {ru: Floating dock (условно), en: Floating dock (notional)}
  society: {ru: Нет (вымышленное судно), en: None (fictitious ship)}
  register_number: "000000"
  flag: {ru: Вымышленное государство, en: Fictitious State}
  port: {ru: Вымышленный порт, en: Fictitious Port}

# The depth is the pontoon's, and the summer draught is the working one.
dimensions: {lpp: 96.0, breadth: 28.0, depth: 3.2, summer_draught: 2.8, keel_thickness: 0.01}
frames: {spacing: 0.8}
draught_marks: {aft: 4.0, midship: 48.0, fore: 92.0}
subdivision: not-required

hull: {box: [0, 96, -14, 14, 0, 3.2], bilge: sharp}
buoyant:
  - {id: wall-p, name: {ru: Башня ЛБ, en: Port wall}, box: [0, 96, -14, -11.2, 3.2, 12.0]}
  - {id: wall-s, name: {ru: Башня ПрБ, en: Starboard wall}, box: [0, 96, 11.2, 14, 3.2, 12.0]}

windage:
  - {id: control, name: {ru: Пост управления, en: Control house},
     outline: [[84, 12], [92, 12], [92, 15], [84, 15]]}
  - {id: cranes, name: {ru: Краны, en: Cranes}, surface: lattice,
     outline: [[45, 12], [51, 12], [50, 22], [66, 27], [66, 28], [46, 25]]}

openings:
  - {id: V1, name: {ru: Вентиляция башни, en: Wall vent}, at: [48, 13, 12.8], mirrored: true}
  - {id: H1, name: {ru: Люк на топ-палубе, en: Top deck hatch}, at: [80, 12, 12.4], mirrored: true,
     closure: weathertight}

# A side tank runs up into the wall, as far as the safety deck.
tanks:
  - {id: B1P, name: {ru: Балластный отсек 1 ЛБ, en: Ballast tank 1 P},
     content: ballast, density: 1.025, permeability: 0.97,
     shapes: [{box: [0, 32, -14, -7, 0, 3.2]}, {box: [0, 32, -14, -11.2, 3.2, 8.6]}]}
  - {id: B1S, name: {ru: Балластный отсек 1 ПрБ, en: Ballast tank 1 S}, mirror_of: B1P}
  - {id: C1P, name: {ru: Средний отсек 1 ЛБ, en: Centre tank 1 P},
     content: ballast, density: 1.025, permeability: 0.97, box: [0, 32, -7, 0, 0, 3.2]}
  - {id: C1S, name: {ru: Средний отсек 1 ПрБ, en: Centre tank 1 S}, mirror_of: C1P}
  - {id: B2P, name: {ru: Балластный отсек 2 ЛБ, en: Ballast tank 2 P},
     content: ballast, density: 1.025, permeability: 0.97,
     shapes: [{box: [32, 64, -14, -7, 0, 3.2]}, {box: [32, 64, -14, -11.2, 3.2, 8.6]}]}
  - {id: B2S, name: {ru: Балластный отсек 2 ПрБ, en: Ballast tank 2 S}, mirror_of: B2P}
  - {id: C2P, name: {ru: Средний отсек 2 ЛБ, en: Centre tank 2 P},
     content: ballast, density: 1.025, permeability: 0.97, box: [32, 64, -7, 0, 0, 3.2]}
  - {id: C2S, name: {ru: Средний отсек 2 ПрБ, en: Centre tank 2 S}, mirror_of: C2P}
  - {id: B3P, name: {ru: Балластный отсек 3 ЛБ, en: Ballast tank 3 P},
     content: ballast, density: 1.025, permeability: 0.97,
     shapes: [{box: [64, 96, -14, -7, 0, 3.2]}, {box: [64, 96, -14, -11.2, 3.2, 8.6]}]}
  - {id: B3S, name: {ru: Балластный отсек 3 ПрБ, en: Ballast tank 3 S}, mirror_of: B3P}
  - {id: C3P, name: {ru: Средний отсек 3 ЛБ, en: Centre tank 3 P},
     content: ballast, density: 1.025, permeability: 0.97, box: [64, 96, -7, 0, 0, 3.2]}
  - {id: C3S, name: {ru: Средний отсек 3 ПрБ, en: Centre tank 3 S}, mirror_of: C3P}

rooms:
  - {name: {ru: Электростанция, en: Switchboard room}, box: [32, 64, -14, -11.2, 8.6, 12]}
  - {name: {ru: Приводы насосов, en: Pump motor room}, box: [32, 64, 11.2, 14, 8.6, 12]}

lightship:
  report:
    number: "FD40.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-11-12
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  inclining:
    draughts: {aft: 1.06, fore: 1.06}
    water_density: 1.025
    pendulums: {P1: 6.0, P2: 6.0, P3: 6.0}
    shifts:
      - {mass: 150, distance: 19, deflections: {P1: 0.1012, P2: 0.1011, P3: 0.1013}}
      - {mass: 150, distance: 19, deflections: {P1: 0.1010, P2: 0.1009, P3: 0.1011}}
      - {mass: 150, distance: -19, deflections: {P1: -0.1011, P2: -0.1010, P3: -0.1012}}
      - {mass: 150, distance: -19, deflections: {P1: -0.1012, P2: -0.1011, P3: -0.1013}}
      - {mass: 150, distance: -19, deflections: {P1: -0.1010, P2: -0.1009, P3: -0.1011}}
      - {mass: 150, distance: -19, deflections: {P1: -0.1011, P2: -0.1010, P3: -0.1012}}
      - {mass: 150, distance: 19, deflections: {P1: 0.1012, P2: 0.1011, P3: 0.1013}}
      - {mass: 150, distance: 19, deflections: {P1: 0.1010, P2: 0.1009, P3: 0.1011}}
    surplus:
      - {name: {ru: Крен-балласт, en: Inclining weights}, kind: inclining,
         mass: 600, lcg: 48, vcg: 4.0}

constants:
  - {id: crew, name: {ru: Команда и снабжение, en: Crew and stores}, mass: 20, lcg: 48.0, vcg: 10.0}

dock:
  lifting_capacity: 4000
  keel_blocks: 1.3          # above the pontoon deck
  deepest_draught: 10.0
  residual_ballast: 0.25    # what the pumps leave
  wind_regions: [4]         # with no region, 1700 Pa
  cranes:
    - {id: K1, name: {ru: Кран ЛБ, en: Port crane}, mass: 60, x: 48, travel: [8, 80], load: 5,
       outreach: 16, heel_stowed: 3.0, heel_working: 1.5, trim_working: 1.0}
    - {id: K2, name: {ru: Кран ПрБ, en: Starboard crane}, mass: 60, x: 48, travel: [8, 88], load: 5,
       outreach: 16, heel_stowed: 3.0, heel_working: 1.5, trim_working: 1.0}
  # The heaviest ship, and the one with the most windage. x is along the dock, z above her own keel.
  ships:
    - id: trawler
      name: {ru: Траулер, en: Trawler}
      mass: 4000
      lcg: 47.0
      vcg: 6.6
      length: 88
      breadth: 15.2
      draught: 4.8
      waterplane_coefficient: 0.78
      outline: [[4, 0], [89, 0], [95, 11.5], [74, 11], [74, 17], [56, 17], [56, 9.5], [1, 9.5]]
    - id: ferry
      name: {ru: Паром, en: Ferry}
      mass: 2800
      lcg: 48.0
      vcg: 7.8
      length: 84
      breadth: 16.0
      draught: 3.6
      waterplane_coefficient: 0.76
      outline: [[6, 0], [88, 0], [94, 10], [82, 10], [78, 20], [22, 20], [18, 14], [4, 14]]

operating_limits:
  trim: [-0.3, 0.3]
  strength: {ru: Инструкция по докованию FD40.360062.005, en: Docking manual FD40.360062.005}
