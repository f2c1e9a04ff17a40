# A supply vessel that also handles anchors, with a long forecastle and an open deck. The ship and
# all her data are fictitious: no such ship was built, inclined or approved. vessels/coaster explains
# the keys that every ship has, and docs/ships/supply.md those of a supply vessel.

format: 1
rules: [rs-2024, imo-2008]

document:
  id: "SV62.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Теоретический чертёж SV62.360061.001, en: Lines plan SV62.360061.001}
    - {ru: Общее расположение SV62.360060.002, en: General arrangement SV62.360060.002}
    - {ru: Протокол кренования SV62.360062.003, en: Inclining test report SV62.360062.003}
  paragraphs:
    - after: general.purpose
      text:
        ru: Судно и все данные о нем вымышлены. Документ служит примером и никем не одобрен.
        en: The ship and all her data are fictitious. This is an example, and nobody has approved it.

ship:
  name: {ru: Снабженец, en: Snabzhenets}
  type: supply
  area: unrestricted
  icing: full
  speed: 13
  contract_date: 2025-03-17
  imo: "0000000"
  purpose:
    ru: Доставка на морские платформы труб, палубных грузов, бурового раствора и технической воды; обслуживание якорей
    en: Supply of pipes, deck cargo, drilling mud and drill water to offshore platforms; anchor handling
  builder: {ru: Вымышленная верфь, en: Fictitious Shipyard}
  hull_number: "000"
  keel_laid: 2025-10-06
  completed: 2026-11-27
  class_notation: {ru: Supply vessel (условно), en: Supply vessel (notional)}
  society: {ru: Нет (вымышленное судно), en: None (fictitious ship)}
  register_number: "000000"
  flag: {ru: Вымышленное государство, en: Fictitious State}
  port: {ru: Вымышленный порт, en: Fictitious Port}
  anti_rolling: {ru: "Два скуловых киля длиной 18 м и высотой 400 мм", en: "Two bilge keels, 18 m by 400 mm"}

dimensions: {lpp: 56.4, breadth: 14.0, depth: 5.8, summer_draught: 4.3, length: 57.2,
             keel_thickness: 0.012}
frames: {spacing: 0.6}
draught_marks: {aft: 7.2, midship: 28.2, fore: 51.6}
load_line: {deck_line: 5.81, tropical: 4.39, winter: 4.21, winter_north_atlantic: 4.16,
            fresh: 4.385, tropical_fresh: 4.475}
subdivision: not-required

# Two chines, and a flat run to a wide transom.
hull: {offsets: hull.csv, fair: false, shell_factor: 1.006, keel_area: 14.4}

buoyant:
  - {id: forecastle, name: {ru: Двухъярусный бак, en: Two-tier forecastle}, kind: forecastle,
     offsets: forecastle.csv, fair: false}

windage:
  - {id: deckhouse, name: {ru: Рубка, en: Deckhouse}, breadth: 10.0,
     outline: [[39.0, 11.0], [50.4, 11.0], [50.4, 13.6], [39.0, 13.6]]}
  - {id: wheelhouse, name: {ru: Рулевая рубка, en: Wheelhouse}, breadth: 9.0,
     outline: [[40.8, 13.6], [49.2, 13.6], [49.8, 16.4], [40.2, 16.4]]}
  - {id: funnels, name: {ru: Дымовые трубы, en: Funnels},
     outline: [[36.0, 11.0], [39.0, 11.0], [39.0, 15.6], [36.6, 15.6]]}
  - {id: mast, name: {ru: Мачта, en: Mast}, surface: round,
     outline: [[44.4, 16.4], [45.2, 16.4], [44.9, 22.4], [44.6, 22.4]]}
  - {id: bulwark, name: {ru: Фальшборт грузовой палубы, en: Bulwark of the cargo deck},
     outline: [[-2.4, 5.8], [36.0, 5.8], [36.0, 7.0], [-2.4, 7.0]]}

