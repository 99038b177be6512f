# The numbers of trains are from the trade press. The timetable and the engine numbers are reconstructed.
format: 1
id: oroville-portola
name: A day in the Feather River Canyon
territory: oroville-portola
about: >
  Four passenger trains and twelve to fourteen freights in the canyon, where a freight takes six hours.
date: 1950-05-09
start: "06:00"
focus: Oroville

briefing:
  - say: >
      Trains offer themselves at Oroville, on the left, and at Portola, on the right. Everything eastward is climbing,
      so put the westward train in the siding when you can. Start one with signal lever 2 to R, or signal lever 102 to
      L, and CODE.
    done: given Oroville.E.block east
    or: given Portola.W.block west
  - >
    One freight each way runs to and from the Bieber line at Keddie.

trains:
  - {id: 18, class: passenger, daily: true, from: Oroville, to: Portola, ready: "14:10", cars: 11, tons: 715, engine: F3, stops: [Keddie]}
  - {id: 17, class: passenger, daily: true, from: Portola, to: Oroville, ready: "07:50", cars: 11, tons: 715, engine: F3, stops: [Keddie]}
  - {id: 2, class: passenger, daily: true, from: Oroville, to: Portola, ready: "00:55", cars: 8, tons: 640, stops: [Keddie]}
  - {id: 1, class: passenger, daily: true, from: Portola, to: Oroville, ready: "23:10", cars: 8, tons: 640, stops: [Keddie]}

traffic:
  - {from: Oroville, to: Portola, per-day: [5, 6], cars: [65, 85], tons: [3000, 4000], engines: [251, 260]}
  - {from: Portola, to: Oroville, per-day: [5, 6], cars: [65, 85], tons: [3000, 4200], engines: [251, 260]}
  - {from: Oroville, to: Bieber, per-day: 1, engine: M-80, cars: [40, 50], tons: [1800, 2200], engines: [201, 210]}
  - {from: Bieber, to: Oroville, per-day: 1, engine: M-80, cars: [50, 70], tons: [2400, 3200], engines: [201, 210]}
