# A small double-hulled bunkering tanker. The ship and all her data are fictitious: no such ship
# was built, inclined or approved. The coaster explains the keys that every ship has.
#
# Her cargo tanks have no centreline bulkhead, and are wider than 60 % of her breadth. She cannot
# work cargo with every tank slack, so her booklet has the instructions of 3.4.4.5.

format: 1
rules: rs-2018

document:
  id: "BT56.360062.001"
  revision: A
  date: 2026-12-01
  author: {ru: Вымышленное конструкторское бюро, en: Fictitious Design Office}
  sources:
    - {ru: Теоретический чертеж BT56.360061.001, en: Lines plan BT56.360061.001}
    - {ru: Общее расположение BT56.360060.002, en: General arrangement BT56.360060.002}
    - {ru: Схема грузовой системы BT56.360060.007, en: Cargo system diagram BT56.360060.007}
    - {ru: Протокол кренования BT56.360062.003, en: Inclining test report BT56.360062.003}
    - {ru: Расчет аварийной остойчивости BT56.360062.004, en: Damage stability calculation BT56.360062.004}
  paragraphs:
    - after: general.purpose
      text:
        ru: Судно и все данные о нем вымышлены. Документ служит примером и никем не одобрен.
        en: The ship and all her data are fictitious. This is an example, and nobody has approved it.

ship:
  name: {ru: Пример, en: Primer}
  type: tanker
  area: R2
  speed: 10
  contract_date: 2025-03-03
  imo: "0000000"
  purpose: {ru: Бункеровка судов мазутом и дизельным топливом, en: Bunkering of ships with fuel oil and gas oil}
  builder: {ru: Вымышленная верфь, en: Fictitious Shipyard}
  hull_number: "000"
  keel_laid: 2025-10-06
  completed: 2026-11-27
  class_notation: {ru: R2 Oil tanker (>60 °C) (условно), en: R2 Oil tanker (>60 °C) (notional)}
  society: {ru: Нет (вымышленное судно), en: None (fictitious ship)}
  register_number: "000000"
  flag: {ru: Вымышленное государство, en: Fictitious State}
  port: {ru: Вымышленный порт, en: Fictitious Port}
  anti_rolling: {ru: "Два скуловых киля длиной 20 м и высотой 250 мм", en: "Two bilge keels, 20 m by 250 mm"}
  # An oil tanker must have a stability instrument (3.4.6).
  stability_program:
    ru: Вымышленная программа расчета остойчивости неповрежденного и поврежденного судна
    en: A fictitious program for intact and damage stability

tanker:
  duty: bunkering               # adds the case of 3.4.2, and she must be able to work cargo at sea
  coamings:                     # the space within each, up to its top
    - {name: {ru: Комингс у манифольда, en: Manifold coaming}, box: [27.0, 33.0, -4.5, 4.5, 5.0, 5.25]}
  # The program works out the sequences of loading and discharge. These only the designer knows.
  control:
    ru: Два грузовых насоса по 200 м³/ч и один балластный на 150 м³/ч. Насосы и клапаны управляются с поста в рулевой рубке.
    en: Two cargo pumps of 200 m³/h and one ballast pump of 150 m³/h. Pumps and valves are worked from the station in the wheelhouse.
  monitoring:
    ru: На пост выведены уровни в танках и цистернах, осадки и крен. Сигнал подается при заполнении танка на 95 % и при крене 2°.
    en: The station shows tank levels, draughts and heel. An alarm sounds when a cargo tank is 95 % full, and at a heel of 2°.
  stopping:
    ru: Кнопки на посту и у манифольда останавливают насосы и за 30 с закрывают клапаны манифольда.
    en: Buttons at the station and at the manifold stop the pumps, and shut the manifold valves in 30 s.
  computer:
    ru: Программа получает уровни от датчиков и непрерывно сравнивает KG с допустимым. План вводится в нее до начала операций.
    en: The program reads the tank gauges, and keeps comparing KG with the permissible value. Enter the plan in it before you begin.

