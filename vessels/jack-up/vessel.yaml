# A jack-up with a triangular hull and three tubular legs. The unit and all her data are fictitious: no such
# unit was built, inclined or approved. vessels/coaster explains the keys that every vessel has, and
# docs/ships/unit.md those of a unit.

format: 1
rules: rs-modu-2022

document:
  id: "JU11.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Общее расположение JU11.360060.002, en: General arrangement JU11.360060.002}
    - {ru: Расчет качки JU11.360064.001, en: Calculation of motions JU11.360064.001}

ship:
  name: {ru: Каспийская, en: Kaspiyskaya}
  type: self-elevating
  icing: half
  purpose: {ru: Бурение на глубинах до 45 м, en: Drilling in up to 45 m of water}
  imo: "0000000"
  builder: {ru: Вымышленная верфь, en: Fictitious Shipyard}
  hull_number: "000"
  keel_laid: 2024-10-07
  completed: 2026-11-27
  class_notation: {ru: MODU self-elevating (условно), en: MODU self-elevating (notional)}
  society: {ru: Нет (вымышленный объект), en: None (fictitious unit)}
  register_number: "000000"
  flag: {ru: Вымышленное государство, en: Fictitious State}
  port: {ru: Вымышленный порт, en: Fictitious Port}

dimensions: {lpp: 58.0, breadth: 56.0, depth: 7.5, summer_draught: 4.8}
draught_marks: {aft: 2.0, fore: 56.0}
subdivision: {limits: damage-limit.csv}

# The legs are drawn fully raised, with their spud cans housed in the wells.
hull:
  shapes:
    - {id: hull, name: {ru: Корпус, en: Hull}, role: hull,
       prism: {bottom: 0, top: 7.5, outline: [[0, -28], [16, -28], [58, -7], [58, 7], [16, 28], [0, 28]]}}
    - {id: leg-f, name: {ru: Опора носовая, en: Leg forward}, role: leg,
       cylinder: {start: [48, 0, 2.5], end: [48, 0, 76], diameter: 3.6}}
    - {id: can-f, name: {ru: Башмак носовой, en: Spud can forward}, role: spud-can,
       cylinder: {start: [48, 0, 0], end: [48, 0, 2.5], diameter: 9}}
    - {id: leg-s, name: {ru: Опора ПрБ, en: Leg S}, role: leg,
       cylinder: {start: [9, 19, 2.5], end: [9, 19, 76], diameter: 3.6}}
    - {id: can-s, name: {ru: Башмак ПрБ, en: Spud can S}, role: spud-can,
       cylinder: {start: [9, 19, 0], end: [9, 19, 2.5], diameter: 9}}
    - {id: leg-p, name: {ru: Опора ЛБ, en: Leg P}, role: leg,
       cylinder: {start: [9, -19, 2.5], end: [9, -19, 76], diameter: 3.6}}
    - {id: can-p, name: {ru: Башмак ЛБ, en: Spud can P}, role: spud-can,
       cylinder: {start: [9, -19, 0], end: [9, -19, 2.5], diameter: 9}}
  deduct:
    - {box: [43.2, 52.8, -4.8, 4.8, -1, 2.8]}
    - {box: [46, 50, -2, 2, 2, 8]}
    - {box: [4.2, 13.8, 14.2, 23.8, -1, 2.8]}
    - {box: [7, 11, 17, 21, 2, 8]}
    - {box: [4.2, 13.8, -23.8, -14.2, -1, 2.8]}
    - {box: [7, 11, -21, -17, 2, 8]}

openings:
  - {id: V1, name: {ru: Вентиляция МО, en: Engine room intake}, at: [22, 16, 11.5], mirrored: true}
  - {id: V2, name: {ru: Вентиляция насосного отделения, en: Pump room intake}, at: [8, 9, 11.5], mirrored: true}
  - {id: V3, name: {ru: Вентиляция жилого блока, en: Intake of the quarters}, at: [41, 6, 13.0], mirrored: true}
  - {id: D1, name: {ru: Дверь жилого блока, en: Door of the quarters}, at: [34, 11, 8.1], mirrored: true,
     closure: weathertight}

