# A short-sea ro-ro ship, with trailers on the main deck and cargo in three lower holds. The ship and
# all her data are fictitious: no such ship was built, inclined or approved.
#
# The coaster explains the keys that every ship has. This file explains `compartments` and `damage`:
#
#   booklet damage vessels/roro --case vehicles-100
#   booklet build vessels/roro --document damage --case vehicles-100 --case vehicles-10

format: 1
rules: rs-2018

document:
  id: "RR105.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Теоретический чертёж RR105.360061.001, en: Lines plan RR105.360061.001}
    - {ru: Схема водонепроницаемых отсеков RR105.360060.007, en: Plan of watertight compartments RR105.360060.007}
    - {ru: Протокол кренования RR105.360062.003, en: Inclining test report RR105.360062.003}
    - {ru: Расчёт аварийной остойчивости RR105.360062.004, en: Damage stability calculation RR105.360062.004}
  attachments:
    - {kind: vehicles, title: {ru: Схема размещения трейлеров, en: Stowage of the trailers}, file: trailers.svg}
  paragraphs:
    - after: general.purpose
      text:
        ru: Судно и все данные о нем вымышлены. Документ служит примером и никем не одобрен.
        en: The ship and all her data are fictitious. This is an example, and nobody has approved it.

ship:
  name: {ru: Накат, en: Nakat}
  type: ro-ro
  area: unrestricted
  speed: 15
  contract_date: 2025-01-20
  imo: "0000000"
  purpose: {ru: Перевозка трейлеров и генеральных грузов, en: Trailers and general cargo}
  builder: {ru: Вымышленная верфь, en: Fictitious Shipyard}
  hull_number: "000"
  keel_laid: 2025-08-11
  completed: 2026-11-27
  class_notation: {ru: Ro-ro ship (условно), en: Ro-ro ship (notional)}
  society: {ru: Нет (вымышленное судно), en: None (fictitious ship)}
  register_number: "000000"
  flag: {ru: Вымышленное государство, en: Fictitious State}
  port: {ru: Вымышленный порт, en: Fictitious Port}
  restrictions: {ru: Без плавания в зимних сезонных зонах, en: Not in the winter seasonal zones}
  anti_rolling: {ru: Два скуловых киля длиной 30 м и высотой 400 мм, en: "Two bilge keels, 30 m by 400 mm"}

dimensions: {lpp: 105.0, breadth: 17.0, depth: 7.4, summer_draught: 5.0, keel_thickness: 0.014}
frames: {spacing: 0.6}
draught_marks: {aft: 12.0, midship: 52.5, fore: 99.0}
load_line: {deck_line: 7.41, fresh: 5.1}
# Part V has its own limit. The floodings under `damage` do not stand in for it.
subdivision: {limits: damage-limit.csv}
# Up to the main deck, which is her bulkhead deck.
hull: {offsets: hull.csv, fair: false, shell_factor: 1.005, keel_area: 24}

buoyant:
  - {id: garage, name: {ru: Закрытая грузовая палуба, en: Closed main deck},
     box: [-3, 72, -8.4, 8.4, 7.4, 12.8]}

windage:
  - {id: house, name: {ru: Рубка, en: Deckhouse},
     outline: [[57, 12.8], [72, 12.8], [72, 21], [63, 21], [63, 18.2], [57, 18.2]], breadth: 14}
  - {id: funnel, name: {ru: Дымовая труба, en: Funnel}, outline: [[15, 12.8], [21, 12.8], [19.8, 19], [15, 19.6]]}
  - {id: bulwark, name: {ru: Носовой фальшборт, en: Bow bulwark},
     outline: [[72, 7.4], [108, 7.4], [110, 11.2], [72, 10.4]]}

# After damage, all but the watertight ones count. One that leads to a flooded space does not.
openings:
  - {id: V1, name: {ru: Вентиляция машинного отделения, en: Engine room vent},
     at: [18, 4.8, 16.4], mirrored: true, leads_to: ER}
  - {id: V2, name: {ru: Вентиляция грузовой палубы, en: Main deck vent}, at: [54, 4.2, 15.4], mirrored: true}
  - {id: R1, name: {ru: Кормовая аппарель, en: Stern ramp}, at: [-3, 5.4, 7.4], mirrored: true, closure: watertight}
  - {id: D1, name: {ru: Дверь на носовую палубу, en: Door to the fore deck},
     at: [72, 2.4, 8.0], mirrored: true, closure: weathertight, leads_to: garage}
  - {id: D2, name: {ru: Люк помещения подруливающего устройства, en: Bow thruster room hatch},
     at: [93, 0, 8.0], closure: weathertight, leads_to: BT}

