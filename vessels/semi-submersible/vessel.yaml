# A semi-submersible of two pontoons and four columns. The unit and all her data are fictitious: no such
# unit was built, inclined or approved. vessels/coaster explains the keys that every vessel has, and
# docs/ships/unit.md those of a unit.

format: 1
rules: rs-modu-2022

document:
  id: "SS27.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Общее расположение SS27.360060.002, en: General arrangement SS27.360060.002}
    - {ru: Расчет качки SS27.360064.001, en: Calculation of motions SS27.360064.001}
  attachments:
    - {kind: ballast-system, file: ballast-system.svg,
       title: {ru: Схема балластной системы (вымышленная), en: The ballast system (fictitious)}}

ship:
  name: {ru: Полярная, en: Polyarnaya}
  type: column-stabilised
  icing: half
  purpose: {ru: Разведочное бурение, en: Exploratory drilling}
  imo: "0000000"
  builder: {ru: Вымышленная верфь, en: Fictitious Shipyard}
  hull_number: "000"
  keel_laid: 2024-10-07
  completed: 2026-11-27
  class_notation: {ru: MODU semi-submersible (условно), en: MODU semi-submersible (notional)}
  society: {ru: Нет (вымышленный объект), en: None (fictitious unit)}
  register_number: "000000"
  flag: {ru: Вымышленное государство, en: Fictitious State}
  port: {ru: Вымышленный порт, en: Fictitious Port}

# Overall, with the depth to the upper deck. The summer draught is the operating one.
dimensions: {lpp: 90.0, breadth: 70.0, depth: 37.0, summer_draught: 20.0}
draught_marks: {aft: 17.0, fore: 73.0}
subdivision: {limits: damage-limit.csv}

hull:
  shapes:
    - {id: pontoon-s, name: {ru: Понтон ПрБ, en: Pontoon S}, role: pontoon,
       prism: {bottom: 0, top: 8, outline: [[0, 23.5], [6, 19.5], [84, 19.5], [90, 23.5],
                                            [90, 30.5], [84, 34.5], [6, 34.5], [0, 30.5]]}}
    - {id: pontoon-p, name: {ru: Понтон ЛБ, en: Pontoon P}, role: pontoon,
       prism: {bottom: 0, top: 8, outline: [[0, -23.5], [6, -19.5], [84, -19.5], [90, -23.5],
                                            [90, -30.5], [84, -34.5], [6, -34.5], [0, -30.5]]}}
    - {id: column-1s, name: {ru: Колонна 1 ПрБ, en: Column 1 S}, role: column,
       cylinder: {start: [73, 27, 8], end: [73, 27, 30], diameter: 13}}
    - {id: column-1p, name: {ru: Колонна 1 ЛБ, en: Column 1 P}, role: column,
       cylinder: {start: [73, -27, 8], end: [73, -27, 30], diameter: 13}}
    - {id: column-2s, name: {ru: Колонна 2 ПрБ, en: Column 2 S}, role: column,
       cylinder: {start: [17, 27, 8], end: [17, 27, 30], diameter: 13}}
    - {id: column-2p, name: {ru: Колонна 2 ЛБ, en: Column 2 P}, role: column,
       cylinder: {start: [17, -27, 8], end: [17, -27, 30], diameter: 13}}
    - {id: brace-1, name: {ru: Распорка 1, en: Brace 1}, role: brace,
       cylinder: {start: [73, -27, 11], end: [73, 27, 11], diameter: 2}}
    - {id: brace-2, name: {ru: Распорка 2, en: Brace 2}, role: brace,
       cylinder: {start: [17, -27, 11], end: [17, 27, 11], diameter: 2}}
    - {id: deck, name: {ru: Верхний корпус, en: Upper hull}, role: deck, box: [9, 81, -35, 35, 30, 37]}
  deduct:
    - {box: [41, 49, -3, 3, 29, 38]}   # the moonpool

openings:
  - {id: L1, name: {ru: Клюз цепного ящика 1, en: Chain locker pipe 1}, at: [77, 31, 37.6], mirrored: true}
  - {id: L2, name: {ru: Клюз цепного ящика 2, en: Chain locker pipe 2}, at: [13, 31, 37.6], mirrored: true}
  - {id: V1, name: {ru: Вентиляция МО, en: Engine room intake}, at: [24, 26, 39.5], mirrored: true}
  - {id: D1, name: {ru: Дверь жилого блока, en: Door of the quarters}, at: [68, 18, 37.6], mirrored: true,
     closure: weathertight}

