# A river-sea dry-cargo ship: long, shallow and full, with three box holds. The ship and all her
# data are fictitious: no such ship was built, inclined or approved. vessels/coaster explains the
# keys that every ship has, and docs/ships/river_sea.md and dry_cargo.md those that are new here.

format: 1
rules: rs-2024

document:
  id: "RS110.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Теоретический чертёж RS110.360061.001, en: Lines plan RS110.360061.001}
    - {ru: Общее расположение RS110.360060.002, en: General arrangement RS110.360060.002}
    - {ru: Протокол кренования RS110.360062.003, en: Inclining test report RS110.360062.003}
  paragraphs:
    - after: general.purpose
      text:
        ru: Судно и все данные о нем вымышлены. Документ служит примером и никем не одобрен.
        en: The ship and all her data are fictitious. This is an example, and nobody has approved it.

ship:
  name: {ru: Фарватер, en: Farvater}
  type: dry-cargo
  area: R2-RSN                  # brings in chapter 3.12: heavy cargo, and K* in every case
  bulk_cargo: true
  speed: 10.5
  contract_date: 2025-01-20
  imo: "0000000"
  purpose:
    ru: Перевозка генеральных и навалочных грузов, включая руду и зерно
    en: General and bulk cargo, including ore and grain
  builder: {ru: Вымышленная верфь, en: Fictitious Shipyard}
  hull_number: "000"
  keel_laid: 2025-08-11
  completed: 2026-11-20
  class_notation: {ru: R2-RSN General dry cargo ship (условно), en: R2-RSN General dry cargo ship (notional)}
  society: {ru: Нет (вымышленное судно), en: None (fictitious ship)}
  register_number: "000000"
  flag: {ru: Вымышленное государство, en: Fictitious State}
  port: {ru: Вымышленный порт, en: Fictitious Port}
  anti_rolling: {ru: "Два скуловых киля длиной 40 м и высотой 250 мм", en: "Two bilge keels, 40 m by 250 mm"}

dimensions: {lpp: 106.2, breadth: 13.0, depth: 5.5, summer_draught: 3.7, length: 107.3,
             keel_thickness: 0.01}
frames: {spacing: 0.6}
draught_marks: {aft: 9.0, midship: 53.1, fore: 100.2}
load_line: {deck_line: 5.51, winter: 3.623, fresh: 3.784}
subdivision: not-required

# A spoon bow, a pram stern, and 60 m of parallel body.
hull: {offsets: hull.csv, fair: false, shell_factor: 1.004, keel_area: 20.0}

buoyant:
  - {id: forecastle, name: {ru: Бак, en: Forecastle}, kind: forecastle,
     offsets: forecastle.csv, fair: false}
  - {id: poop, name: {ru: Ют, en: Poop}, kind: poop, box: [0.0, 18.0, -5.9, 5.9, 5.4, 7.9]}
  - {id: hatches, name: {ru: Комингс люков с крышками, en: Hatch coaming with covers}, kind: hatch,
     box: [19.8, 94.2, -5.1, 5.1, 5.4, 7.1]}

windage:
  - {id: deckhouse, name: {ru: Рубка, en: Deckhouse},
     outline: [[4.2, 7.9], [16.8, 7.9], [16.8, 10.3], [4.2, 10.3]]}
  - {id: wheelhouse, name: {ru: Рулевая рубка, en: Wheelhouse},
     outline: [[11.4, 10.3], [16.8, 10.3], [17.2, 12.8], [11.4, 12.8]]}
  - {id: funnel, name: {ru: Дымовая труба, en: Funnel},
     outline: [[4.8, 10.3], [7.8, 10.3], [7.2, 12.6], [4.8, 12.8]]}
  - {id: bulwark, name: {ru: Фальшборт бака, en: Forecastle bulwark},
     outline: [[99.0, 7.8], [108.0, 7.8], [108.4, 8.8], [100.2, 8.8]]}

openings:
  - {id: V1, name: {ru: Вентиляция машинного отделения, en: Engine room vent},
     at: [6.6, 2.7, 10.8], mirrored: true}
  - {id: V2, name: {ru: Вентиляция трюмов, en: Hold vents},
     at: [57.0, 4.5, 7.4], mirrored: true, closure: weathertight}
  - {id: D1, name: {ru: Дверь в переборке юта, en: Poop bulkhead door},
     at: [18.0, 4.2, 6.1], mirrored: true, closure: weathertight, leads_to: poop}

