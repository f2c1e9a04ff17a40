# A twin-screw ferry for 300 passengers, with a closed deck for cars and vans. The ship and all her
# data are fictitious: no such ship was built, inclined or approved.
#
# The coaster explains the keys that every ship has. This file explains `passengers`.

format: 1
rules: [rs-2018, imo-2008]

document:
  id: "PF57.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Теоретический чертёж PF57.360061.001, en: Lines plan PF57.360061.001}
    - {ru: Общее расположение PF57.360060.002, en: General arrangement PF57.360060.002}
    - {ru: Протокол кренования PF57.360062.003, en: Inclining test report PF57.360062.003}
    - {ru: Расчёт аварийной остойчивости PF57.360062.004, en: Damage stability calculation PF57.360062.004}
  paragraphs:
    - after: general.purpose
      text:
        ru: Судно и все данные о нем вымышлены. Документ служит примером и никем не одобрен.
        en: The ship and all her data are fictitious. This is an example, and nobody has approved it.

ship:
  name: {ru: Переправа, en: Pereprava}
  type: passenger
  area: R1
  icing: half
  speed: 14.5                   # her service speed gives the heel on turning
  contract_date: 2025-03-03
  imo: "0000000"
  purpose: {ru: "Перевозка пассажиров, легковых автомобилей и фургонов", en: "Passengers, cars and vans"}
  builder: {ru: Вымышленная верфь, en: Fictitious Shipyard}
  hull_number: "000"
  keel_laid: 2025-10-06
  completed: 2026-11-27
  class_notation: {ru: R1 Ro-ro passenger ship (условно), en: R1 Ro-ro passenger ship (notional)}
  society: {ru: Нет (вымышленное судно), en: None (fictitious ship)}
  register_number: "000000"
  flag: {ru: Вымышленное государство, en: Fictitious State}
  port: {ru: Вымышленный порт, en: Fictitious Port}
  anti_rolling: {ru: Два скуловых киля длиной 16 м и высотой 300 мм, en: "Two bilge keels, 16 m by 300 mm"}

dimensions: {lpp: 52.2, breadth: 10.4, depth: 4.8, summer_draught: 3.3, keel_thickness: 0.01}
frames: {spacing: 0.6}
draught_marks: {aft: 4.8, midship: 26.1, fore: 48.0}
load_line: {deck_line: 4.81, fresh: 3.35}
subdivision: {limits: damage-limit.csv}
hull: {offsets: hull.csv, fair: false, shell_factor: 1.007, keel_area: 9.6}

buoyant:
  - {id: garage, name: {ru: Закрытая автомобильная палуба, en: Closed vehicle deck},
     box: [-1.8, 40.8, -5.2, 5.2, 4.8, 7.8]}

windage:
  - {id: saloon, name: {ru: Рубка с салоном, en: Saloon deckhouse},
     outline: [[9.0, 7.8], [39.6, 7.8], [39.0, 10.3], [9.0, 10.3]], breadth: 9.0}
  - {id: wheelhouse, name: {ru: Рулевая рубка, en: Wheelhouse},
     outline: [[31.2, 10.3], [37.2, 10.3], [37.8, 12.8], [31.2, 12.8]], breadth: 7.2}
  - {id: funnel, name: {ru: Дымовая труба, en: Funnel},
     outline: [[10.2, 10.3], [13.8, 10.3], [12.6, 13.6], [10.2, 13.9]]}
  - {id: bulwark, name: {ru: Носовой фальшборт, en: Bow bulwark},
     outline: [[40.8, 4.8], [55.2, 4.8], [56.4, 6.9], [40.8, 6.6]]}

openings:
  - {id: V1, name: {ru: Вентиляция машинного отделения, en: Engine room vent},
     at: [12.0, 1.5, 11.6], mirrored: true}
  - {id: V2, name: {ru: Вентиляция автомобильной палубы, en: Vehicle deck vent},
     at: [8.4, 3.0, 9.0], mirrored: true}
  - {id: R1, name: {ru: Кормовая аппарель, en: Stern ramp},
     at: [-1.8, 2.4, 4.8], mirrored: true, closure: watertight}
  - {id: D1, name: {ru: Дверь на носовую швартовную палубу, en: Door to the mooring deck},
     at: [40.8, 2.4, 5.4], mirrored: true, closure: weathertight}

