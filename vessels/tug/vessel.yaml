# An azimuth stern drive escort tug of 31 m. The ship and all her data are fictitious: no such ship
# was built, inclined or approved. vessels/coaster explains the keys that every ship has, and
# docs/ships/tug.md those of a tug.

format: 1
rules: rs-2018

document:
  id: "TG31.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Теоретический чертёж TG31.360061.001, en: Lines plan TG31.360061.001}
    - {ru: Общее расположение TG31.360060.002, en: General arrangement TG31.360060.002}
    - {ru: Протокол кренования TG31.360062.003, en: Inclining test report TG31.360062.003}
  paragraphs:
    - after: general.purpose
      text:
        ru: Судно и все данные о нем вымышлены. Документ служит примером и никем не одобрен.
        en: The ship and all her data are fictitious. This is an example, and nobody has approved it.

ship:
  name: {ru: Упорный, en: Uporny}
  type: tug
  area: R2
  icing: full
  speed: 12.5
  contract_date: 2021-04-12
  imo: "0000000"
  purpose: {ru: "Кантовка, буксировка и эскортирование судов", en: "Ship handling, towing and escort"}
  builder: {ru: Вымышленная верфь, en: Fictitious Shipyard}
  hull_number: "000"
  keel_laid: 2025-10-06
  completed: 2026-11-27
  class_notation: {ru: R2 Escort tug (условно), en: R2 Escort tug (notional)}
  society: {ru: Нет (вымышленное судно), en: None (fictitious ship)}
  register_number: "000000"
  flag: {ru: Вымышленное государство, en: Fictitious State}
  port: {ru: Вымышленный порт, en: Fictitious Port}
  anti_rolling: {ru: "Два скуловых киля длиной 9 м и высотой 300 мм", en: "Two bilge keels, 9 m by 300 mm"}

dimensions: {lpp: 28.5, breadth: 12.0, depth: 5.3, summer_draught: 3.8, length: 28.8,
             keel_thickness: 0.012}
frames: {spacing: 0.5}
draught_marks: {aft: 6.0, midship: 14.25, fore: 25.5}
load_line: {deck_line: 5.31, tropical: 3.879, winter: 3.721, winter_north_atlantic: 3.671,
            fresh: 3.865, tropical_fresh: 3.944}
subdivision: not-required

# Round bilges, and a run that rises over the thrusters.
hull: {offsets: hull.csv, fair: false, shell_factor: 1.008, keel_area: 5.4}

buoyant:
  - {id: deckhouse, name: {ru: Рубка первого яруса, en: Deckhouse}, kind: deckhouse,
     box: [11.0, 21.0, -3.5, 3.5, 5.0, 8.1]}

windage:
  - {id: wheelhouse, name: {ru: Рулевая рубка, en: Wheelhouse}, breadth: 4.6,
     outline: [[14.5, 8.1], [19.5, 8.1], [20.0, 11.8], [14.0, 11.8]]}
  - {id: funnels, name: {ru: Дымовые трубы, en: Funnels},
     outline: [[11.0, 8.1], [13.0, 8.1], [12.6, 10.8], [11.2, 10.8]]}
  - {id: mast, name: {ru: Мачта, en: Mast}, surface: round,
     outline: [[15.5, 11.8], [16.0, 11.8], [15.8, 17.0], [15.6, 17.0]]}
  - {id: winch, name: {ru: Эскортная лебёдка, en: Escort winch},
     outline: [[22.0, 6.0], [24.4, 6.3], [24.4, 8.2], [22.0, 8.2]]}
  - {id: bulwark, name: {ru: Фальшборт, en: Bulwark},
     outline: [[-1.5, 5.3], [14.0, 5.3], [29.6, 6.2], [29.6, 7.9], [14.0, 6.3], [-1.5, 6.3]]}

# List every door. With a tow line, each weathertight opening counts as open unless `kept_shut`.
openings:
  - {id: V1, name: {ru: Вентиляция машинного отделения, en: Engine room vent},
     at: [12.0, 2.0, 9.0], mirrored: true}
  - {id: D1, name: {ru: Дверь шахты машинного отделения, en: Engine casing door},
     at: [11.0, 1.0, 5.9], mirrored: true, closure: weathertight}
  - {id: D2, name: {ru: Бортовая дверь рубки, en: Deckhouse side door},
     at: [19.0, 3.5, 6.6], mirrored: true, closure: weathertight, leads_to: deckhouse}
  - {id: H1, name: {ru: Люк отделения винторулевых колонок, en: Thruster room hatch},
     at: [3.5, 3.6, 5.9], mirrored: true, closure: weathertight}

tanks:
  - {id: FPT, name: {ru: Форпик, en: Fore peak}, box: [25.5, 30.0, -6, 6, 0, 5.3],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: APT, name: {ru: Ахтерпик, en: After peak}, box: [-1.5, 0.5, -2.5, 2.5, 0, 5.3],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: FOP, name: {ru: Цистерна топлива ЛБ, en: Fuel tank P}, box: [8.0, 14.0, -6, -4.2, 0, 4.6],
     content: diesel, density: 0.86, permeability: 0.98, full: 98}
  - {id: FOS, name: {ru: Цистерна топлива ПрБ, en: Fuel tank S}, mirror_of: FOP}
  - {id: DBF, name: {ru: Днищевая цистерна топлива, en: Double bottom fuel tank}, box: [12.0, 20.0, -2, 2, 0, 1.1],
     content: diesel, density: 0.86, permeability: 0.98, full: 98, use_order: 2}
  - {id: FW, name: {ru: Цистерна пресной воды, en: Fresh water tank}, box: [21.0, 23.5, -1.5, 1.5, 0, 2.6],
     content: fresh-water, density: 1.0, permeability: 0.98}