# Each pair of ballast tanks is a double bottom and the double side above it.
tanks:
  - {id: FPT, name: {ru: Форпик, en: Fore peak}, box: [100.2, 108.0, -6.5, 6.5, 0, 5.5],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: WB1P, name: {ru: Балластная цистерна № 1 ЛБ, en: Ballast tank 1 P},
     box: [69.6, 94.2, -6.5, 0, 0, 5.5], deduct: [{box: [69.6, 94.2, -5.1, 0, 0.9, 5.5]}],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: WB1S, name: {ru: Балластная цистерна № 1 ПрБ, en: Ballast tank 1 S}, mirror_of: WB1P}
  - {id: WB2P, name: {ru: Балластная цистерна № 2 ЛБ, en: Ballast tank 2 P},
     box: [44.4, 69.6, -6.5, 0, 0, 5.5], deduct: [{box: [44.4, 69.6, -5.1, 0, 0.9, 5.5]}],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: WB2S, name: {ru: Балластная цистерна № 2 ПрБ, en: Ballast tank 2 S}, mirror_of: WB2P}
  - {id: WB3P, name: {ru: Балластная цистерна № 3 ЛБ, en: Ballast tank 3 P},
     box: [19.8, 44.4, -6.5, 0, 0, 5.5], deduct: [{box: [19.8, 44.4, -5.1, 0, 0.9, 5.5]}],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: WB3S, name: {ru: Балластная цистерна № 3 ПрБ, en: Ballast tank 3 S}, mirror_of: WB3P}
  - {id: FOP, name: {ru: Цистерна топлива ЛБ, en: Fuel tank P}, box: [17.4, 19.8, -5.1, 0, 0.9, 5.5],
     content: diesel, density: 0.86, permeability: 0.98, full: 98}
  - {id: FOS, name: {ru: Цистерна топлива ПрБ, en: Fuel tank S}, mirror_of: FOP}
  - {id: FW, name: {ru: Цистерна пресной воды, en: Fresh water tank}, box: [2.4, 4.8, -2.4, 2.4, 3.5, 5.5],
     content: fresh-water, density: 1.0, permeability: 0.98}

holds:
  - {id: H1, name: {ru: Трюм № 1, en: Hold 1}, box: [69.6, 94.2, -5.1, 5.1, 0.9, 6.7],
     bale: 1420, load: 8, bulk_mass: 1250}
  - {id: H2, name: {ru: Трюм № 2, en: Hold 2}, box: [44.4, 69.6, -5.1, 5.1, 0.9, 6.7],
     bale: 1460, load: 8, bulk_mass: 1280}
  - {id: H3, name: {ru: Трюм № 3, en: Hold 3}, box: [19.8, 44.4, -5.1, 5.1, 0.9, 6.7],
     bale: 1425, load: 8, bulk_mass: 1250}

rooms:
  - {name: {ru: Машинное отделение, en: Engine room}, box: [4.8, 17.4, -6.5, 6.5, 0.9, 5.5]}
  - {name: {ru: Помещения экипажа, en: Accommodation}, box: [4.2, 16.8, -5.4, 5.4, 5.5, 10.3]}
  - {name: {ru: Рулевая рубка, en: Wheelhouse}, box: [11.4, 16.8, -4.2, 4.2, 10.3, 12.8]}
  - {name: {ru: Помещение подруливающего устройства, en: Bow thruster room}, box: [94.2, 100.2, -6.5, 6.5, 0, 5.5]}

lightship:
  report:
    number: "RS110.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-11-12
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  inclining:
    draughts: {aft: 2.053, fore: 0.472}
    water_density: 1.025
    pendulums: {P1: 4.0, P2: 4.0, P3: 4.0}
    shifts:
      - {mass: 25, distance: 9, deflections: {P1: 0.0786, P2: 0.0785, P3: 0.0784}}
      - {mass: 25, distance: 9, deflections: {P1: 0.0781, P2: 0.0781, P3: 0.0782}}
      - {mass: 25, distance: -9, deflections: {P1: -0.0780, P2: -0.0782, P3: -0.0781}}
      - {mass: 25, distance: -9, deflections: {P1: -0.0785, P2: -0.0786, P3: -0.0784}}
      - {mass: 25, distance: -9, deflections: {P1: -0.0784, P2: -0.0785, P3: -0.0786}}
      - {mass: 25, distance: -9, deflections: {P1: -0.0781, P2: -0.0780, P3: -0.0782}}
      - {mass: 25, distance: 9, deflections: {P1: 0.0785, P2: 0.0784, P3: 0.0785}}
      - {mass: 25, distance: 9, deflections: {P1: 0.0782, P2: 0.0781, P3: 0.0780}}
    surplus:
      - {name: {ru: Крен-балласт, en: Inclining weights}, kind: inclining,
         mass: 100, lcg: 57, vcg: 7.7}

constants:
  - {id: crew, name: {ru: Экипаж и снабжение, en: Crew and stores}, mass: 10, lcg: 24.0, vcg: 7.0}
provisions:
  - {id: provisions, name: {ru: Провизия, en: Provisions}, mass: 2, lcg: 6.0, vcg: 6.5}


# The heavy cargo of 3.12.2 is shared among the holds, within their `load` and `bulk_mass`.
river_sea:
  stowage_factor: 0.40          # m³/t: an iron ore concentrate

dry_cargo:
  # Two cases for each factor, without shift. The heavier grain leaves the middle hold slack at the
  # load line; the lighter fills every hold before she reaches it.
  grain:
    stowage_factors: [1.25, 1.5]
    booklet: RS110.360062.006   # where its shift is assessed
  bulk_booklet: RS110.360062.007

operating_limits:
  trim: [-1.0, 0.0]
  least_draught_fore: 1.5
  least_draught_aft: 2.4
  greatest_draught_fore: 3.8
  ballasting_wave_height: 1.5
  strength: {ru: Инструкция по загрузке RS110.360062.005, en: Loading manual RS110.360062.005}