openings:
  - {id: V1, name: {ru: Вентиляция машинного отделения, en: Engine room vent},
     at: [37.5, 3.9, 12.6], mirrored: true}
  - {id: D1, name: {ru: Дверь бака на грузовую палубу, en: Forecastle door to the cargo deck},
     at: [36.0, 3.0, 6.4], mirrored: true, closure: weathertight, leads_to: forecastle}
  - {id: H1, name: {ru: Люк румпельного отделения, en: Steering gear room hatch},
     at: [1.2, 6.0, 6.4], mirrored: true, closure: watertight}

tanks:
  - {id: FPT, name: {ru: Форпик, en: Fore peak}, box: [51.0, 58.0, -7, 7, 0, 5.8],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: DB, name: {ru: Днищевая цистерна, en: Double bottom tank}, box: [27.0, 45.0, -3.6, 3.6, 0, 1.0],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: APT, name: {ru: Кормовая балластная цистерна, en: Aft ballast tank}, box: [3.0, 9.6, -3.6, 3.6, 0, 5.8],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: FOP, name: {ru: Цистерна топлива ЛБ, en: Fuel tank P}, box: [18.0, 27.0, -7, -4.8, 0, 5.8],
     content: diesel, density: 0.86, permeability: 0.98, full: 98}
  - {id: FOS, name: {ru: Цистерна топлива ПрБ, en: Fuel tank S}, mirror_of: FOP}
  - {id: FW, name: {ru: Цистерна пресной воды, en: Fresh water tank}, box: [48.0, 51.0, -2.4, 2.4, 1.0, 4.6],
     content: fresh-water, density: 1.0, permeability: 0.98}
  # Cargo. It is pumped out at sea, so its filling is variable, and its free surface always counts.
  - {id: BR, name: {ru: Цистерна рассола, en: Brine tank}, box: [15.0, 27.0, -3.6, 3.6, 0, 1.0],
     content: cargo, density: 1.3, permeability: 0.98, full: 98, filling: variable}
  - {id: MUDP, name: {ru: Цистерна бурового раствора ЛБ, en: Drilling mud tank P}, box: [19.8, 27.0, -3.6, -0.6, 1.0, 5.2],
     content: cargo, density: 1.8, permeability: 0.98, full: 98, filling: variable}
  - {id: MUDS, name: {ru: Цистерна бурового раствора ПрБ, en: Drilling mud tank S}, mirror_of: MUDP}
  - {id: DWP, name: {ru: Цистерна технической воды ЛБ, en: Drill water tank P}, box: [27.0, 39.0, -7, -4.8, 1.0, 5.8],
     content: cargo, density: 1.0, permeability: 0.98, full: 98, filling: variable}
  - {id: DWS, name: {ru: Цистерна технической воды ПрБ, en: Drill water tank S}, mirror_of: DWP}

rooms:
  - {name: {ru: Машинное отделение, en: Engine room}, box: [33.0, 48.0, -4.8, 4.8, 1.0, 5.8]}
  - {name: {ru: Насосное отделение, en: Pump room}, box: [27.0, 33.0, -4.8, 4.8, 1.0, 5.8]}
  - {name: {ru: Румпельное отделение, en: Steering gear room}, box: [-2.4, 3.0, -7, 7, 3.5, 5.8]}
  - {name: {ru: Помещения экипажа, en: Accommodation}, box: [39.0, 50.4, -5, 5, 5.8, 13.6]}
  - {name: {ru: Рулевая рубка, en: Wheelhouse}, box: [40.8, 49.2, -4.5, 4.5, 13.6, 16.4]}

lightship:
  report:
    number: "SV62.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-11-12
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  inclining:
    draughts: {aft: 2.419, fore: 2.485}
    water_density: 1.025
    pendulums: {P1: 4.0, P2: 4.0, P3: 4.0}
    shifts:
      - {mass: 8, distance: 10.5, deflections: {P1: 0.0777, P2: 0.0776, P3: 0.0775}}
      - {mass: 8, distance: 10.5, deflections: {P1: 0.0772, P2: 0.0772, P3: 0.0773}}
      - {mass: 8, distance: -10.5, deflections: {P1: -0.0771, P2: -0.0773, P3: -0.0772}}
      - {mass: 8, distance: -10.5, deflections: {P1: -0.0776, P2: -0.0777, P3: -0.0775}}
      - {mass: 8, distance: -10.5, deflections: {P1: -0.0775, P2: -0.0776, P3: -0.0777}}
      - {mass: 8, distance: -10.5, deflections: {P1: -0.0772, P2: -0.0771, P3: -0.0773}}
      - {mass: 8, distance: 10.5, deflections: {P1: 0.0776, P2: 0.0775, P3: 0.0776}}
      - {mass: 8, distance: 10.5, deflections: {P1: 0.0773, P2: 0.0772, P3: 0.0771}}
    surplus:
      - {name: {ru: Крен-балласт, en: Inclining weights}, kind: inclining,
         mass: 32, lcg: 21, vcg: 6.3}