tanks:
  - {id: FPT, name: {ru: Форпик, en: Fore peak}, box: [97.2, 108, -8.5, 8.5, 0, 5.4],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: DT, name: {ru: Диптанк, en: Deep tank}, box: [81, 88.2, -8.5, 8.5, 0, 3.6],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: DB1P, name: {ru: Днищевая цистерна № 1 ЛБ, en: Double bottom tank 1 P}, box: [64.8, 81, -3.9, 0, 0, 1.4],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: DB1S, name: {ru: Днищевая цистерна № 1 ПрБ, en: Double bottom tank 1 S}, mirror_of: DB1P}
  - {id: DB2P, name: {ru: Днищевая цистерна № 2 ЛБ, en: Double bottom tank 2 P}, box: [48.6, 64.8, -3.9, 0, 0, 1.4],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: DB2S, name: {ru: Днищевая цистерна № 2 ПрБ, en: Double bottom tank 2 S}, mirror_of: DB2P}
  - {id: DB3P, name: {ru: Днищевая цистерна № 3 ЛБ, en: Double bottom tank 3 P}, box: [32.4, 48.6, -3.9, 0, 0, 1.4],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: DB3S, name: {ru: Днищевая цистерна № 3 ПрБ, en: Double bottom tank 3 S}, mirror_of: DB3P}
  - {id: W1P, name: {ru: Бортовая цистерна № 1 ЛБ, en: Wing tank 1 P}, box: [64.8, 81, -8.5, -6.3, 0, 7.4],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: W1S, name: {ru: Бортовая цистерна № 1 ПрБ, en: Wing tank 1 S}, mirror_of: W1P}
  - {id: W2P, name: {ru: Бортовая цистерна № 2 ЛБ, en: Wing tank 2 P}, box: [48.6, 64.8, -8.5, -6.3, 0, 7.4],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: W2S, name: {ru: Бортовая цистерна № 2 ПрБ, en: Wing tank 2 S}, mirror_of: W2P}
  - {id: W3P, name: {ru: Бортовая цистерна № 3 ЛБ, en: Wing tank 3 P}, box: [32.4, 48.6, -8.5, -6.3, 0, 7.4],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: W3S, name: {ru: Бортовая цистерна № 3 ПрБ, en: Wing tank 3 S}, mirror_of: W3P}
  - {id: FOP, name: {ru: Цистерна запаса топлива ЛБ, en: Fuel oil tank P}, box: [28.2, 32.4, -3.9, 0, 1.4, 7.4],
     content: fuel, density: 0.94, permeability: 0.98, full: 98}
  - {id: FOS, name: {ru: Цистерна запаса топлива ПрБ, en: Fuel oil tank S}, mirror_of: FOP}
  - {id: FW, name: {ru: Цистерна пресной воды, en: Fresh water tank}, box: [84, 88.2, -2.4, 2.4, 3.6, 6.0],
     content: fresh-water, density: 1.0, permeability: 0.98}

holds:
  - {id: H1, name: {ru: Трюм № 1, en: Hold 1}, box: [64.8, 81, -6.3, 6.3, 1.4, 7.4], bale: 1120, load: 6}
  - {id: H2, name: {ru: Трюм № 2, en: Hold 2}, box: [48.6, 64.8, -6.3, 6.3, 1.4, 7.4], bale: 1170, load: 6}
  - {id: H3, name: {ru: Трюм № 3, en: Hold 3}, box: [32.4, 48.6, -6.3, 6.3, 1.4, 7.4], bale: 1170, load: 6}
  - {id: MD, name: {ru: Главная грузовая палуба, en: Main deck}, box: [-3, 72, -8.4, 8.4, 7.4, 9.8],
     bale: 2850, load: 2.5}

# What floods as one, below the bulkhead deck. A tank that lies within a compartment is breached
# with it, so `deduct` those that a breach would not reach. Tanks at her side are tried in turn.
compartments:
  - {id: SG, name: {ru: Румпельное отделение, en: Steering gear room}, box: [-3, 6, -8.5, 8.5, 0, 7.4], permeability: 0.95}
  - {id: AX, name: {ru: Отделение вспомогательных механизмов, en: Auxiliary machinery room},
     box: [6, 15, -8.5, 8.5, 0, 7.4], permeability: 0.85}
  - {id: ER, name: {ru: Машинное отделение, en: Engine room}, box: [15, 32.4, -8.5, 8.5, 0, 7.4],
     deduct: [{box: [28.2, 32.4, -3.9, 3.9, 1.4, 7.4]}], permeability: 0.85}
  # With no `permeability`, that of a cargo compartment follows from what its holds carry.
  - {id: C3, name: {ru: Трюм № 3, en: Hold 3}, box: [32.4, 48.6, -6.3, 6.3, 1.4, 7.4]}
  - {id: C2, name: {ru: Трюм № 2, en: Hold 2}, box: [48.6, 64.8, -6.3, 6.3, 1.4, 7.4]}
  - {id: C1, name: {ru: Трюм № 1, en: Hold 1}, box: [64.8, 81, -6.3, 6.3, 1.4, 7.4]}
  - {id: BT, name: {ru: Помещение подруливающего устройства и кладовые, en: Bow thruster room and stores},
     box: [81, 97.2, -8.5, 8.5, 0, 7.4], permeability: 0.95,
     deduct: [{box: [81, 88.2, -8.5, 8.5, 0, 3.6]}, {box: [84, 88.2, -2.4, 2.4, 3.6, 6.0]}]}
  - {id: FP, name: {ru: Носовой отсек, en: Fore end}, box: [97.2, 108, -8.5, 8.5, 0, 7.4]}

