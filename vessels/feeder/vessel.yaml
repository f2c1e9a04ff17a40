# A gearless container feeder of 362 TEU. The ship and all her data are fictitious: no such ship was
# built, inclined or approved. The example coaster explains the keys that every ship has.
#
# Metres, tonnes, degrees. x forward from the aft perpendicular, y to starboard, z up from the
# baseline. A box is [x0, x1, y0, y1, z0, z1].

format: 1
rules: rs-2024

document:
  id: "CF112.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Теоретический чертёж CF112.360061.001, en: Lines plan CF112.360061.001}
    - {ru: Наставление по креплению грузов CF112.360064.001, en: Cargo securing manual CF112.360064.001}
  paragraphs:
    - after: general.purpose
      text:
        ru: Судно и все данные о нем вымышлены. Документ служит примером и никем не одобрен.
        en: The ship and all her data are fictitious. This is an example, and nobody has approved it.

ship:
  name: {ru: Фидер, en: Feeder}
  type: container
  area: unrestricted
  icing: full
  speed: 16                     # knots: the heel on turning is found at this speed
  contract_date: 2025-03-17
  imo: "0000000"
  purpose: {ru: Перевозка контейнеров в трюмах и на люковых крышках, en: Containers in the holds and on the hatch covers}
  builder: {ru: Вымышленная верфь, en: Fictitious Shipyard}
  hull_number: "000"
  keel_laid: 2025-10-06
  completed: 2026-11-27
  class_notation: {ru: Container ship (условно), en: Container ship (notional)}
  society: {ru: Нет (вымышленное судно), en: None (fictitious ship)}
  register_number: "000000"
  flag: {ru: Вымышленное государство, en: Fictitious State}
  port: {ru: Вымышленный порт, en: Fictitious Port}
  anti_rolling: {ru: "Два скуловых киля длиной 30 м и высотой 300 мм", en: "Two bilge keels, 30 m by 300 mm"}

dimensions: {lpp: 106, breadth: 19.8, depth: 9.6, summer_draught: 6.3, length: 106, subdivision_length: 114.5, keel_thickness: 0.014}
frames: {spacing: 0.7}
draught_marks: {aft: 5.6, midship: 53, fore: 103.6}
load_line: {deck_line: 9.612, tropical_fresh: 6.56, fresh: 6.43, tropical: 6.43, winter: 6.17}
subdivision: {limits: damage-limit.csv}

hull: {offsets: hull.csv, shell_factor: 1.005, keel_area: 18}
buoyant:
  - {id: forecastle, name: {ru: Бак, en: Forecastle}, kind: forecastle, offsets: forecastle.csv}
  - {id: poop, name: {ru: Ют, en: Poop}, kind: poop, box: [2.1, 18.9, -8.4, 8.4, 9.5, 12.2]}
  - {id: hatches, name: {ru: "Комингсы люков № 2 и 3 с крышками", en: "Coamings 2 and 3 with covers"},
     kind: hatch, box: [21.7, 74.2, -7.7, 7.7, 9.5, 11]}
  - {id: hatch-1, name: {ru: Комингс люка № 1 с крышками, en: Coaming 1 with covers},
     kind: hatch, box: [74.2, 94.5, -5.2, 5.2, 9.5, 11]}

windage:
  - {id: house, name: {ru: Рубка, en: Deckhouse}, breadth: 13,
     outline: [[8.4, 12.2], [18.9, 12.2], [18.9, 26.2], [11.2, 26.2], [11.2, 23.4], [8.4, 23.4]]}
  - {id: funnel, name: {ru: Дымовая труба, en: Funnel}, outline: [[3.5, 12.2], [8.4, 12.2], [8.4, 25.1], [4.9, 25.1]]}
  - {id: bulwark, name: {ru: Фальшборт бака, en: Forecastle bulwark},
     outline: [[95.2, 12.2], [111, 12.2], [112, 13.4], [96.6, 13.4]]}

openings:
  - {id: V1, name: {ru: Вентиляция машинного отделения, en: Engine room vent}, at: [6.3, 4.2, 15.2], mirrored: true}
  - {id: V2, name: {ru: Вентиляция трюмов, en: Hold vents}, at: [47.95, 6.5, 10.9], mirrored: true, closure: weathertight}
  - {id: D1, name: {ru: Дверь рубки, en: Deckhouse door}, at: [14, 6.5, 12.6], mirrored: true, closure: weathertight}