constants:
  - {id: crew, name: {ru: Экипаж и снабжение, en: Crew and stores}, mass: 12, lcg: 42.0, vcg: 8.0}
provisions:
  - {id: provisions, name: {ru: Провизия, en: Provisions}, mass: 4, lcg: 46.0, vcg: 7.0}


# Her full deck cargo, of the largest stowage factor that she is built for.
deck_cargo:
  - {id: deck-cargo, name: {ru: Контейнеры и оборудование, en: Containers and equipment},
     mass: 520, lcg: 19.8, vcg: 7.0, breadth: 11.0,
     outline: [[4.8, 5.8], [34.8, 5.8], [34.8, 8.4], [4.8, 8.4]]}

# The stacks that she carries together, in place of that cargo. The program adds their water by her
# freeboard, and their ice. A case of your own gets the same with `regime: pipes`.
supply:
  anchor_handling: true
  pipes:
    - id: casing
      name: {ru: Обсадные трубы 340 мм, en: "Casing, 340 mm"}
      box: [19.8, 31.8, -5.2, 5.2, 5.8, 7.35]
      mass: 182
      sizes: [{diameter: 0.340, wall: 0.012, count: 150}]
    - id: drill-pipe
      name: {ru: Обсадные и бурильные трубы, en: Casing and drill pipe}
      box: [6.6, 18.6, -5.2, 5.2, 5.8, 7.2]
      mass: 253
      sizes:
        - {diameter: 0.245, wall: 0.012, count: 205}
        - {diameter: 0.127, wall: 0.009, count: 240}

# Forces are in tonnes. The booklet gives the permissible tension for each pair of pins. A case of
# your own takes `wire: {tension: 40, angle: 30, pins: inner}`. See docs/ships/anchor_handling.md.
anchor_handling:
  bollard_pull: 70
  winch_pull: 120
  brake_holding: 150
  thrust_height: 1.5
  winch: [33.6, 7.6]
  roller: [-2.4, 5.8]
  greatest_draught: 3.8
  pins:
    - {id: inner, name: {ru: Внутренние тумбы, en: Inner pins}, x: 0.6, y: 0.5, z: 6.6}
    - {id: outer, name: {ru: Наружные тумбы, en: Outer pins}, x: 0.6, y: 1.5, z: 6.6}
  gear:
    - {name: {ru: Трос на лебедке, en: Wire on the winch}, mass: 18, lcg: 33.6, vcg: 7.2}
    - {name: {ru: Якорь и цепь на палубе, en: Anchor and chain on deck}, mass: 40, lcg: 15.0, vcg: 6.4}

# The heel that they give her is checked in every case at sea.
fire_monitors:
  monitors:
    - {name: {ru: Лафетный ствол ЛБ, en: Port monitor}, reaction: 18, z: 17.4}
    - {name: {ru: Лафетный ствол ПрБ, en: Starboard monitor}, reaction: 18, z: 17.4}
  thrusters:
    - {name: {ru: Носовое подруливающее устройство, en: Bow thruster}, thrust: 70, z: 1.3}

operating_limits:
  trim: [-1.0, 0.0]
  least_draught_fore: 2.2
  least_draught_aft: 3.0
  greatest_draught_fore: 4.5
  deck_cargo_top: 10.0
  deck_load: 5.0
  ballasting_wave_height: 2.0
  strength: {ru: Инструкция по загрузке SV62.360062.005, en: Loading manual SV62.360062.005}