dimensions: {lpp: 56.0, breadth: 11.0, depth: 5.0, summer_draught: 3.42, length: 56.0, keel_thickness: 0.010}
frames: {spacing: 0.5}
draught_marks: {aft: 2.0, midship: 28.0, fore: 52.5}
load_line: {deck_line: 5.01, fresh: 3.495, winter: 3.349}
subdivision: {limits: damage-limit.csv}

# A double-chine hull of flat panels, with a transom.
hull: {offsets: hull.csv, fair: false, shell_factor: 1.006, keel_area: 10.0}
buoyant:
  - {id: poop, name: {ru: Ют, en: Poop}, kind: poop, box: [-2.0, 10.5, -5.5, 5.5, 5.0, 7.4]}
  - {id: forecastle, name: {ru: Бак, en: Forecastle}, kind: forecastle, offsets: forecastle.csv, fair: false}

windage:
  - {name: {ru: Рубка, en: Deckhouse}, outline: [[3.0, 7.4], [10.0, 7.4], [10.0, 12.3], [5.5, 12.3], [5.5, 9.8], [3.0, 9.8]]}
  - {name: {ru: Дымовая труба, en: Funnel}, outline: [[0.5, 7.4], [3.0, 7.4], [2.7, 12.4], [0.9, 12.4]]}
  - {name: {ru: Переходный мостик и трубопроводы, en: Catwalk and pipes}, surface: lattice,
     outline: [[10.5, 5.1], [49.0, 5.1], [49.0, 7.3], [10.5, 7.3]]}
  - {name: {ru: Шланговый кран, en: Hose crane}, area: 7, x: 31.0, z: 9.6}

openings:
  - {id: V1, name: {ru: Вентиляция машинного отделения, en: Engine room vent}, at: [2.5, 2.2, 9.6], mirrored: true}
  - {id: V2, name: {ru: Вентиляция насосного отделения, en: Pump room vent}, at: [11.5, 1.5, 8.6], mirrored: true}
  - {id: D1, name: {ru: Дверь в переборке юта, en: Poop bulkhead door}, at: [10.5, 3.5, 5.7],
     mirrored: true, closure: weathertight}
  - {id: A1, name: {ru: Воздушные трубы балластных цистерн, en: Ballast tank air pipes}, at: [31.0, 5.1, 5.8],
     mirrored: true, closure: weathertight}

tanks:
  # Cargo. `density` is that of the cargo that the tank is meant for.
  - {id: CT1, name: {ru: Грузовой танк № 1, en: Cargo tank 1}, box: [38.5, 46.0, -3.7, 3.7, 0.8, 5.0],
     content: cargo, density: 0.86, permeability: 0.99}
  - {id: CT2, name: {ru: Грузовой танк № 2, en: Cargo tank 2}, box: [30.0, 38.5, -4.5, 4.5, 0.8, 5.0],
     content: cargo, density: 0.96, permeability: 0.99}
  - {id: CT3, name: {ru: Грузовой танк № 3, en: Cargo tank 3}, box: [21.5, 30.0, -4.5, 4.5, 0.8, 5.0],
     content: cargo, density: 0.96, permeability: 0.99}
  - {id: CT4, name: {ru: Грузовой танк № 4, en: Cargo tank 4}, box: [12.5, 21.5, -4.5, 4.5, 0.8, 5.0],
     content: cargo, density: 0.96, permeability: 0.99}
  # Ballast, in the double bottom and the double side together.
  - {id: FPT, name: {ru: Форпик, en: Fore peak}, box: [52.0, 57.5, -5.5, 5.5, 0, 5.0],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: WB1S, name: {ru: Балластная цистерна № 1 ПрБ, en: Ballast tank 1 S}, box: [30.0, 46.0, 0, 5.5, 0, 5.0],
     deduct: [{box: [30.0, 38.5, -1, 4.5, 0.8, 6]}, {box: [38.5, 46.0, -1, 3.7, 0.8, 6]}],
     content: ballast, density: 1.025, permeability: 0.98}
  - {id: WB1P, name: {ru: Балластная цистерна № 1 ЛБ, en: Ballast tank 1 P}, mirror_of: WB1S}
  - {id: WB2S, name: {ru: Балластная цистерна № 2 ПрБ, en: Ballast tank 2 S}, box: [12.5, 30.0, 0, 5.5, 0, 5.0],
     deduct: [{box: [12.5, 30.0, -1, 4.5, 0.8, 6]}], content: ballast, density: 1.025, permeability: 0.98}
  - {id: WB2P, name: {ru: Балластная цистерна № 2 ЛБ, en: Ballast tank 2 P}, mirror_of: WB2S}
  # Her own stores.
  - {id: DO, name: {ru: Цистерна запаса топлива, en: Diesel oil tank}, box: [8.5, 10.5, -2.5, 2.5, 1.0, 4.6],
     content: diesel, density: 0.86, permeability: 0.98, full: 98}
  - {id: FW, name: {ru: Цистерна пресной воды, en: Fresh water tank}, box: [49.5, 52.0, -1.5, 1.5, 2.4, 5.0],
     content: fresh-water, density: 1.0, permeability: 0.98}
  - {id: SW, name: {ru: Цистерна сточных вод, en: Sewage tank}, box: [46.0, 49.0, -1.5, 1.5, 0, 0.8],
     content: sewage, density: 1.0, permeability: 0.98}