# A tank is cut to the hull, so a box serves at the end of a pontoon.
tanks:
  - {id: B1S, name: {ru: Балласт 1 ПрБ, en: Ballast 1 S},
     content: ballast, density: 1.025, permeability: 0.98, box: [82, 90, 19.5, 34.5, 0, 8]}
  - {id: B1P, name: {ru: Балласт 1 ЛБ, en: Ballast 1 P}, mirror_of: B1S}
  - {id: B2S, name: {ru: Балласт 2 ПрБ, en: Ballast 2 S},
     content: ballast, density: 1.025, permeability: 0.98, box: [64, 82, 27, 34.5, 0, 8]}
  - {id: B2P, name: {ru: Балласт 2 ЛБ, en: Ballast 2 P}, mirror_of: B2S}
  - {id: B3S, name: {ru: Балласт 3 ПрБ, en: Ballast 3 S},
     content: ballast, density: 1.025, permeability: 0.98, box: [64, 82, 19.5, 27, 0, 8]}
  - {id: B3P, name: {ru: Балласт 3 ЛБ, en: Ballast 3 P}, mirror_of: B3S}
  - {id: B4S, name: {ru: Балласт 4 ПрБ, en: Ballast 4 S},
     content: ballast, density: 1.025, permeability: 0.98, box: [33, 57, 29.5, 34.5, 0, 8]}
  - {id: B4P, name: {ru: Балласт 4 ЛБ, en: Ballast 4 P}, mirror_of: B4S}
  - {id: B5S, name: {ru: Балласт 5 ПрБ, en: Ballast 5 S},
     content: ballast, density: 1.025, permeability: 0.98, box: [8, 26, 27, 34.5, 0, 8]}
  - {id: B5P, name: {ru: Балласт 5 ЛБ, en: Ballast 5 P}, mirror_of: B5S}
  - {id: B6S, name: {ru: Балласт 6 ПрБ, en: Ballast 6 S},
     content: ballast, density: 1.025, permeability: 0.98, box: [8, 26, 19.5, 27, 0, 8]}
  - {id: B6P, name: {ru: Балласт 6 ЛБ, en: Ballast 6 P}, mirror_of: B6S}
  - {id: B7S, name: {ru: Балласт 7 ПрБ, en: Ballast 7 S},
     content: ballast, density: 1.025, permeability: 0.98, box: [0, 8, 19.5, 34.5, 0, 8]}
  - {id: B7P, name: {ru: Балласт 7 ЛБ, en: Ballast 7 P}, mirror_of: B7S}
  - {id: F1S, name: {ru: Топливо ПрБ, en: Fuel S},
     content: diesel, density: 0.85, permeability: 0.98, full: 95, box: [33, 45, 19.5, 26, 0, 8]}
  - {id: F1P, name: {ru: Топливо ЛБ, en: Fuel P}, mirror_of: F1S}
  - {id: W1S, name: {ru: Пресная вода ПрБ, en: Fresh water S},
     content: fresh-water, density: 1.0, permeability: 0.98, box: [45, 51, 19.5, 26, 0, 8]}
  - {id: W1P, name: {ru: Пресная вода ЛБ, en: Fresh water P}, mirror_of: W1S}
  - {id: T1S, name: {ru: Буровая вода ПрБ, en: Drill water S},
     content: other, density: 1.0, permeability: 0.98, box: [51, 58, 19.5, 26, 0, 8]}
  - {id: T1P, name: {ru: Буровая вода ЛБ, en: Drill water P}, mirror_of: T1S}
  - {id: M1S, name: {ru: Буровой раствор ПрБ, en: Mud pit S},
     content: other, density: 1.8, box: [28, 36, 6, 11, 31, 35]}
  - {id: M1P, name: {ru: Буровой раствор ЛБ, en: Mud pit P}, mirror_of: M1S}