damage:
  # The owner asks that she survive these in every condition. They limit her KG in the booklet.
  compulsory: [[ER], [C2, W2S], [C2, W2P]]
  cargo: heavy-equipment        # of the standard's Table 1, where an item does not name its own
  advice:
    - ru: Судно и все данные о нем вымышлены. Документ служит примером и никем не одобрен.
      en: The ship and all her data are fictitious. This is an example, and nobody has approved it.
    - ru: Главная грузовая палуба считается неповрежденной. Если вода на ней прибывает, готовьтесь оставить судно.
      en: The main deck is taken as undamaged. If water gathers on it, prepare to abandon ship.

rooms:
  - {name: {ru: Машинное отделение, en: Engine room}, box: [6, 28.2, -8.5, 8.5, 1.4, 7.4]}
  - {name: {ru: Помещения экипажа, en: Accommodation}, box: [57, 72, -7, 7, 12.8, 18.2]}
  - {name: {ru: Рулевая рубка, en: Wheelhouse}, box: [63, 72, -7, 7, 18.2, 21]}

lightship:
  report:
    number: "RR105.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-11-17
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  mass: 2950
  lcg: 50.0
  vcg: 8.1
  inclining:
    draughts: {aft: 3.224, fore: 2.379}
    water_density: 1.025
    pendulums: {P1: 5.0, P2: 5.0, P3: 5.0}
    shifts:
      - {mass: 20, distance: 13, deflections: {P1: 0.1705, P2: 0.1703, P3: 0.1704}}
      - {mass: 20, distance: 13, deflections: {P1: 0.1698, P2: 0.1699, P3: 0.1698}}
      - {mass: 20, distance: -13, deflections: {P1: -0.1697, P2: -0.1699, P3: -0.1698}}
      - {mass: 20, distance: -13, deflections: {P1: -0.1704, P2: -0.1702, P3: -0.1703}}
      - {mass: 20, distance: -13, deflections: {P1: -0.1703, P2: -0.1702, P3: -0.1702}}
      - {mass: 20, distance: -13, deflections: {P1: -0.1697, P2: -0.1699, P3: -0.1698}}
      - {mass: 20, distance: 13, deflections: {P1: 0.1704, P2: 0.1702, P3: 0.1703}}
      - {mass: 20, distance: 13, deflections: {P1: 0.1700, P2: 0.1700, P3: 0.1700}}
    surplus:
      - {name: {ru: Крен-балласт, en: Inclining weights}, kind: inclining, mass: 80, lcg: 48, vcg: 8.2}

constants:
  - {id: crew, name: {ru: Экипаж и снабжение, en: Crew and stores}, mass: 25, lcg: 60, vcg: 12.5}
provisions:
  - {id: provisions, name: {ru: Провизия, en: Provisions}, mass: 4, lcg: 62, vcg: 13.8}

dry_cargo:
  vehicles:
    - {name: {ru: Полуприцепы, en: Semi-trailers}, count: 25, mass: 32, lcg: 35, deck: 7.4, centre: 2.0, hold: MD}
    # `tare` is the mass of the roll trailers, which take up next to no room.
    - {name: {ru: Ролл-трейлеры с кабелем, en: Roll trailers with cable}, count: 10, mass: 50, lcg: 40.5,
       deck: 1.4, centre: 1.9, hold: H3, cargo: {kind: cable, tare: 50}}
    - {name: {ru: Ролл-трейлеры с бумагой, en: Roll trailers with newsprint}, count: 10, mass: 36, lcg: 56.7,
       deck: 1.4, centre: 2.5, hold: H2, cargo: {kind: newsprint, tare: 50}}
    - {name: {ru: Ролл-трейлеры с контейнерами, en: Roll trailers with containers}, count: 10, mass: 42, lcg: 72.9,
       deck: 1.4, centre: 2.2, hold: H1, cargo: {area_share: 0.68, height_share: 0.45}}

operating_limits:
  trim: [-1.0, 0.0]
  least_draught_fore: 3.0
  least_draught_aft: 3.9
  greatest_draught_fore: 5.1
  ballasting_wave_height: 2
  strength: {ru: Инструкция по загрузке RR105.360062.005, en: Loading manual RR105.360062.005}
