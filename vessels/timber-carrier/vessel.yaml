# A two-hold timber carrier with an ice bow. The ship and all her data are fictitious: no such ship
# was built, inclined or approved. The coaster explains the keys that every ship has.
#
# Metres, tonnes, degrees. x forward from the aft perpendicular, y to starboard, z up from the
# baseline. Frames are 0.6 m apart. A box is [x0, x1, y0, y1, z0, z1].

format: 1
rules: rs-2024

document:
  id: "TC77.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Теоретический чертёж TC77.360061.001, en: Lines plan TC77.360061.001}
    - {ru: Общее расположение TC77.360060.002, en: General arrangement TC77.360060.002}
    - {ru: Протокол кренования TC77.360062.003, en: Inclining test report TC77.360062.003}
  paragraphs:
    - after: general.purpose
      text:
        ru: Судно и все данные о нем вымышлены. Документ служит примером и никем не одобрен.
        en: The ship and all her data are fictitious. This is an example, and nobody has approved it.

ship:
  name: {ru: Пример-лес, en: Primer-les}
  type: [timber-carrier, dry-cargo]   # she carries other cargo too, so 3.2 applies (3.3.8)
  area: unrestricted
  icing: full
  speed: 12
  contract_date: 2025-03-03
  ice_class: Ice3
  imo: "0000000"
  purpose:
    ru: Перевозка пиломатериалов и круглого леса в трюмах и на палубе, генеральных грузов в трюмах
    en: Sawn and round timber in the holds and on deck, general cargo in the holds
  builder: {ru: Вымышленная верфь, en: Fictitious Shipyard}
  hull_number: "000"
  keel_laid: 2025-08-18
  completed: 2026-11-27
  class_notation: {ru: Ice3 Timber carrier (условно), en: Ice3 Timber carrier (notional)}
  society: {ru: Нет (вымышленное судно), en: None (fictitious ship)}
  register_number: "000000"
  flag: {ru: Вымышленное государство, en: Fictitious State}
  port: {ru: Вымышленный порт, en: Fictitious Port}
  anti_rolling: {ru: "Два скуловых киля длиной 22 м и высотой 250 мм", en: "Two bilge keels, 22 m by 250 mm"}

dimensions: {lpp: 76.8, breadth: 14.0, depth: 6.4, summer_draught: 5.0, length: 76.9,
             keel_thickness: 0.012}
frames: {spacing: 0.6}
draught_marks: {aft: 4.8, midship: 38.4, fore: 69.6}
load_line: {deck_line: 6.41, tropical_fresh: 5.206, fresh: 5.102, tropical: 5.104, winter: 4.896,
            winter_north_atlantic: 4.846}
subdivision: not-required

timber:
  # The space on deck that timber may fill. Each stack is cut to her sides and round her hatches.
  stow:
    - {id: forward, name: {ru: носовой штабель, en: forward stack}, extent: [42.6, 68.4], top: 10.8}
    - {id: aft, name: {ru: кормовой штабель, en: after stack}, extent: [14.4, 40.2], top: 10.8}
  # Stowed and lashed as the Load Line Rules require. With `false` it has no buoyancy, and she is
  # held to the general criteria and to her summer load line.
  meets_load_line_rules: true
  least_top: 9.6                # buoyancy counts to here; the tables hold for any top up to 10.8
  load_line: {summer: 5.2, tropical: 5.308, fresh: 5.306, tropical_fresh: 5.414, winter: 5.056,
              winter_north_atlantic: 4.846}
  stowage_factor: 2.32          # m³/t: this timber brings her to the timber load line
  greatest_stowage_factor: 2.7  # and this fills her before she is down to it
  permeabilities: [0.25, 0.4, 0.6]   # sawn timber, thin logs, thick logs: each has its tables
  bridge: {eye: [12.6, 17.2], blind_distance: 155}   # x, z; how much sea may be hidden ahead

hull: {offsets: hull.csv, shell_factor: 1.006, keel_area: 11}

