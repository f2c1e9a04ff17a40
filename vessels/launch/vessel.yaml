# A hard-chine passenger launch, for 70 persons on coastal trips. The ship and all her data are
# fictitious: no such ship was built, inclined, tried or approved.
#
# She is under 24 m, so chapter 3.9 applies on top of that for her type. It has no weather
# criterion, so she needs no wind pressure. vessels/coaster explains the keys that every ship has.

format: 1
rules: rs-2024

document:
  id: "PL19.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Теоретический чертёж PL19.360061.001, en: Lines plan PL19.360061.001}
    - {ru: Общее расположение PL19.360060.002, en: General arrangement PL19.360060.002}
    - {ru: Протокол кренования PL19.360062.003, en: Inclining test report PL19.360062.003}
    - {ru: Расчет аварийной остойчивости PL19.360062.004, en: Damage stability calculation PL19.360062.004}
    - {ru: Протокол ходовых испытаний PL19.360062.006, en: Sea trials report PL19.360062.006}
  paragraphs:
    - after: general.purpose
      text:
        ru: Судно и все данные о нем вымышлены. Документ служит примером и никем не одобрен.
        en: The ship and all her data are fictitious. This is an example, and nobody has approved it.

ship:
  name: {ru: Эскиз, en: Eskiz}
  type: passenger
  area: R3                      # the widest that 3.9.2.1 allows a small passenger ship
  speed: 11
  contract_date: 2025-11-03
  international_voyages: false
  imo: "0000000"
  purpose: {ru: Перевозка до 70 пассажиров в прибрежных рейсах, en: Up to 70 passengers on coastal trips}
  builder: {ru: Вымышленная верфь, en: Fictitious Shipyard}
  hull_number: "000"
  keel_laid: 2026-02-09
  completed: 2026-10-30
  class_notation: {ru: R3 Passenger ship (условно), en: R3 Passenger ship (notional)}
  society: {ru: Нет (вымышленное судно), en: None (fictitious ship)}
  register_number: "000000"
  flag: {ru: Вымышленное государство, en: Fictitious State}
  port: {ru: Вымышленный порт, en: Fictitious Port}

# What 3.9 needs and no calculation gives. Her sea state, 3, follows from her length and type.
small_ship:
  refuge_distance: 10           # nautical miles
  turning:                      # 3.9.8: from the trials of the first ship of her series
    speed: 9
    rudder_angle: 25
    crowded_heel: 8.5           # in the steady turn, with weights in place of the crowd
    gm: 1.20
    report: {ru: PL19.360062.006 (вымышленные данные), en: PL19.360062.006 (fictitious data)}

passengers:
  count: 70
  places:                       # where they normally are
    - {name: {ru: Пассажиры в салоне, en: Passengers in the saloon},
       count: 46, lcg: 8.6, level: 1.9, seat_height: 0.45}
    - {name: {ru: Пассажиры на кормовой палубе, en: Passengers on the aft deck},
       count: 24, lcg: 2.4, level: 2.5, open: true}
  luggage: [{name: {ru: Ручная кладь, en: Hand luggage}, mass: 0.35, lcg: 6.0, vcg: 2.3}]
  decks:                        # the program finds the worst crowd on these
    - name: {ru: Кормовая палуба, en: Aft deck}
      level: 2.5
      areas: [{rectangle: [0.4, 4.4, -2.1, 2.1]}]
    - name: {ru: Салон, en: Saloon}
      level: 1.9
      areas:
        - {rectangle: [6.4, 12.0, 0.4, 1.8], mirrored: true, kind: seats, seats: 23, seat_height: 0.45}
        - {rectangle: [5.4, 12.0, -0.4, 0.4], kind: between-seats}
  closed_decks:
    - {ru: Крыша рубки, en: The top of the deckhouse}
    - {ru: Бортовые проходы и носовая палуба, en: The side decks and the foredeck}

dimensions: {lpp: 18.4, breadth: 5.0, depth: 2.4, summer_draught: 1.15, length: 18.4, keel_thickness: 0.008}
frames: {spacing: 0.5}
draught_marks: {aft: 0.5, midship: 9.2, fore: 16.0}
load_line: {deck_line: 2.405, fresh: 1.168}
subdivision: {limits: damage-limit.csv}     # the least GM, from her damage calculation

# Each station has the same four points, so that the chine runs true: keel, chine, sheer, camber.
hull: {offsets: hull.csv, fair: false, shell_factor: 1.01, bilge: sharp}

buoyant:
  # It has no exit to the deck above. Under 24 m a door to each side serves instead (3.9.1).
  - id: saloon
    name: {ru: Рубка с салоном, en: Saloon deckhouse}
    kind: deckhouse
    box: [5.0, 14.0, -1.85, 1.85, 2.3, 4.1]
    exit_above: false
    doors: [[5.7, 1.85, 2.75], [5.7, -1.85, 2.75]]