tanks:
  - {id: FPT, name: {ru: Форпик, en: Fore peak}, box: [46.8, 55.2, -5.2, 5.2, 0, 3.6],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: DB1, name: {ru: Днищевая цистерна № 1, en: Double bottom tank 1},
     box: [30.0, 39.0, -2.4, 2.4, 0, 1.0], content: ballast, density: 1.025, permeability: 0.98}
  - {id: APT, name: {ru: Ахтерпик, en: Aft peak}, box: [1.2, 4.8, -2.4, 2.4, 0, 3.6],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: DOP, name: {ru: Цистерна дизельного топлива ЛБ, en: Diesel oil tank P},
     box: [21.6, 25.8, -2.4, 0, 1.0, 3.4], content: diesel, density: 0.86, permeability: 0.98, full: 98}
  - {id: DOS, name: {ru: Цистерна дизельного топлива ПрБ, en: Diesel oil tank S}, mirror_of: DOP}
  - {id: LO, name: {ru: Цистерна смазочного масла, en: Lubricating oil tank},
     box: [19.8, 21.0, -0.9, 0.9, 1.0, 2.4], content: lube-oil, density: 0.9, permeability: 0.98, full: 98}
  - {id: FW, name: {ru: Цистерна пресной воды, en: Fresh water tank},
     box: [27.0, 30.0, -1.5, 1.5, 1.0, 3.4], content: fresh-water, density: 1.0, permeability: 0.98}
  - {id: SW, name: {ru: Цистерна сточных вод, en: Sewage tank},
     box: [24.0, 29.4, -1.5, 1.5, 0, 1.0], content: sewage, density: 1.0, permeability: 0.98}

rooms:
  - {name: {ru: Машинное отделение, en: Engine room}, box: [7.2, 21.6, -5.2, 5.2, 1.0, 4.8]}
  - {name: {ru: Каюты, en: Cabins}, box: [30.6, 42.0, -3.0, 3.0, 2.4, 4.8]}
  - {name: {ru: Автомобильная палуба, en: Vehicle deck}, box: [-1.8, 40.8, -5.2, 5.2, 4.8, 7.8]}
  - {name: {ru: Пассажирский салон, en: Passenger saloon}, box: [9.0, 39.0, -4.5, 4.5, 7.8, 10.3]}
  - {name: {ru: Рулевая рубка, en: Wheelhouse}, box: [31.2, 37.2, -3.6, 3.6, 10.3, 12.8]}

# No approved figures are given, so the readings of the test give her light ship.
lightship:
  report:
    number: "PF57.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-11-18
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  inclining:
    draughts: {aft: 3.04, fore: 2.88}
    water_density: 1.025
    pendulums: {P1: 3.0, P2: 3.0, P3: 3.0}
    shifts:
      - {mass: 3, distance: 8, deflections: {P1: 0.0645, P2: 0.0643, P3: 0.0644}}
      - {mass: 3, distance: 8, deflections: {P1: 0.0639, P2: 0.0641, P3: 0.0640}}
      - {mass: 3, distance: -8, deflections: {P1: -0.0640, P2: -0.0638, P3: -0.0641}}
      - {mass: 3, distance: -8, deflections: {P1: -0.0644, P2: -0.0645, P3: -0.0642}}
      - {mass: 3, distance: -8, deflections: {P1: -0.0643, P2: -0.0644, P3: -0.0645}}
      - {mass: 3, distance: -8, deflections: {P1: -0.0641, P2: -0.0639, P3: -0.0640}}
      - {mass: 3, distance: 8, deflections: {P1: 0.0642, P2: 0.0644, P3: 0.0643}}
      - {mass: 3, distance: 8, deflections: {P1: 0.0640, P2: 0.0641, P3: 0.0639}}
    surplus:
      - {name: {ru: Крен-балласт, en: Inclining weights}, kind: inclining, mass: 12, lcg: 24, vcg: 5.2}