buoyant:
  - {id: forecastle, name: {ru: Бак, en: Forecastle}, kind: forecastle, offsets: forecastle.csv}
  - {id: poop, name: {ru: Ют, en: Poop}, kind: poop, offsets: poop.csv}
  - {id: hatch-1, name: {ru: Люк № 1, en: Hatch 1}, kind: hatch, box: [44.4, 63.6, -4.5, 4.5, 6.3, 7.6]}
  - {id: hatch-2, name: {ru: Люк № 2, en: Hatch 2}, kind: hatch, box: [18.0, 38.4, -4.5, 4.5, 6.3, 7.6]}

windage:
  - {id: deckhouse, name: {ru: Рубка, en: Deckhouse}, breadth: 9.0,
     outline: [[3.0, 8.8], [13.2, 8.8], [13.2, 18.0], [8.4, 18.0], [8.4, 11.4], [3.0, 11.4]]}
  - {id: funnel, name: {ru: Дымовая труба, en: Funnel},
     outline: [[3.6, 11.4], [6.6, 11.4], [6.0, 17.6], [3.6, 18.0]]}
  - {id: crane, name: {ru: Грузовой кран, en: Deck crane}, surface: round,
     outline: [[40.5, 6.4], [42.3, 6.4], [42.3, 14.5], [40.5, 14.5]]}
  - {id: foremast, name: {ru: Фок-мачта, en: Foremast}, surface: round,
     outline: [[72.6, 8.8], [73.2, 8.8], [73.0, 17.0], [72.8, 17.0]]}

openings:
  - {id: V1, name: {ru: Вентиляция машинного отделения, en: Engine room vent},
     at: [6.0, 3.2, 12.2], mirrored: true}
  - {id: V2, name: {ru: Вентиляция трюмов, en: Hold vents}, at: [41.4, 3.0, 7.4], mirrored: true,
     closure: weathertight}
  - {id: D1, name: {ru: Дверь рубки на палубе юта, en: Deckhouse door on the poop deck},
     at: [10.2, 4.5, 9.2], mirrored: true, closure: weathertight}

tanks:
  - {id: FPT, name: {ru: Форпик, en: Fore peak}, box: [70.8, 78.8, -7, 7, 0, 6.4],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: DT, name: {ru: Диптанк, en: Deep tank}, box: [68.4, 70.8, -7, 7, 0, 6.4],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: DB1P, name: {ru: Днищевая цистерна № 1 ЛБ, en: Double bottom tank 1 P},
     box: [46.8, 68.4, -7, 0, 0, 1.1], content: ballast, density: 1.025, permeability: 0.98}
  - {id: DB1S, name: {ru: Днищевая цистерна № 1 ПрБ, en: Double bottom tank 1 S}, mirror_of: DB1P}
  - {id: DB2P, name: {ru: Днищевая цистерна № 2 ЛБ, en: Double bottom tank 2 P},
     box: [33.6, 46.8, -7, -3.2, 0, 1.1], content: ballast, density: 1.025, permeability: 0.98}
  - {id: DB2S, name: {ru: Днищевая цистерна № 2 ПрБ, en: Double bottom tank 2 S}, mirror_of: DB2P}
  - {id: DB3P, name: {ru: Днищевая цистерна № 3 ЛБ, en: Double bottom tank 3 P},
     box: [14.4, 33.6, -7, 0, 0, 1.1], content: ballast, density: 1.025, permeability: 0.98}
  - {id: DB3S, name: {ru: Днищевая цистерна № 3 ПрБ, en: Double bottom tank 3 S}, mirror_of: DB3P}
  - {id: FOP, name: {ru: Цистерна запаса топлива ЛБ, en: Fuel oil tank P},
     box: [33.6, 46.8, -3.2, 0, 0, 1.1], content: fuel, density: 0.94, permeability: 0.98, full: 98}
  - {id: FOS, name: {ru: Цистерна запаса топлива ПрБ, en: Fuel oil tank S}, mirror_of: FOP}
  - {id: DO, name: {ru: Цистерна дизельного топлива, en: Diesel oil tank},
     box: [12.6, 14.4, -1.5, 1.5, 1.1, 5.1], content: diesel, density: 0.86, permeability: 0.98, full: 98}
  - {id: FW, name: {ru: Цистерна пресной воды, en: Fresh water tank},
     box: [1.2, 3.6, -1.8, 1.8, 4.4, 6.4], content: fresh-water, density: 1.0, permeability: 0.98}