windage:
  - {id: wheelhouse, name: {ru: Рулевая рубка, en: Wheelhouse}, breadth: 2.6,
     outline: [[12.0, 4.1], [14.0, 4.1], [13.7, 5.0], [12.0, 5.0]]}
  - {id: mast, name: {ru: Мачта, en: Mast}, surface: round,
     outline: [[12.3, 5.0], [12.5, 5.0], [12.35, 7.0], [12.25, 7.0]]}

openings:                       # the open ones must stay dry to 40° (3.9.3)
  - {id: V1, name: {ru: Вентиляция машинного отделения, en: Engine room vent},
     at: [4.7, 1.5, 3.3], mirrored: true}
  - {id: D1, name: {ru: Дверь салона, en: Saloon door},
     at: [5.7, 1.85, 2.75], mirrored: true, closure: weathertight}
  - {id: H1, name: {ru: Люк форпика, en: Fore peak hatch}, at: [17.0, 0.3, 3.1], mirrored: true,
     closure: weathertight}

tanks:
  - {id: DOP, name: {ru: Топливная цистерна ЛБ, en: Diesel oil tank P},
     box: [6.0, 8.0, -2.0, -1.0, 0.7, 1.5], content: diesel, density: 0.86, permeability: 0.98, full: 95}
  - {id: DOS, name: {ru: Топливная цистерна ПрБ, en: Diesel oil tank S}, mirror_of: DOP}
  - {id: LO, name: {ru: Цистерна смазочного масла, en: Lubricating oil tank},
     box: [5.0, 5.5, -0.25, 0.25, 0.8, 1.3], content: lube-oil, density: 0.9, full: 95}
  - {id: FW, name: {ru: Цистерна пресной воды, en: Fresh water tank},
     box: [11.0, 12.5, -0.5, 0.5, 0.0, 0.8], content: fresh-water, density: 1.0, permeability: 0.98}
  - {id: SW, name: {ru: Цистерна сточных вод, en: Sewage tank},
     box: [9.0, 10.5, -0.5, 0.5, 0.0, 0.8], content: sewage, density: 1.0, permeability: 0.98, full: 90}
  - {id: SL, name: {ru: Цистерна нефтесодержащих вод, en: Oily water tank},
     box: [5.0, 6.0, -0.3, 0.3, 0.0, 0.5], content: sludge, density: 1.0, full: 90}

rooms:
  - {name: {ru: Румпельное отделение, en: Steering gear room}, box: [-0.6, 1.0, -2.5, 2.5, 0.5, 2.4]}
  - {name: {ru: Машинное отделение, en: Engine room}, box: [1.0, 6.0, -2.5, 2.5, 0.3, 2.4]}
  - {name: {ru: Пассажирский салон, en: Passenger saloon}, box: [6.0, 12.0, -1.85, 1.85, 1.9, 4.1]}
  - {name: {ru: Рулевая рубка, en: Wheelhouse}, box: [12.0, 14.0, -1.3, 1.3, 2.9, 5.0]}
  - {name: {ru: Помещение экипажа, en: Crew space}, box: [13.0, 16.5, -2.0, 2.0, 0.6, 2.5]}

# The light ship is worked out from the readings of her inclining test.
lightship:
  report:
    number: "PL19.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-10-19
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  inclining:
    draughts: {aft: 1.04, fore: 0.94}
    water_density: 1.025
    pendulums: {aft: 2.2, fore: 2.0}
    shifts:
      - {mass: 0.3, distance: 4, deflections: {aft: 0.0392, fore: 0.0356}}
      - {mass: 0.3, distance: 4, deflections: {aft: 0.0390, fore: 0.0355}}
      - {mass: 0.3, distance: -4, deflections: {aft: -0.0391, fore: -0.0356}}
      - {mass: 0.3, distance: -4, deflections: {aft: -0.0390, fore: -0.0354}}
      - {mass: 0.3, distance: -4, deflections: {aft: -0.0392, fore: -0.0356}}
      - {mass: 0.3, distance: -4, deflections: {aft: -0.0391, fore: -0.0355}}
      - {mass: 0.3, distance: 4, deflections: {aft: 0.0390, fore: 0.0355}}
      - {mass: 0.3, distance: 4, deflections: {aft: 0.0392, fore: 0.0356}}
    surplus:
      - {name: {ru: Крен-балласт, en: Inclining weights}, kind: inclining, mass: 1.2, lcg: 4.0, vcg: 2.7}

constants:
  - {id: crew, name: {ru: Экипаж с багажом, en: Crew and effects}, mass: 0.3, lcg: 12.5, vcg: 3.4}
  - {id: spares, name: {ru: Снабжение, en: Stores and spares}, mass: 0.4, lcg: 14.5, vcg: 1.5}

operating_limits:
  trim: [-0.2, 0.05]
  least_draught_fore: 0.85
  least_draught_aft: 0.9
  greatest_draught_fore: 1.3
  strength: {ru: Расчет прочности корпуса PL19.360062.005, en: Hull strength calculation PL19.360062.005}
