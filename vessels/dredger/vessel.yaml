# A small trailing suction hopper dredger. The ship and all her data are fictitious: no such ship
# was built, inclined or approved. vessels/coaster explains the keys that every ship has, and
# docs/ships/dredger.md those of a dredger.

format: 1
rules: rs-2024

document:
  id: "HD56.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Теоретический чертёж HD56.360061.001, en: Lines plan HD56.360061.001}
    - {ru: Общее расположение HD56.360060.002, en: General arrangement HD56.360060.002}
    - {ru: Протокол кренования HD56.360062.003, en: Inclining test report HD56.360062.003}
  paragraphs:
    - after: general.purpose
      text:
        ru: Судно и все данные о нем вымышлены. Документ служит примером и никем не одобрен.
        en: The ship and all her data are fictitious. This is an example, and nobody has approved it.

ship:
  name: {ru: Фарватер, en: Farvater}
  type: dredger
  area: R2
  speed: 10
  contract_date: 2025-03-17
  imo: "0000000"
  purpose:
    ru: Самоотвозный землесос для ремонтного черпания на подходных каналах
    en: Trailing suction hopper dredger for the upkeep of approach channels
  builder: {ru: Вымышленная верфь, en: Fictitious Shipyard}
  hull_number: "000"
  keel_laid: 2025-10-06
  completed: 2026-11-27
  class_notation: {ru: R2 Hopper dredger (условно), en: R2 Hopper dredger (notional)}
  society: {ru: Нет (вымышленное судно), en: None (fictitious ship)}
  register_number: "000000"
  flag: {ru: Вымышленное государство, en: Fictitious State}
  port: {ru: Вымышленный порт, en: Fictitious Port}
  anti_rolling: {ru: "Два скуловых киля длиной 20 м и высотой 300 мм", en: "Two bilge keels, 20 m by 300 mm"}

dimensions: {lpp: 56.4, breadth: 13.0, depth: 5.0, summer_draught: 3.3, keel_thickness: 0.012}
frames: {spacing: 0.6}
draught_marks: {aft: 9.0, midship: 28.2, fore: 52.2}
load_line: {deck_line: 5.01, fresh: 3.375}
subdivision: not-required

# The hull is drawn whole, as if the hopper were decked over and its doors shut.
hull: {offsets: hull.csv, fair: false, shell_factor: 1.006, keel_area: 12.0}

buoyant:
  - {id: forecastle, name: {ru: Бак, en: Forecastle}, kind: forecastle, offsets: forecastle.csv, fair: false}
  - {id: poop, name: {ru: Ют, en: Poop}, kind: poop, box: [0, 13.8, -5.8, 5.8, 5.0, 7.4]}
  # The coaming closes the hopper's shape. What the sea takes of it is found as she heels.
  - {id: coaming, name: {ru: Комингс грунтового трюма, en: Hopper coaming}, kind: hatch,
     box: [16.2, 41.4, -4.4, 4.4, 5.0, 6.4]}

windage:
  - {id: deckhouse, name: {ru: Рубка, en: Deckhouse}, breadth: 8.0,
     outline: [[4.8, 7.4], [13.2, 7.4], [13.2, 12.4], [7.2, 12.4], [7.2, 9.9], [4.8, 9.9]]}
  - {id: funnel, name: {ru: Дымовая труба, en: Funnel}, outline: [[2.4, 7.4], [4.8, 7.4], [4.8, 12.0], [3.0, 12.0]]}

openings:
  - {id: V1, name: {ru: Вентиляция машинного отделения, en: Engine room vent}, at: [4.2, 2.0, 9.6], mirrored: true}
  - {id: D1, name: {ru: Дверь насосного отделения, en: Pump room door}, at: [45.0, 3.0, 5.6],
     mirrored: true, closure: weathertight, leads_to: forecastle}

holds:
  - {id: hopper, name: {ru: Грунтовый трюм, en: Hopper}, offsets: hopper.csv, fair: false, load: 12.0}