# Timber fills the `bale` capacity.
holds:
  - {id: H1, name: {ru: Трюм № 1, en: Hold 1}, bale: 1850, load: 8,
     shapes: [{box: [41.4, 68.4, -7, 7, 1.1, 6.4]}, {box: [44.4, 63.6, -4.5, 4.5, 6.3, 7.3]}]}
  - {id: H2, name: {ru: Трюм № 2, en: Hold 2}, bale: 2020, load: 8,
     shapes: [{box: [14.4, 41.4, -7, 7, 1.1, 6.4]}, {box: [18.0, 38.4, -4.5, 4.5, 6.3, 7.3]}]}

rooms:
  - {name: {ru: Машинное отделение, en: Engine room}, box: [3.6, 14.4, -7, 7, 1.1, 6.4]}
  - {name: {ru: Помещения экипажа и рулевая рубка, en: Accommodation and wheelhouse},
     box: [8.4, 13.2, -4.5, 4.5, 6.4, 18.0]}

lightship:
  mass: 1440
  lcg: 32.7
  vcg: 5.3
  report:
    number: "TC77.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-11-12
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  inclining:
    draughts: {aft: 2.662, fore: 2.309}
    water_density: 1.025
    pendulums: {P1: 4.0, P2: 4.0, P3: 4.0}
    shifts:
      - {mass: 12, distance: 9, deflections: {P1: 0.0833, P2: 0.0834, P3: 0.0832}}
      - {mass: 12, distance: 9, deflections: {P1: 0.0829, P2: 0.0830, P3: 0.0828}}
      - {mass: 12, distance: -9, deflections: {P1: -0.0830, P2: -0.0831, P3: -0.0829}}
      - {mass: 12, distance: -9, deflections: {P1: -0.0833, P2: -0.0834, P3: -0.0832}}
      - {mass: 12, distance: -9, deflections: {P1: -0.0832, P2: -0.0833, P3: -0.0831}}
      - {mass: 12, distance: -9, deflections: {P1: -0.0829, P2: -0.0830, P3: -0.0828}}
      - {mass: 12, distance: 9, deflections: {P1: 0.0832, P2: 0.0833, P3: 0.0831}}
      - {mass: 12, distance: 9, deflections: {P1: 0.0830, P2: 0.0831, P3: 0.0829}}
    surplus:
      - {name: {ru: Крен-балласт, en: Inclining weights}, kind: inclining, mass: 48, lcg: 41.4, vcg: 6.9}
      - {name: {ru: "Форпик и цистерны № 1, запрессованы", en: "Fore peak and tanks 1, pressed full"},
         kind: ballast, mass: 317.8, lcg: 60.397, vcg: 1.875}

constants:
  - {id: crew, name: {ru: "Экипаж, снабжение и найтовы", en: "Crew, stores and lashings"},
     mass: 18, lcg: 32, vcg: 7.5}
provisions:
  - {id: provisions, name: {ru: Провизия, en: Provisions}, mass: 2, lcg: 4.8, vcg: 7.5}

operating_limits:
  trim: [-0.7, 0.3]
  least_draught_fore: 1.9
  least_draught_aft: 3.0
  greatest_draught_fore: 5.5
  deck_cargo_top: 10.8
  deck_load: 1.9                # t/m²
  ballasting_wave_height: 2.0
  strength: {ru: Инструкция по загрузке TC77.360062.005, en: Loading manual TC77.360062.005}