tanks:
  - {id: FPT, name: {ru: Форпик, en: Fore peak}, box: [95.2, 108, -9.9, 9.9, 0, 8], content: ballast, density: 1.025, permeability: 0.98}
  - {id: DB1, name: {ru: Днищевая цистерна № 1, en: Double bottom tank 1},
     box: [74.2, 94.5, -9.9, 9.9, 0, 1.4], content: ballast, density: 1.025, permeability: 0.98}
  - {id: DB2P, name: {ru: Днищевая цистерна № 2 ЛБ, en: Double bottom tank 2 P},
     box: [47.6, 74.2, -9.9, 0, 0, 1.4], content: ballast, density: 1.025, permeability: 0.98}
  - {id: DB2S, name: {ru: Днищевая цистерна № 2 ПрБ, en: Double bottom tank 2 S}, mirror_of: DB2P}
  - {id: DB3P, name: {ru: Днищевая цистерна № 3 ЛБ, en: Double bottom tank 3 P},
     box: [21.7, 47.6, -9.9, 0, 0, 1.4], content: ballast, density: 1.025, permeability: 0.98}
  - {id: DB3S, name: {ru: Днищевая цистерна № 3 ПрБ, en: Double bottom tank 3 S}, mirror_of: DB3P}
  - {id: APT, name: {ru: Ахтерпик, en: Aft peak},
     box: [-3.5, 5.6, -9.9, 9.9, 4.2, 7.6], content: ballast, density: 1.025, permeability: 0.98}
  - {id: WTP, name: {ru: Бортовая цистерна ЛБ, en: Wing tank P},
     box: [53.2, 65.8, -9.9, -7.7, 1.4, 9.6], content: ballast, density: 1.025, permeability: 0.98}
  - {id: WTS, name: {ru: Бортовая цистерна ПрБ, en: Wing tank S}, mirror_of: WTP}
  - {id: FOP, name: {ru: Цистерна топлива ЛБ, en: Fuel oil tank P},
     box: [37.1, 47.6, -9.9, -7.7, 1.4, 9.6], content: fuel, density: 0.95, permeability: 0.98, full: 98}
  - {id: FOS, name: {ru: Цистерна топлива ПрБ, en: Fuel oil tank S}, mirror_of: FOP}
  - {id: FW, name: {ru: Цистерна пресной воды, en: Fresh water tank},
     box: [-3.5, 5.6, -3, 3, 7.6, 9.6], content: fresh-water, density: 1.0, permeability: 0.98}

holds:
  - {id: H1, name: {ru: Трюм № 1, en: Hold 1}, box: [74.9, 94.5, -5.2, 5.2, 1.4, 10.4], bale: 1650, load: 10}
  - {id: H2, name: {ru: Трюм № 2, en: Hold 2}, box: [48.3, 74.2, -7.7, 7.7, 1.4, 10.4], bale: 3350, load: 10}
  - {id: H3, name: {ru: Трюм № 3, en: Hold 3}, box: [21.7, 47.6, -7.7, 7.7, 1.4, 10.4], bale: 3300, load: 10}

# The stowage plan. The cases of 3.10.2 are made from it, and there is a permissible KG for each
# number of tiers on deck: the regimes `plain`, and `containers-1` to `containers-3`.
containers:
  types:
    - {id: 1CC, name: {ru: 20-футовый, en: 20 ft}, length: 6.058, width: 2.438, height: 2.591, gross_mass: 24, tare: 2.3}
  bays:                         # the x of the centre of each
    [{id: "01", x: 91.1}, {id: "03", x: 84.4}, {id: "05", x: 78.25},
     {id: "07", x: 70.85}, {id: "09", x: 64.7}, {id: "11", x: 57.8}, {id: "13", x: 51.65},
     {id: "15", x: 44.25}, {id: "17", x: 38.1}, {id: "19", x: 31.2}, {id: "21", x: 25.05}]
  # A block has a stack in each of its rows (by y), in each of its bays. `base` is the underside of
  # the lowest container, and `stack_mass` the most that one stack may weigh.
  blocks:
    - {id: H1-fore, hold: H1, bays: ["01"], rows: [-1.25, 1.25], base: 1.4, tiers: 3, stack_mass: 72}
    - {id: H1, hold: H1, bays: ["03", "05"], rows: &four [-3.75, -1.25, 1.25, 3.75], base: 1.4, tiers: 3, stack_mass: 72}
    - {id: H2, hold: H2, bays: ["07", "09", "11", "13"], rows: &six [-6.25, -3.75, -1.25, 1.25, 3.75, 6.25],
       base: 1.4, tiers: 3, stack_mass: 72}
    - {id: H3, hold: H3, bays: ["15", "17"], rows: *six, base: 1.4, tiers: 3, stack_mass: 72}
    - {id: H3-aft, hold: H3, bays: ["19", "21"], rows: *four, base: 1.4, tiers: 3, stack_mass: 72}
    - {id: H3-steps, hold: H3, bays: ["19", "21"], rows: [-6.25, 6.25], base: 3.991, tiers: 2, stack_mass: 48}
    # With no `hold`, a block is on deck. Hatch 1 takes two tiers, for the view from the bridge.
    - {id: hatch-1, bays: ["01", "03", "05"], rows: *four, base: 11.05, tiers: 2, clearance: 0.03, stack_mass: 40}
    - {id: hatches, bays: ["07", "09", "11", "13", "15", "17", "19", "21"], rows: [-7.5, -5, -2.5, 0, 2.5, 5, 7.5],
       base: 11.05, tiers: 3, clearance: 0.03, stack_mass: 54}
  # Her deck stow stands on the hatch covers alone, so the permissible heel may go by the upper edge
  # of the coamings, and the containers that overhang it, in place of the deck edge.
  coaming: [[21.7, 7.7, 10.4], [74.2, 7.7, 10.4], [74.9, 5.2, 10.4], [94.5, 5.2, 10.4]]
  # x and z. The blind distance is from her own approved plan: Part IV sets no limit.
  bridge: {eye: [18.2, 25.2], bow: [112, 13.4], blind_distance: 231}
  inclining:                    # in service: `mass` tonnes go from one tank to the other
    manual: {ru: "Система кренования, руководство CF112.360065.002", en: "Inclining system, manual CF112.360065.002"}
    between: [WTP, WTS]
    mass: 20
    accuracy: 0.05              # degrees, of a reading of heel

