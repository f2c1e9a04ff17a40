# A self-propelled slewing crane of 100 t on a raked pontoon. The ship and all her data are
# fictitious: no such ship was built, inclined or approved. vessels/coaster explains the keys that
# every ship has, and docs/ships/lifting.md those of a ship that lifts.

format: 1
rules: rs-2018

document:
  id: "FC100.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Теоретический чертёж FC100.360061.001, en: Lines plan FC100.360061.001}
    - {ru: Общее расположение FC100.360060.002, en: General arrangement FC100.360060.002}
    - {ru: Протокол кренования FC100.360062.003, en: Inclining test report FC100.360062.003}
  paragraphs:
    - after: general.purpose
      text:
        ru: Судно и все данные о нем вымышлены. Документ служит примером и никем не одобрен.
        en: The ship and all her data are fictitious. This is an example, and nobody has approved it.

ship:
  name: {ru: Такелажник, en: Takelazhnik}
  type: floating-crane
  area: R2
  speed: 7
  contract_date: 2021-04-12
  imo: "0000000"
  purpose:
    ru: Грузоподъемные работы в портах и на рейдах, перевозка тяжеловесов на палубе
    en: Lifting in ports and roadsteads, and carriage of heavy pieces on deck
  builder: {ru: Вымышленная верфь, en: Fictitious Shipyard}
  hull_number: "000"
  keel_laid: 2025-09-08
  completed: 2026-11-27
  class_notation: {ru: Floating crane (условно), en: Floating crane (notional)}
  society: {ru: Нет (вымышленное судно), en: None (fictitious ship)}
  register_number: "000000"
  flag: {ru: Вымышленное государство, en: Fictitious State}
  port: {ru: Вымышленный порт, en: Fictitious Port}

dimensions: {lpp: 48.0, breadth: 20.0, depth: 6.2, summer_draught: 2.7, keel_thickness: 0.012}
frames: {spacing: 0.6}
draught_marks: {aft: 7.2, midship: 24.0, fore: 40.8}
load_line: {deck_line: 6.212, tropical: 2.756, winter: 2.644, fresh: 2.76, tropical_fresh: 2.816}
subdivision: not-required

hull: {offsets: hull.csv, fair: false, shell_factor: 1.005, bilge: sharp}

# With the jib stowed. Its windage when raised is `lifting.jib.area`.
windage:
  - {id: deckhouse, name: {ru: Рубка, en: Deckhouse}, breadth: 12.0,
     outline: [[2.4, 6.2], [10.8, 6.2], [10.8, 11.6], [2.4, 11.6]]}
  - {id: crane-house, name: {ru: Опора и машинное помещение крана, en: Pedestal and crane house},
     outline: [[30.0, 6.2], [36.0, 6.2], [36.0, 9.0], [39.0, 9.0], [39.0, 13.2], [30.0, 13.2]]}
  - {id: jib, name: {ru: Стрела по-походному, en: "Jib, stowed"}, surface: lattice,
     outline: [[30.0, 10.0], [30.0, 12.2], [3.0, 13.6], [3.0, 12.6]]}

openings:
  - {id: V1, name: {ru: Вентиляция машинного отделения, en: Engine room vent},
     at: [9.0, 3.0, 9.8], mirrored: true}
  - {id: D1, name: {ru: Дверь рубки, en: Deckhouse door},
     at: [10.8, 4.2, 6.8], mirrored: true, closure: weathertight, leads_to: hull}

tanks:
  - {id: FPT, name: {ru: Носовая балластная цистерна, en: Fore ballast tank},
     box: [42.0, 48.0, -3, 3, 0, 6.2], content: ballast, density: 1.025, permeability: 0.98}
  - {id: APT, name: {ru: Кормовая балластная цистерна, en: Aft ballast tank},
     box: [0, 4.8, -3, 3, 0, 6.2], content: ballast, density: 1.025, permeability: 0.98}
  - {id: HTP, name: {ru: Креновая цистерна ЛБ, en: Heeling tank P},
     box: [19.2, 28.8, -10, -8, 0, 6.2], content: anti-heeling, density: 1.025, permeability: 0.98}
  - {id: HTS, name: {ru: Креновая цистерна ПрБ, en: Heeling tank S}, mirror_of: HTP}
  - {id: FOP, name: {ru: Цистерна топлива ЛБ, en: Fuel tank P},
     box: [18.0, 24.0, -5, -2, 0, 2.4], content: diesel, density: 0.86, permeability: 0.98, full: 98}
  - {id: FOS, name: {ru: Цистерна топлива ПрБ, en: Fuel tank S}, mirror_of: FOP}
  - {id: FW, name: {ru: Цистерна пресной воды, en: Fresh water tank},
     box: [24.0, 27.0, -2, 2, 0, 2.4], content: fresh-water, density: 1.0, permeability: 0.98}