constants:
  - {id: crew, name: {ru: Экипаж и снабжение, en: Crew and stores}, mass: 6, lcg: 30.0, vcg: 6.5}
provisions:
  - {id: provisions, name: {ru: Провизия, en: Provisions}, mass: 2, lcg: 33.0, vcg: 8.6}

operating_limits:
  trim: [-0.5, 0.0]
  least_draught_fore: 2.5
  least_draught_aft: 2.9
  greatest_draught_fore: 3.35
  deck_load: 0.5                # t/m² on the vehicle deck
  ballasting_wave_height: 1.5
  strength: {ru: Инструкция по загрузке PF57.360062.005, en: Loading manual PF57.360062.005}

passengers:
  count: 300                    # of 75 kg each, unless `mass` says more
  # Where they are for every criterion but crowding. `level` is the deck's, above the baseline.
  places:
    - {name: {ru: Каюты, en: Cabins}, count: 24, lcg: 36.0, level: 2.4}
    - {name: {ru: Салон, en: Saloon}, count: 196, lcg: 24.0, level: 7.8, seat_height: 0.45}
    - {name: {ru: Солнечная палуба, en: Sun deck}, count: 80, lcg: 22.5, level: 10.3,
       open: true}              # in the iced cases these are in the saloon
  luggage:
    - {id: luggage, name: {ru: Багаж, en: Luggage}, mass: 4.5, lcg: 37.5, vcg: 5.6}
  # All that they may reach. The program finds the crowd that heels her most. A crowd found by hand
  # goes in `crowding` instead. A rectangle is [x0, x1, y0, y1]; an `outline` may have any shape.
  decks:
    - name: {ru: Солнечная палуба, en: Sun deck}
      level: 10.3
      areas:
        - {outline: [[14.4, -4.4], [30.6, -4.4], [30.6, 4.4], [14.4, 4.4], [14.4, 2.0], [16.2, 2.0],
                     [16.2, -2.0], [14.4, -2.0]]}
    - name: {ru: Палуба салона, en: Saloon deck}
      level: 7.8
      areas:
        - {rectangle: [0.6, 7.8, -5.1, 5.1]}
        - {rectangle: [7.8, 39.0, 4.5, 5.1], mirrored: true, kind: narrow-passage}
        - {rectangle: [12.0, 36.0, 3.9, 4.4], mirrored: true, kind: seats, seats: 44, seat_height: 0.45}
        - {rectangle: [12.0, 36.0, 3.0, 3.9], mirrored: true, kind: between-seats}
        - {rectangle: [12.0, 36.0, 2.0, 3.0], mirrored: true, kind: seats, seats: 54, seat_height: 0.45}
        - {rectangle: [9.6, 38.4, -2.0, 2.0]}
  closed_decks:
    - {ru: крыша рулевой рубки, en: the wheelhouse top}
    - {ru: носовая швартовная палуба, en: the forward mooring deck}
    - {ru: автомобильная палуба в море, en: the vehicle deck at sea}
  # Her full cargo. `mass` is of one, and `height` is that of its centre above the deck.
  vehicles:
    - {name: {ru: Фургоны, en: Vans}, count: 10, mass: 3.5, height: 1.0, level: 4.8,
       rectangle: [0.6, 34.2, -2.4, 2.4]}
    - {name: {ru: "Легковые автомобили, ЛБ", en: "Cars, port"}, count: 8, mass: 1.8, height: 0.6,
       level: 4.8, rectangle: [0.6, 39.6, -4.8, -2.6]}
    - {name: {ru: "Легковые автомобили, ПрБ", en: "Cars, starboard"}, count: 8, mass: 1.8, height: 0.6,
       level: 4.8, rectangle: [0.6, 39.6, 2.6, 4.8]}
