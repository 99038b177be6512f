# The numbers of trains are from the trade press. The timetable and the engine numbers are reconstructed.
format: 1
id: oakland-stockton
name: A day over Altamont Pass
territory: oakland-stockton
about: >
  The California Zephyr and the Royal Gorge each way, four freights and two locals. Few trains, but every meet costs one of them
  ten minutes.
date: 1950-05-09
start: "06:00"
focus: Clinton

briefing:
  - say: >
      The switch levers here throw nothing. With one at R, the signal lights its S, and the crew stops and throws the
      switch by hand. Start a train with signal lever 2 to R, or signal lever 44 to L, and CODE.
    done: given Clinton.E.block east
    or: given Stockton-Yard.W.block west
  - >
    A leaving signal governs the whole block, so only one train at a time runs between two sidings. Put the freight in
    the siding early, and keep the passenger trains on the main track.

trains:
  - {id: 18, class: passenger, daily: true, from: Clinton, to: Stockton Yard, ready: "09:50", cars: 11, tons: 715, engine: F3, stops: [Niles]}
  - {id: 17, class: passenger, daily: true, from: Stockton Yard, to: Clinton, ready: "13:35", cars: 11, tons: 715, engine: F3, stops: [Niles]}
  - {id: 2, class: passenger, daily: true, from: Clinton, to: Stockton Yard, ready: "19:30", cars: 8, tons: 640, stops: [Niles]}
  - {id: 1, class: passenger, daily: true, from: Stockton Yard, to: Clinton, ready: "06:10", cars: 8, tons: 640, stops: [Niles]}
  - {id: 321E, class: local, daily: true, from: Clinton, to: Stockton Yard, ready: "07:00", stops: [{station: Hayward, minutes: 20}, {station: Livermore, minutes: 30}]}
  - {id: 324W, class: local, daily: true, from: Stockton Yard, to: Clinton, ready: "08:00", stops: [{station: Carbona, minutes: 30}, {station: Niles, minutes: 20}]}

traffic:
  - {from: Clinton, to: Stockton Yard, per-day: 2, cars: [65, 85], tons: [2800, 3600], engines: [251, 260]}
  - {from: Stockton Yard, to: Clinton, per-day: 2, cars: [65, 85], tons: [2800, 3600], engines: [251, 260]}

script: # how often they come is an estimate
  - every 4h foreign Radum
  - every 8h foreign San-Joaquin