# A tank is cut to the hull, so a box serves along her slanting sides.
tanks:
  - {id: B1S, name: {ru: Балласт 1 ПрБ, en: Ballast 1 S},
     content: ballast, density: 1.025, permeability: 0.98, box: [53.5, 58, 0, 10, 0, 7.5]}
  - {id: B1P, name: {ru: Балласт 1 ЛБ, en: Ballast 1 P}, mirror_of: B1S}
  - {id: B2S, name: {ru: Балласт 2 ПрБ, en: Ballast 2 S},
     content: ballast, density: 1.025, permeability: 0.98, box: [34, 42, 10, 20, 0, 7.5]}
  - {id: B2P, name: {ru: Балласт 2 ЛБ, en: Ballast 2 P}, mirror_of: B2S}
  - {id: B3S, name: {ru: Балласт 3 ПрБ, en: Ballast 3 S},
     content: ballast, density: 1.025, permeability: 0.98, box: [16, 24, 19, 28, 0, 7.5]}
  - {id: B3P, name: {ru: Балласт 3 ЛБ, en: Ballast 3 P}, mirror_of: B3S}
  - {id: B4S, name: {ru: Балласт 4 ПрБ, en: Ballast 4 S},
     content: ballast, density: 1.025, permeability: 0.98, box: [0, 3.5, 14, 28, 0, 7.5]}
  - {id: B4P, name: {ru: Балласт 4 ЛБ, en: Ballast 4 P}, mirror_of: B4S}
  - {id: B5S, name: {ru: Балласт 5 ПрБ, en: Ballast 5 S},
     content: ballast, density: 1.025, permeability: 0.98, box: [0, 5, 4, 14, 0, 7.5]}
  - {id: B5P, name: {ru: Балласт 5 ЛБ, en: Ballast 5 P}, mirror_of: B5S}
  - {id: F1S, name: {ru: Топливо ПрБ, en: Fuel S},
     content: diesel, density: 0.85, permeability: 0.98, full: 95, box: [18, 26, 8, 14, 0, 4]}
  - {id: F1P, name: {ru: Топливо ЛБ, en: Fuel P}, mirror_of: F1S}
  - {id: W1S, name: {ru: Пресная вода ПрБ, en: Fresh water S},
     content: fresh-water, density: 1.0, permeability: 0.98, box: [28, 34, 3, 8, 0, 4]}
  - {id: W1P, name: {ru: Пресная вода ЛБ, en: Fresh water P}, mirror_of: W1S}
  - {id: T1S, name: {ru: Буровая вода ПрБ, en: Drill water S},
     content: other, density: 1.0, permeability: 0.98, box: [18, 28, 0, 6, 0, 4]}
  - {id: T1P, name: {ru: Буровая вода ЛБ, en: Drill water P}, mirror_of: T1S}