rooms:
  - {name: {ru: Машинное отделение, en: Engine room}, box: [2.0, 10.5, -5.5, 5.5, 1.0, 5.0]}
  - {name: {ru: Насосное отделение, en: Pump room}, box: [10.5, 12.5, -5.5, 5.5, 0.8, 5.0]}
  - {name: {ru: Помещения экипажа, en: Accommodation}, box: [3.0, 10.0, -4.0, 4.0, 5.0, 9.8]}
  - {name: {ru: Рулевая рубка и пост управления грузовыми операциями, en: Wheelhouse and cargo control station},
     box: [5.5, 10.0, -3.0, 3.0, 9.8, 12.3]}
  - {name: {ru: Помещение подруливающего устройства, en: Bow thruster room}, box: [46.0, 49.5, -4.0, 4.0, 0.8, 5.0]}

lightship:
  mass: 670
  lcg: 25.0
  vcg: 4.3
  report:
    number: "BT56.360062.003"
    place: {ru: Вымышленная верфь, en: Fictitious Shipyard}
    date: 2026-11-18
    endorsed_by: {ru: Не заверен (вымышленные данные), en: Not endorsed (fictitious data)}
  inclining:
    draughts: {aft: 2.095, fore: 0.866}
    water_density: 1.025
    pendulums: {P1: 4.0, P2: 4.0, P3: 4.0}
    shifts:
      - {mass: 8, distance: 8, deflections: {P1: 0.0930, P2: 0.0929, P3: 0.0927}}
      - {mass: 8, distance: 8, deflections: {P1: 0.0926, P2: 0.0927, P3: 0.0928}}
      - {mass: 8, distance: -8, deflections: {P1: -0.0927, P2: -0.0926, P3: -0.0929}}
      - {mass: 8, distance: -8, deflections: {P1: -0.0930, P2: -0.0929, P3: -0.0929}}
      - {mass: 8, distance: -8, deflections: {P1: -0.0929, P2: -0.0929, P3: -0.0927}}
      - {mass: 8, distance: -8, deflections: {P1: -0.0926, P2: -0.0926, P3: -0.0928}}
      - {mass: 8, distance: 8, deflections: {P1: 0.0929, P2: 0.0930, P3: 0.0928}}
      - {mass: 8, distance: 8, deflections: {P1: 0.0927, P2: 0.0927, P3: 0.0927}}
    surplus:
      - {name: {ru: Крен-балласт, en: Inclining weights}, kind: inclining, mass: 32, lcg: 36.0, vcg: 5.7}

constants:
  - {id: crew, name: {ru: Экипаж и снабжение, en: Crew and stores}, mass: 6, lcg: 16.0, vcg: 7.0}
provisions:
  - {id: provisions, name: {ru: Провизия, en: Provisions}, mass: 1, lcg: 2.0, vcg: 6.0}

operating_limits:
  trim: [-1.0, 0.0]
  least_draught_fore: 1.6
  least_draught_aft: 2.4
  greatest_draught_fore: 3.6
  ballasting_wave_height: 1.5
  strength: {ru: Инструкция по загрузке BT56.360062.005, en: Loading manual BT56.360062.005}
