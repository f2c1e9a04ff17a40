# A single-deck stern trawler that lands her fish fresh, in boxes with ice. The ship and all her
# data are fictitious: no such ship was built, inclined or approved.
#
# Metres, tonnes, degrees. x forward from the aft perpendicular, y to starboard, z up from the
# baseline. A box is [x0, x1, y0, y1, z0, z1]. The coaster explains the keys that all ships have.

format: 1
rules: rs-2018

document:
  id: "ST36.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Теоретический чертёж ST36.360061.001, en: Lines plan ST36.360061.001}
    - {ru: Общее расположение ST36.360060.002, en: General arrangement ST36.360060.002}
    - {ru: Схема промыслового устройства ST36.360060.007, en: Fishing gear plan ST36.360060.007}
  paragraphs:
    - after: general.purpose
      text:
        ru: Судно и все данные о нем вымышлены. Документ служит примером и никем не одобрен.
        en: The ship and all her data are fictitious. This is an example, and nobody has approved it.

ship:
  name: {ru: Пикша, en: Piksha}
  type: fishing                 # the cases and criteria of 3.5, and the wind of Table 2.1.4.2
  area: unrestricted
  icing: full
  speed: 11
  contract_date: 2025-03-03
  imo: "0000000"
  purpose:
    ru: Траловый лов и перевозка охлажденной рыбы в ящиках со льдом
    en: Trawling, and the carriage of fresh fish in boxes with ice
  builder: {ru: Вымышленная верфь, en: Fictitious Shipyard}
  hull_number: "000"
  keel_laid: 2025-11-10
  completed: 2026-11-27
  class_notation: {ru: Fishing vessel (условно), en: Fishing vessel (notional)}
  society: {ru: Нет (вымышленное судно), en: None (fictitious ship)}
  register_number: "000000"
  flag: {ru: Вымышленное государство, en: Fictitious State}
  port: {ru: Вымышленный порт, en: Fictitious Port}
  anti_rolling: {ru: "Два скуловых киля длиной 11 м и высотой 250 мм", en: "Two bilge keels, 11 m by 250 mm"}

dimensions: {lpp: 32.0, breadth: 9.0, depth: 4.5, summer_draught: 3.6, length: 32.8, keel_thickness: 0.012}
frames: {spacing: 0.5}
draught_marks: {aft: 4.5, midship: 16.0, fore: 29.0}
load_line: {deck_line: 4.51, fresh: 3.66, winter: 3.525, winter_north_atlantic: 3.475}
subdivision: not-required

hull: {offsets: hull.csv, fair: false, shell_factor: 1.008, keel_area: 5.5}
buoyant:
  - {id: forecastle, name: {ru: Удлиненный бак, en: Long forecastle}, kind: forecastle,
     offsets: forecastle.csv, fair: false}

windage:
  - {id: wheelhouse, name: {ru: Рулевая рубка, en: Wheelhouse}, breadth: 5.6,
     outline: [[16.5, 6.8], [23.5, 6.9], [23.5, 8.3], [24.0, 9.6], [16.5, 9.6]]}
  - {id: funnel, name: {ru: Дымовая труба, en: Funnel},
     outline: [[15.0, 6.8], [16.5, 6.8], [16.5, 10.6], [15.3, 10.8]]}
  - {id: mast, name: {ru: Мачта, en: Mast}, surface: round,
     outline: [[19.0, 9.6], [19.5, 9.6], [19.3, 14.5], [19.1, 14.5]]}
  - {id: derrick, name: {ru: Грузовая стрела, en: Derrick}, surface: round,
     outline: [[15.0, 6.9], [15.0, 7.2], [9.0, 11.1], [9.0, 10.9]]}
  - {id: gantry, name: {ru: Траловый портал, en: Trawl gantry},
     outline: [[-0.6, 4.7], [0.6, 4.7], [-0.2, 10.0], [-1.0, 10.0]]}
  - {id: bulwark, name: {ru: Фальшборт, en: Bulwark},
     outline: [[-2.0, 4.7], [8.0, 4.5], [15.0, 4.5], [15.0, 5.6], [8.0, 5.65], [-2.0, 5.85]]}

# A hatch is weathertight, and given by the corner of its coaming that is first under water.
openings:
  - {id: V1, name: {ru: Вентиляция машинного отделения, en: Engine room vent},
     at: [16.0, 2.0, 8.3], mirrored: true}
  - {id: D1, name: {ru: Дверь в переборке бака, en: Forecastle bulkhead door},
     at: [15.0, 2.4, 5.1], mirrored: true, closure: weathertight, leads_to: forecastle}
  - {id: FH1, name: {ru: Грузовой люк рыбного трюма, en: Landing hatch},
     at: [13.0, 1.0, 5.15], mirrored: true, closure: weathertight, leads_to: H1}
  - {id: FH2, name: {ru: Люки для спуска рыбы, en: Fish hatches},
     at: [13.5, 2.6, 5.15], mirrored: true, closure: weathertight, leads_to: H1}