lightship:
  mass: 12400
  lcg: 45.2
  vcg: 24.2
  report:
    number: "SS27.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-11-12
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  inclining:
    water_density: 1.025
    freeboards:
      - {x: 17, deck: 37.0, port: 24.305, starboard: 24.305}
      - {x: 45, deck: 37.0, port: 23.993, starboard: 23.993}
      - {x: 73, deck: 37.0, port: 23.680, starboard: 23.680}
    levels: {aft: 30.0, middle: 30.0, fore: 30.0}
    shifts:
      - {mass: 45, distance: 50, deflections: {aft: 0.4094, middle: 0.4084, fore: 0.4074}}
      - {mass: 45, distance: 50, deflections: {aft: 0.4053, middle: 0.4073, fore: 0.4063}}
      - {mass: 45, distance: -50, deflections: {aft: -0.4090, middle: -0.4080, fore: -0.4070}}
      - {mass: 45, distance: -50, deflections: {aft: -0.4078, middle: -0.4088, fore: -0.4098}}
      - {mass: 45, distance: -50, deflections: {aft: -0.4067, middle: -0.4077, fore: -0.4057}}
      - {mass: 45, distance: -50, deflections: {aft: -0.4072, middle: -0.4082, fore: -0.4062}}
      - {mass: 45, distance: 50, deflections: {aft: 0.4094, middle: 0.4074, fore: 0.4084}}
      - {mass: 45, distance: 50, deflections: {aft: 0.4057, middle: 0.4067, fore: 0.4077}}
    surplus:
      - {id: B1S, name: {ru: Балласт 1 ПрБ, en: Ballast 1 S},
         mass: 771.5, lcg: 85.5, tcg: 27, vcg: 4, kind: ballast}
      - {id: B1P, name: {ru: Балласт 1 ЛБ, en: Ballast 1 P},
         mass: 771.5, lcg: 85.5, tcg: -27, vcg: 4, kind: ballast}
      - {id: B2S, name: {ru: Балласт 2 ПрБ, en: Ballast 2 S},
         mass: 1084.9, lcg: 73, tcg: 30.75, vcg: 4, kind: ballast}
      - {id: B2P, name: {ru: Балласт 2 ЛБ, en: Ballast 2 P},
         mass: 1084.9, lcg: 73, tcg: -30.75, vcg: 4, kind: ballast}
      - {id: B3S, name: {ru: Балласт 3 ПрБ, en: Ballast 3 S},
         mass: 1084.9, lcg: 73, tcg: 23.25, vcg: 4, kind: ballast}
      - {id: B3P, name: {ru: Балласт 3 ЛБ, en: Ballast 3 P},
         mass: 1084.9, lcg: 73, tcg: -23.25, vcg: 4, kind: ballast}
      - {id: B5S, name: {ru: Балласт 5 ПрБ, en: Ballast 5 S},
         mass: 1084.9, lcg: 17, tcg: 30.75, vcg: 4, kind: ballast}
      - {id: B5P, name: {ru: Балласт 5 ЛБ, en: Ballast 5 P},
         mass: 1084.9, lcg: 17, tcg: -30.75, vcg: 4, kind: ballast}
      - {id: B6S, name: {ru: Балласт 6 ПрБ, en: Ballast 6 S},
         mass: 1084.9, lcg: 17, tcg: 23.25, vcg: 4, kind: ballast}
      - {id: B6P, name: {ru: Балласт 6 ЛБ, en: Ballast 6 P},
         mass: 1084.9, lcg: 17, tcg: -23.25, vcg: 4, kind: ballast}
      - {id: B7S, name: {ru: Балласт 7 ПрБ, en: Ballast 7 S},
         mass: 771.5, lcg: 4.5, tcg: 27, vcg: 4, kind: ballast}
      - {id: B7P, name: {ru: Балласт 7 ЛБ, en: Ballast 7 P},
         mass: 771.5, lcg: 4.5, tcg: -27, vcg: 4, kind: ballast}
      - {id: weights, name: {ru: Крен-балласт, en: Inclining weights},
         mass: 180, lcg: 45, tcg: 0, vcg: 38, kind: inclining}
      - {id: people, name: {ru: Участники на главной палубе, en: People on the main deck},
         mass: 0.96, lcg: 45, tcg: 0, vcg: 38, persons: 12}
      - {id: tools, name: {ru: Оснастка верфи, en: The yard's gear},
         mass: 14, lcg: 39, tcg: 0, vcg: 37.5}
    missing:
      - {id: boats, name: {ru: Спасательные шлюпки, en: Lifeboats},
         mass: 18, lcg: 57, tcg: 0, vcg: 40}
    record:
      owner: {ru: Вымышленный владелец, en: Fictitious Owner}
      purpose: {ru: Определение нагрузки порожнем, en: To find her light mass and its centre}
      began: "08:10"
      ended: "15:40"
      instruction: {ru: Инструкция по кренованию (вымышленная), en: Inclining instruction (fictitious)}
      wind: [{speed: 1.2, direction: 10, time: "08:10"}, {speed: 1.7, direction: -15, time: "15:40"}]
      current: 0
      wave_height: 0.1
      clearance: 4.5
      air_temperature: 7
      water_temperature: 9
      sample_depth: 6.5
      precipitation: {ru: Нет, en: None}
      ice: {ru: Нет, en: None}
      mooring: {ru: Два продольных швартова со слабиной, en: "Two lines along her, slack"}
      weights: {ru: Четыре группы взвешенных блоков, en: Four groups of weighed blocks}
      drained: {ru: Осушены и осмотрены, en: Drained and inspected}
      valves: {ru: Перекрыты и опломбированы, en: Shut and sealed}
      settled_hours: 2
      designed_gm: 6.8
      measured: {length: 90.012, breadth: 69.994, depth_port: 37.0, depth_starboard: 37.0}
      tanks:
        - {id: B1S, name: {ru: Балласт 1 ПрБ, en: Ballast 1 S}, state: pressed}
        - {id: B1P, name: {ru: Балласт 1 ЛБ, en: Ballast 1 P}, state: pressed}
        - {id: B2S, name: {ru: Балласт 2 ПрБ, en: Ballast 2 S}, state: pressed}
        - {id: B2P, name: {ru: Балласт 2 ЛБ, en: Ballast 2 P}, state: pressed}
        - {id: B3S, name: {ru: Балласт 3 ПрБ, en: Ballast 3 S}, state: pressed}
        - {id: B3P, name: {ru: Балласт 3 ЛБ, en: Ballast 3 P}, state: pressed}
        - {id: B5S, name: {ru: Балласт 5 ПрБ, en: Ballast 5 S}, state: pressed}
        - {id: B5P, name: {ru: Балласт 5 ЛБ, en: Ballast 5 P}, state: pressed}
        - {id: B6S, name: {ru: Балласт 6 ПрБ, en: Ballast 6 S}, state: pressed}
        - {id: B6P, name: {ru: Балласт 6 ЛБ, en: Ballast 6 P}, state: pressed}
        - {id: B7S, name: {ru: Балласт 7 ПрБ, en: Ballast 7 S}, state: pressed}
        - {id: B7P, name: {ru: Балласт 7 ЛБ, en: Ballast 7 P}, state: pressed}

constants:
  - {id: crew, name: {ru: Экипаж и снабжение, en: Crew and effects}, mass: 60, lcg: 72, vcg: 42}
provisions:
  - {id: provisions, name: {ru: Провизия, en: Provisions}, mass: 30, lcg: 72, vcg: 39}

# The variances stand for those of a calculation of her motions.
unit:
  transit:
    draught: 7.6
    least_draught: 7.0
    roll_variance: [{azimuth: 0, variance: 1.0}, {azimuth: 90, variance: 2.0}]
    heavier_roll_variance: 4.0
    motion_variance: 3.0
    loads:
      - {id: pipe, name: {ru: Трубы на стеллажах, en: Pipe in the racks}, mass: 700, lcg: 28, vcg: 38.5}
      - {id: bulk, name: {ru: Сыпучие материалы, en: Bulk}, mass: 400, lcg: 56, vcg: 33.5}
  operating:
    draught: 20.0
    least_draught: 18.0
    roll_variance: 0.6
    motion_variance: 4.0
    tanks: {M1S: 80, M1P: 80, T1S: 100, T1P: 100}
    loads:
      - {id: pipe, name: {ru: Трубы на стеллажах, en: Pipe in the racks}, mass: 900, lcg: 28, vcg: 38.5}
      - {id: setback, name: {ru: Свечи на подсвечнике, en: Pipe in the derrick}, mass: 300, lcg: 47, vcg: 60}
      - {id: riser, name: {ru: Натяжение райзера, en: Riser tension}, mass: 300, lcg: 45, vcg: 45}
      - {id: bulk, name: {ru: Сыпучие материалы, en: Bulk}, mass: 700, lcg: 56, vcg: 33.5}
  survival:
    draught: 16.0
    least_draught: 15.0
    roll_variance: 1.8
    motion_variance: 16.0
    tanks: {M1S: 80, M1P: 80, T1S: 100, T1P: 100}
    loads:
      - {id: pipe, name: {ru: Трубы на стеллажах, en: Pipe in the racks}, mass: 1200, lcg: 28, vcg: 38.7}
      - {id: bulk, name: {ru: Сыпучие материалы, en: Bulk}, mass: 700, lcg: 56, vcg: 33.5}
  changing_draught: {roll_variance: 0.25, motion_variance: 1.0}
  movable:
    - {id: bop, name: {ru: Блок превенторов, en: Blowout preventer}, mass: 220, stowed: [54, 0, 42],
       extremes: [[54, 0, 42], [45, 0, 44]]}
  ballast_rate: 2400

# The coefficients of lift are invented too: a designer reads his own from Appendix 4's charts.
unit_weather:
  sea: {name: okhotsk, region: 3}
  winds:
    transit: {wave_height: 6.0, wave_period: 9.5}
    operating: {wave_height: 8.5, wave_period: 11.0}
    survival: {wave_period: 14.0}
    changing_draught: {wave_height: 3.0, wave_period: 7.5}
  members:
    - {id: quarters, name: {ru: Жилой блок, en: Quarters}, surface: deckhouse, box: [68, 80, -18, 18, 37, 46]}
    - {id: engines, name: {ru: Рубка МО, en: Engine casing}, surface: deckhouse, box: [10, 18, -14, 14, 37, 42]}
    - {id: floor, name: {ru: Портал вышки, en: Drill floor}, surface: derrick-portal, box: [37, 53, -8, 8, 37, 48]}
    - {id: derrick, name: {ru: Буровая вышка, en: Derrick}, surface: derrick,
       box: [39, 51, -6, 6, 48, 98], taper: 0.4}
    - {id: helideck, name: {ru: Вертолетная площадка, en: Helideck}, surface: helideck,
       cylinder: {start: [86, 0, 47], end: [86, 0, 48], diameter: 22}}
    - {id: crane-s, name: {ru: Кран ПрБ, en: Crane S}, surface: beams, area: 45, at: [45, 32, 47]}
    - {id: crane-p, name: {ru: Кран ЛБ, en: Crane P}, surface: beams, area: 45, at: [45, -32, 47]}
    - {id: racks, name: {ru: Трубы на стеллажах, en: Pipe racks}, surface: central-deckhouse,
       box: [21, 35, -12, 12, 37, 40]}
  lift:
    curves:
      - {height: 0.15, angles: [0, 10, 20, 30], lift: [0.10, 0.35, 0.55, 0.65], moment: [0, 0.03, 0.05, 0.06]}
      - {height: 0.50, angles: [0, 10, 20, 30], lift: [0.05, 0.28, 0.48, 0.60], moment: [0, 0.03, 0.05, 0.06]}
    helideck: {angles: [0, 10, 20, 30], lift: [0, 0.3, 0.55, 0.7]}
  holding:
    fairleads:
      - {id: A1, name: {ru: Носовые клюзы, en: Fairleads forward}, at: [78, 32, 11], mirrored: true, pull: 900}
      - {id: A2, name: {ru: Кормовые клюзы, en: Fairleads aft}, at: [12, 32, 11], mirrored: true, pull: 900}
    thrusters: [[8, 27, -2], [8, -27, -2], [82, 27, -2], [82, -27, -2]]
    current: 0.8
    drifting_ice: 0

operating_limits: {ballasting_wave_height: 2.0}

unit_manual:
  forecasts: {ru: "НАВТЕКС и прогноз для точки бурения дважды в сутки.", en: "NAVTEX, and a forecast for the site twice a day."}
  survival_hours: 9
  survival_actions:
    - {ru: "Подвесьте бурильную колонну и отсоедините райзер.", en: "Hang off the drill string and disconnect the riser."}
    - {ru: "Уложите свечи на стеллажи.", en: "Lay the pipe from the derrick down in the racks."}
  equipment:
    - {name: {ru: Цементировочный агрегат, en: Cementing unit}, mass: 45, lcg: 38, tcg: -16, vcg: 32.5}
    - {name: {ru: Каротажная станция, en: Logging unit}, mass: 18, lcg: 20, tcg: 18, vcg: 38.5}
  ballast:
    description:
      ru: В каждом понтоне семь цистерн, кингстон и два насоса. Между бортами перемычек нет.
      en: Each pontoon has seven tanks, a sea chest and two pumps. The sides are not connected.
    pumps:
      ru: Управляйте с центрального поста. Откройте клапаны цистерн, затем кингстон или пустите насос; закрывайте в обратном порядке.
      en: Work them from the control room. Open the tank valves, then the sea valve or start the pump; close in the reverse order.
    residues: {ru: "до 50 мм; их удаляют зачистным насосом.", en: "up to 50 mm, which the stripping pump removes."}
    gauging: {ru: "дистанционные уровнемеры и измерительные трубы.", en: "remote gauges and sounding pipes."}
    manholes: {ru: "таких нет.", en: "none."}
    wind_speed: 25
    courses: {ru: "буксируйте от пути циклона; при обледенении — по ветру.", en: "tow her away from the track of a cyclone; when icing, before the wind."}