lightship:
  mass: 8300
  lcg: 23.6
  vcg: 14.5
  report:
    number: "JU11.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-11-12
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  inclining:
    water_density: 1.025
    freeboards:
      - {x: 2, deck: 7.5, port: 3.319, starboard: 3.319}
      - {x: 29, deck: 7.5, port: 3.444, starboard: 3.444}
      - {x: 56, deck: 7.5, port: 3.569, starboard: 3.569}
    levels: {aft: 20.0, middle: 20.0, fore: 20.0}
    shifts:
      - {mass: 110, distance: 32, deflections: {aft: 0.2101, middle: 0.2091, fore: 0.2081}}
      - {mass: 110, distance: 32, deflections: {aft: 0.2071, middle: 0.2091, fore: 0.2081}}
      - {mass: 110, distance: -32, deflections: {aft: -0.2099, middle: -0.2089, fore: -0.2079}}
      - {mass: 110, distance: -32, deflections: {aft: -0.2083, middle: -0.2093, fore: -0.2103}}
      - {mass: 110, distance: -32, deflections: {aft: -0.2083, middle: -0.2093, fore: -0.2073}}
      - {mass: 110, distance: -32, deflections: {aft: -0.2085, middle: -0.2095, fore: -0.2075}}
      - {mass: 110, distance: 32, deflections: {aft: 0.2101, middle: 0.2081, fore: 0.2091}}
      - {mass: 110, distance: 32, deflections: {aft: 0.2073, middle: 0.2083, fore: 0.2093}}
    surplus:
      - {id: B3S, name: {ru: Балласт 3 ПрБ, en: Ballast 3 S},
         mass: 421.9, lcg: 19.62, tcg: 22.6, vcg: 3.75, kind: ballast}
      - {id: B3P, name: {ru: Балласт 3 ЛБ, en: Ballast 3 P},
         mass: 421.9, lcg: 19.62, tcg: -22.6, vcg: 3.75, kind: ballast}
      - {id: weights, name: {ru: Крен-балласт, en: Inclining weights},
         mass: 440, lcg: 24, tcg: 0, vcg: 8.5, kind: inclining}
      - {id: people, name: {ru: Участники на главной палубе, en: People on the main deck},
         mass: 0.96, lcg: 24, tcg: 0, vcg: 8.5, persons: 12}
      - {id: tools, name: {ru: Оснастка верфи, en: The yard's gear},
         mass: 14, lcg: 18, tcg: 0, vcg: 8}
    missing:
      - {id: boats, name: {ru: Спасательные шлюпки, en: Lifeboats},
         mass: 18, lcg: 36, tcg: 0, vcg: 10.5}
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
      sample_depth: 2.0
      precipitation: {ru: Нет, en: None}
      ice: {ru: Нет, en: None}
      mooring: {ru: Два продольных швартова со слабиной, en: "Two lines along her, slack"}
      weights: {ru: Четыре группы взвешенных блоков, en: Four groups of weighed blocks}
      drained: {ru: Осушены и осмотрены, en: Drained and inspected}
      valves: {ru: Перекрыты и опломбированы, en: Shut and sealed}
      settled_hours: 2
      designed_gm: 35.1
      measured: {length: 58.012, breadth: 55.994, depth_port: 7.5, depth_starboard: 7.5}
      tanks:
        - {id: B3S, name: {ru: Балласт 3 ПрБ, en: Ballast 3 S}, state: pressed}
        - {id: B3P, name: {ru: Балласт 3 ЛБ, en: Ballast 3 P}, state: pressed}

constants:
  - {id: crew, name: {ru: Экипаж и снабжение, en: Crew and effects}, mass: 40, lcg: 38, vcg: 13}
provisions:
  - {id: provisions, name: {ru: Провизия, en: Provisions}, mass: 20, lcg: 38, vcg: 9}

# The variances stand for those of a calculation of her motions.
unit:
  legs: {mass: 1950, lcg: 22.0, vcg: 32.0}
  transit:
    least_draught: 4.0
    roll_variance: [{azimuth: 0, variance: 2.5}, {azimuth: 90, variance: 3.0}]
    motion_variance: 1.8
    tanks: {T1S: 100, T1P: 100}
    loads:
      - {id: pipe, name: {ru: Трубы на стеллажах, en: Pipe in the racks}, mass: 450, lcg: 20, vcg: 9.0}
      - {id: bulk, name: {ru: Сыпучие материалы, en: Bulk}, mass: 300, lcg: 14, vcg: 4.5}
  legs_lowered: {least_draught: 3.8, roll_variance: 1.5, motion_variance: 1.5}
  ballast_rate: 300
  movable:
    - {id: bop, name: {ru: Блок превенторов, en: Blowout preventer}, mass: 60, stowed: [6, 0, 11]}

# The coefficients of lift are invented too: a designer reads his own from Appendix 4's charts.
unit_weather:
  winds:
    transit: {wave_height: 4.0, wave_period: 8.0}
  members:
    - {id: quarters, name: {ru: Жилой блок, en: Quarters}, surface: deckhouse, box: [34, 43, -11, 11, 7.5, 18]}
    - {id: jack-f, name: {ru: Портал подъемника носовой, en: Jack house forward}, surface: deckhouse,
       box: [44.5, 51.5, -3.5, 3.5, 7.5, 13]}
    - {id: jack-s, name: {ru: Портал подъемника ПрБ, en: Jack house S}, surface: deckhouse,
       box: [5.5, 12.5, 15.5, 22.5, 7.5, 13]}
    - {id: jack-p, name: {ru: Портал подъемника ЛБ, en: Jack house P}, surface: deckhouse,
       box: [5.5, 12.5, -22.5, -15.5, 7.5, 13]}
    - {id: floor, name: {ru: Консоль и портал вышки, en: Cantilever and drill floor}, surface: derrick-portal,
       box: [1, 25, -7, 7, 7.5, 16]}
    - {id: derrick, name: {ru: Буровая вышка, en: Derrick}, surface: bare-derrick,
       box: [2.5, 11.5, -4.5, 4.5, 16, 61], taper: 0.4}
    - {id: helideck, name: {ru: Вертолетная площадка, en: Helideck}, surface: helideck,
       cylinder: {start: [64, 0, 18], end: [64, 0, 19], diameter: 20}}
    - {id: crane-s, name: {ru: Кран ПрБ, en: Crane S}, surface: beams, area: 30, at: [27, 19, 16]}
    - {id: crane-p, name: {ru: Кран ЛБ, en: Crane P}, surface: beams, area: 30, at: [27, -19, 16]}
  lift:
    helideck: {angles: [0, 10, 20, 30], lift: [0, 0.3, 0.55, 0.7]}

operating_limits: {ballasting_wave_height: 1.5}

unit_manual:
  forecasts: {ru: "НАВТЕКС и прогноз по маршруту дважды в сутки.", en: "NAVTEX, and a forecast for the route twice a day."}
  equipment:
    - {name: {ru: Цементировочный агрегат, en: Cementing unit}, mass: 35, lcg: 16, tcg: -10, vcg: 4.0}
  ballast:
    description:
      ru: Десять цистерн по периметру корпуса и два насоса на кольцевой магистрали.
      en: Ten tanks round the hull, and two pumps on a ring main.
    pumps:
      ru: Управляйте из насосного отделения. Откройте клапан цистерны до пуска насоса и закройте после его остановки.
      en: Work them from the pump room. Open the tank valve before the pump starts, and close it after it stops.
    residues: {ru: "до 50 мм; их удаляют эжектором.", en: "up to 50 mm, which the ejector removes."}
    gauging: {ru: "измерительные трубы.", en: "sounding pipes."}
    manholes: {ru: "на плаву таких нет.", en: "none while she is afloat."}
    wind_speed: 15
    courses: {ru: "буксируйте от пути циклона; при обледенении — по ветру.", en: "tow her away from the track of a cyclone; when icing, before the wind."}