rooms:
  - {name: {ru: Машинное отделение, en: Engine room}, box: [8.0, 18.0, -4.2, 4.2, 1.1, 5.3]}
  - {name: {ru: Отделение винторулевых колонок, en: Thruster room}, box: [0.5, 8.0, -5, 5, 2.9, 5.3]}
  - {name: {ru: Помещения экипажа, en: Accommodation}, box: [18.0, 25.5, -4, 4, 2.8, 5.3]}
  - {name: {ru: Рулевая рубка, en: Wheelhouse}, box: [14.5, 19.5, -2.3, 2.3, 9.2, 11.8]}

lightship:
  report:
    number: "TG31.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-11-12
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  inclining:
    draughts: {aft: 3.42, fore: 3.30}
    water_density: 1.025
    pendulums: {P1: 4.0, P2: 4.0, P3: 4.0}
    shifts:
      - {mass: 4, distance: 9.0, deflections: {P1: 0.0947, P2: 0.0946, P3: 0.0945}}
      - {mass: 4, distance: 9.0, deflections: {P1: 0.0942, P2: 0.0942, P3: 0.0943}}
      - {mass: 4, distance: -9.0, deflections: {P1: -0.0941, P2: -0.0943, P3: -0.0942}}
      - {mass: 4, distance: -9.0, deflections: {P1: -0.0946, P2: -0.0947, P3: -0.0945}}
      - {mass: 4, distance: -9.0, deflections: {P1: -0.0945, P2: -0.0946, P3: -0.0947}}
      - {mass: 4, distance: -9.0, deflections: {P1: -0.0942, P2: -0.0941, P3: -0.0943}}
      - {mass: 4, distance: 9.0, deflections: {P1: 0.0946, P2: 0.0945, P3: 0.0946}}
      - {mass: 4, distance: 9.0, deflections: {P1: 0.0943, P2: 0.0942, P3: 0.0941}}
    surplus:
      - {name: {ru: Крен-балласт, en: Inclining weights}, kind: inclining,
         mass: 16, lcg: 7.0, vcg: 5.7}

constants:
  - {id: crew, name: {ru: Экипаж и снабжение, en: Crew and stores}, mass: 3, lcg: 18.0, vcg: 6.0}
provisions:
  - {id: provisions, name: {ru: Провизия, en: Provisions}, mass: 1, lcg: 17.0, vcg: 6.2}

tug:
  bollard_pull: 590  # kN, which is 60 t
  propulsion: {kind: stern-drive, x: 2.5, z: 0.6}
  # Each point is checked, and the worst governs. The staple lets the line move 0.4 m either way.
  points:
    - {id: staple, name: {ru: Носовая буксирная скоба, en: Bow staple},
       at: [26.0, 0, 7.4], over: bow, travel: 0.4}
    - {id: hook, name: {ru: Буксирный гак, en: Towing hook}, at: [9.0, 0, 6.5], over: stern}
  kept_shut: [H1]
  skeg_area: 12  # her escort skeg is not in hull.csv
  # A line that is not in the light ship is added to every generated case.
  wires:
    - {name: {ru: Трос на эскортной лебёдке, en: Line on the escort winch}, in_lightship: true,
       size: {ru: "1 × 200 м, синтетический, 56 мм", en: "1 × 200 m, synthetic, 56 mm"},
       mass: 0.4, lcg: 23.2, vcg: 7.4}
    - {name: {ru: Запасные тросы, en: Spare tow lines}, in_lightship: false,
       size: {ru: "2 × 150 м, стальные, 44 мм", en: "2 × 150 m, steel, 44 mm"},
       mass: 2.4, lcg: 7.0, vcg: 4.0}
  quick_release:
    ru: Нажмите красную кнопку на любом пульте рулевой рубки или у лебёдки. Она освобождает тормоз
      лебёдки и раскрывает гак, в том числе при обесточивании.
    en: Press the red button on either wheelhouse console, or at the winch. It frees the winch
      brake and opens the hook, even in a blackout.
  # The greatest heeling moment at each speed, kN·m. Here each holds at every draught.
  escort:
    moments: [{speed: 6, moment: 1450}, {speed: 8, moment: 2050}, {speed: 10, moment: 2650}]
    source: {ru: Расчёт эскортных характеристик TG31.360062.006, en: Escort performance calculation TG31.360062.006}
    heel_control:
      ru: Установите сигнал кренометра в рулевой рубке на допустимый угол. Держите лебёдку в режиме
        автоматического травления.
      en: Set the alarm of the wheelhouse inclinometer to the permissible angle. Keep the winch in
        its automatic rendering mode.

operating_limits:
  trim: [-0.4, 0.0]
  least_draught_fore: 2.8
  least_draught_aft: 3.2
  greatest_draught_fore: 4.0
  ballasting_wave_height: 1.25
  strength: {ru: Расчёт общей прочности TG31.360062.005, en: Strength calculation TG31.360062.005}