# The wing tanks are used first, so that the fuel in the double bottom keeps her G low.
tanks:
  - {id: FPT, name: {ru: Форпик, en: Fore peak}, box: [28.5, 33, -4.5, 4.5, 0, 3.8],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: FO1P, name: {ru: Днищевая топливная цистерна ЛБ, en: Double bottom fuel tank P},
     box: [6, 18, -4.5, 0, 0, 1.1],
     content: diesel, density: 0.86, permeability: 0.98, full: 98, use_order: 2}
  - {id: FO1S, name: {ru: Днищевая топливная цистерна ПрБ, en: Double bottom fuel tank S},
     mirror_of: FO1P}
  - {id: FO2P, name: {ru: Бортовая топливная цистерна ЛБ, en: Wing fuel tank P},
     box: [18, 22, -4.5, -2.8, 0, 4.4], content: diesel, density: 0.86, permeability: 0.98, full: 98}
  - {id: FO2S, name: {ru: Бортовая топливная цистерна ПрБ, en: Wing fuel tank S}, mirror_of: FO2P}
  - {id: LO, name: {ru: Цистерна смазочного масла, en: Lubricating oil tank},
     box: [24.5, 26, -0.6, 0.6, 0, 1.1], content: lube-oil, density: 0.9, permeability: 0.98, full: 98}
  - {id: FW, name: {ru: Цистерна пресной воды, en: Fresh water tank},
     box: [6, 8.5, -2.0, 2.0, 1.1, 2.6], content: fresh-water, density: 1.0, permeability: 0.98}
  - {id: SW, name: {ru: Цистерна сточных вод, en: Sewage tank},
     box: [22, 24.5, -0.8, 0.8, 0, 1.0], content: sewage, density: 1.0, permeability: 0.98}

# Inside its insulation.
holds:
  - {id: H1, name: {ru: Рыбный трюм, en: Fish hold}, box: [8.5, 18, -4, 4, 1.2, 4.3],
     bale: 225, load: 3.0}

rooms:
  - {name: {ru: Машинное отделение, en: Engine room}, box: [18, 28.5, -2.8, 2.8, 1.1, 4.5]}
  - {name: {ru: Сетевая кладовая и румпельное отделение, en: Net store and steering gear},
     box: [-2, 8.5, -4.5, 4.5, 2.6, 4.5]}
  - {name: {ru: Помещения экипажа, en: Accommodation}, box: [15, 29, -4.5, 4.5, 4.6, 6.8]}
  - {name: {ru: Рулевая рубка, en: Wheelhouse}, box: [16.5, 23.5, -2.8, 2.8, 6.9, 9.6]}

# From these the program makes the cases of 3.5.1 and 3.5.4. Write `[]` for what she has none of.
# She has one deck, which is the default. If she processed her catch with more than 12 hands,
# they would go in `passengers` (3.5.8).
fishing:
  # The full catch in the hold, with its boxes and ice. It fills the hold from the floor, at so
  # many m³/t. In bulk, rs-2024 would take it as a liquid.
  catch: {mass: 145, stowage_factor: 1.55, in_bulk: false}
  deck_catch:                   # the most that the booklet allows on deck
    - {id: deck-catch, name: {ru: Рыба в выгородках на палубе, en: Fish in the deck pounds},
       mass: 10, lcg: 10.5, vcg: 4.95}
  nets:                         # these lie below the bulwark's top; higher, give an `outline`
    - {id: trawl, name: {ru: Мокрый трал на палубе, en: Wet trawl on deck}, mass: 5, lcg: 4.0, vcg: 5.2}
  ice_and_salt:                 # the full supply, with which she sails
    - {id: ice, name: {ru: Лед для охлаждения рыбы, en: Ice for the fish},
       mass: 30, lcg: 16.5, vcg: 2.3, hold: H1}
  derrick: {load: 2.5, x: 9.0, height: 11.0, outreach: 5.0}   # its safe load, and its head
  open_hatches: [FH2]           # on the grounds she floods through these; FH1 stays shut

lightship:
  report:
    number: "ST36.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-11-18
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  inclining:
    draughts: {aft: 2.72, fore: 2.53}
    water_density: 1.025
    pendulums: {P1: 3.0, P2: 3.0, P3: 3.0}
    shifts:
      - {mass: 1.5, distance: 7, deflections: {P1: 0.0908, P2: 0.0906, P3: 0.0905}}
      - {mass: 1.5, distance: 7, deflections: {P1: 0.0901, P2: 0.0900, P3: 0.0899}}
      - {mass: 1.5, distance: -7, deflections: {P1: -0.0897, P2: -0.0899, P3: -0.0900}}
      - {mass: 1.5, distance: -7, deflections: {P1: -0.0902, P2: -0.0904, P3: -0.0905}}
      - {mass: 1.5, distance: -7, deflections: {P1: -0.0903, P2: -0.0905, P3: -0.0906}}
      - {mass: 1.5, distance: -7, deflections: {P1: -0.0899, P2: -0.0901, P3: -0.0901}}
      - {mass: 1.5, distance: 7, deflections: {P1: 0.0907, P2: 0.0905, P3: 0.0904}}
      - {mass: 1.5, distance: 7, deflections: {P1: 0.0901, P2: 0.0900, P3: 0.0899}}
    surplus:
      - {name: {ru: Крен-балласт, en: Inclining weights}, kind: inclining, mass: 6.0, lcg: 11.0, vcg: 4.9}

constants:
  - {id: crew, name: {ru: Экипаж с багажом, en: Crew and effects}, mass: 1.2, lcg: 21.0, vcg: 5.6}
  - {id: gear, name: {ru: "Промысловое снабжение, ваеры и траловые доски", en: "Spare gear, warps and trawl doors"},
     mass: 8, lcg: 6.0, vcg: 4.2}
provisions:
  - {id: provisions, name: {ru: Провизия, en: Provisions}, mass: 1.5, lcg: 27.0, vcg: 5.4}

operating_limits:
  trim: [-0.6, 0.0]
  least_draught_fore: 2.3
  least_draught_aft: 2.9
  docking_trim: [-0.6, 0.0]
  greatest_draught_fore: 3.6
  ballasting_wave_height: 1.5
  strength: {ru: Расчет прочности корпуса ST36.360062.005, en: Hull strength calculation ST36.360062.005}