rooms:
  - {name: {ru: Машинное отделение, en: Engine room}, box: [4.8, 16.8, -6, 6, 0.6, 6.2]}
  - {name: {ru: Помещения экипажа, en: Accommodation}, box: [2.4, 10.8, -6, 6, 6.2, 11.6]}

# It includes the crane, with the jib stowed.
lightship:
  report:
    number: "FC100.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-11-12
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  inclining:
    draughts: {aft: 1.93, fore: 1.79}
    water_density: 1.025
    pendulums: {P1: 5.0, P2: 5.0, P3: 5.0}
    shifts:
      - {mass: 30, distance: 16, deflections: {P1: 0.0977, P2: 0.0976, P3: 0.0976}}
      - {mass: 30, distance: 16, deflections: {P1: 0.0974, P2: 0.0974, P3: 0.0975}}
      - {mass: 30, distance: -16, deflections: {P1: -0.0973, P2: -0.0975, P3: -0.0974}}
      - {mass: 30, distance: -16, deflections: {P1: -0.0976, P2: -0.0977, P3: -0.0975}}
      - {mass: 30, distance: -16, deflections: {P1: -0.0975, P2: -0.0976, P3: -0.0977}}
      - {mass: 30, distance: -16, deflections: {P1: -0.0974, P2: -0.0973, P3: -0.0975}}
      - {mass: 30, distance: 16, deflections: {P1: 0.0976, P2: 0.0975, P3: 0.0976}}
      - {mass: 30, distance: 16, deflections: {P1: 0.0975, P2: 0.0974, P3: 0.0973}}
    surplus:
      - {name: {ru: Крен-балласт, en: Inclining weights}, kind: inclining,
         mass: 120, lcg: 22, vcg: 6.8}

constants:
  - {id: crew, name: {ru: "Экипаж, стропы и запасные тросы", en: "Crew, slings and spare ropes"},
     mass: 14, lcg: 16.0, vcg: 5.5}

# Her full cargo, in transit and at work.
deck_cargo:
  - {id: deck-cargo, name: {ru: Бетонные массивы, en: Concrete blocks},
     mass: 300, lcg: 22.2, vcg: 7.2, breadth: 12.0,
     outline: [[16.2, 6.2], [28.2, 6.2], [28.2, 8.2], [16.2, 8.2]]}

lifting:
  pivot: [33.0, 0, 10.2]
  # All that slews, with the counterweight: so its centre stays near the pivot.
  jib: {mass: 210, stowed: [30.4, 0, 11.6], area: 30}
  chart:
    - {outreach: 10, load: 100, head: 36.0, jib: [0.2, 14.8]}
    - {outreach: 14, load: 100, head: 34.4, jib: [0.7, 14.4]}
    - {outreach: 21, load: 80, head: 29.6, jib: [1.6, 13.8]}
    - {outreach: 28, load: 65, head: 20.4, jib: [2.5, 12.6]}
  # Her flat curve peaks too early for the general criteria, which `main` applies at work too.
  method: alternative
  heel: 5
  trim: 3
  load_area: 30
  wave_height: 1.25
  # Each has four cases, and a table of permissible load for each of those.
  modes:
    - {id: round, name: {ru: полный поворот на рейде, en: all round in a roadstead},
       waters: exposed}
    # The port tank is filled before the lift. She must stand that with the hook empty too.
    - {id: side, name: {ru: правый борт с противокреновым балластом, en: to starboard with counter-ballast},
       waters: sheltered, slew: [45, 135], tanks: {HTP: 50}}
  manual: {ru: Руководство по эксплуатации крана FC100.360049.010, en: Crane operating manual FC100.360049.010}

operating_limits:
  trim: [-0.4, 0.0]
  least_draught_fore: 1.4
  least_draught_aft: 1.6
  greatest_draught_fore: 2.8
  deck_cargo_top: 10.0
  deck_load: 8.0
  ballasting_wave_height: 1.25
  strength: {ru: Инструкция по загрузке FC100.360062.005, en: Loading manual FC100.360062.005}