rooms:
  - {name: {ru: Машинное отделение, en: Engine room}, box: [5.6, 21, -9.9, 9.9, 1.4, 9.6]}
  - {name: {ru: Помещения экипажа, en: Accommodation}, box: [8.4, 18.9, -6.5, 6.5, 12.2, 23.4]}

lightship:
  mass: 3150
  lcg: 46.8
  vcg: 7.5
  report:
    number: "CF112.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-11-16
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  inclining:
    draughts: {aft: 2.672, fore: 3.017}
    water_density: 1.025
    pendulums: {P1: 5, P2: 5, P3: 5}
    shifts:
      - {mass: 30, distance: 14, deflections: {P1: 0.1220, P2: 0.1221, P3: 0.1220}}
      - {mass: 30, distance: 14, deflections: {P1: 0.1215, P2: 0.1215, P3: 0.1213}}
      - {mass: 30, distance: -14, deflections: {P1: -0.1214, P2: -0.1217, P3: -0.1215}}
      - {mass: 30, distance: -14, deflections: {P1: -0.1219, P2: -0.1222, P3: -0.1219}}
      - {mass: 30, distance: -14, deflections: {P1: -0.1222, P2: -0.1221, P3: -0.1221}}
      - {mass: 30, distance: -14, deflections: {P1: -0.1213, P2: -0.1215, P3: -0.1216}}
      - {mass: 30, distance: 14, deflections: {P1: 0.1220, P2: 0.1221, P3: 0.1220}}
      - {mass: 30, distance: 14, deflections: {P1: 0.1214, P2: 0.1217, P3: 0.1216}}
    surplus:
      - {name: {ru: Крен-балласт, en: Inclining weights}, kind: inclining, mass: 120, lcg: 50, vcg: 11.6}
      - {name: {ru: "FPT и DB1, запрессованы", en: "FPT and DB1, pressed full"}, kind: ballast, mass: 709.2, lcg: 91.51, vcg: 2.72}
constants:
  - {id: crew, name: {ru: "Экипаж, снабжение и средства крепления", en: "Crew, stores and lashing gear"}, mass: 45, lcg: 42, vcg: 10.5}
provisions:
  - {id: provisions, name: {ru: Провизия, en: Provisions}, mass: 4, lcg: 12, vcg: 10}

operating_limits:
  trim: [-1.0, 0.0]
  docking_trim: [-1.5, 0.0]
  least_draught_fore: 2.7
  least_draught_aft: 3.9
  greatest_draught_fore: 6.4
  ballasting_wave_height: 2.0
  strength: {ru: Инструкция по загрузке CF112.360062.005, en: Loading manual CF112.360062.005}

# The program would take the least ballast with which a case complies. These two sail with the
# double bottom full instead, for a wider margin; their containers are still found for them.
cases:
  - {id: containers-100, tanks: &full {DB1: 100%, DB2P: 100%, DB2S: 100%, DB3P: 100%, DB3S: 100%}}
  - {id: containers-part-100, tanks: *full}