tanks:
  - {id: FPT, name: {ru: Форпик, en: Fore peak}, box: [52.2, 58.0, -6.5, 6.5, 0, 5.0],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: APT, name: {ru: Ахтерпик, en: Aft peak}, box: [-1.8, 1.8, -3.0, 3.0, 0, 5.0],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: FOP, name: {ru: Цистерна топлива ЛБ, en: Fuel tank P}, box: [19.2, 27.6, -6.5, -5.0, 1.2, 4.4],
     content: diesel, density: 0.86, permeability: 0.98, full: 98}
  - {id: FOS, name: {ru: Цистерна топлива ПрБ, en: Fuel tank S}, mirror_of: FOP}
  - {id: FW, name: {ru: Цистерна пресной воды, en: Fresh water tank}, box: [42.0, 44.4, -1.5, 1.5, 1.0, 3.6],
     content: fresh-water, density: 1.0, permeability: 0.98}
  - {id: LO, name: {ru: Цистерна масла, en: Lube oil tank}, box: [13.8, 15.6, -1.0, 1.0, 1.0, 2.2],
     content: lube-oil, density: 0.9, permeability: 0.98, full: 98}

rooms:
  - {name: {ru: Машинное отделение, en: Engine room}, box: [3.0, 13.8, -5.8, 5.8, 1.0, 5.0]}
  - {name: {ru: Насосное отделение, en: Pump room}, box: [44.4, 52.2, -4.0, 4.0, 0.8, 5.0]}
  - {name: {ru: Помещения экипажа, en: Accommodation}, box: [4.8, 13.2, -4.0, 4.0, 5.0, 9.9]}
  - {name: {ru: Рулевая рубка, en: Wheelhouse}, box: [7.2, 13.2, -4.0, 4.0, 9.9, 12.4]}

# She was inclined with her doors sealed and the hopper dry.
lightship:
  report:
    number: "HD56.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-11-12
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  inclining:
    draughts: {aft: 2.141, fore: 0.793}
    water_density: 1.025
    pendulums: {P1: 5.0, P2: 5.0, P3: 5.0}
    shifts:
      - {mass: 8, distance: 11, deflections: {P1: 0.0736, P2: 0.0737, P3: 0.0735}}
      - {mass: 8, distance: 11, deflections: {P1: 0.0732, P2: 0.0733, P3: 0.0731}}
      - {mass: 8, distance: -11, deflections: {P1: -0.0731, P2: -0.0732, P3: -0.0730}}
      - {mass: 8, distance: -11, deflections: {P1: -0.0736, P2: -0.0737, P3: -0.0735}}
      - {mass: 8, distance: -11, deflections: {P1: -0.0735, P2: -0.0736, P3: -0.0734}}
      - {mass: 8, distance: -11, deflections: {P1: -0.0732, P2: -0.0733, P3: -0.0731}}
      - {mass: 8, distance: 11, deflections: {P1: 0.0735, P2: 0.0736, P3: 0.0734}}
      - {mass: 8, distance: 11, deflections: {P1: 0.0733, P2: 0.0734, P3: 0.0732}}
    surplus:
      - {name: {ru: Крен-балласт, en: Inclining weights}, kind: inclining, mass: 32, lcg: 28, vcg: 5.5}

constants:
  - {id: crew, name: {ru: Экипаж и снабжение, en: Crew and stores}, mass: 6, lcg: 10.0, vcg: 6.5}
provisions:
  - {id: provisions, name: {ru: Провизия, en: Provisions}, mass: 2, lcg: 9.0, vcg: 6.0}

dredger:
  kind: hopper
  # Within 20 miles of the coast she may load to her dredging load line. Under rs-2024 that mark
  # brings the cases with spoil of every density.
  zones: [{zone: 1, draught: 3.8}]
  hopper:
    hold: hopper
    overflows: [[28.8, 0, 5.9]]    # a weir on the centreline, at its highest setting
    one_sided_dumping: true        # her two rows of doors have separate drives
    recesses: 14
  # As secured for sea. Its profile adds to her windage, and its plan would gather ice.
  gear:
    - id: suction-pipe
      name: {ru: Всасывающая труба с грунтоприемником, en: Suction pipe and draghead}
      mass: 24
      plan_area: 22
      stowed: {at: [30.0, 5.5, 6.4], outline: [[15.0, 6.4], [44.4, 6.4], [44.4, 7.1], [15.0, 7.1]]}
  transit:
    ru: всасывающая труба уложена на палубные опоры и закреплена, ее подъемные рамы завалены внутрь
    en: the suction pipe is lashed in its saddles, and its gantries are swung inboard

operating_limits:
  trim: [-1.0, 0.0]
  least_draught_fore: 1.4
  least_draught_aft: 1.9
  greatest_draught_fore: 3.85
  ballasting_wave_height: 1.5
  strength: {ru: Инструкция по загрузке HD56.360062.005, en: Loading manual HD56.360062.005}
