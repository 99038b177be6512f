# The numbers of trains are from the trade press. The timetable and the engine numbers are reconstructed.
format: 1
id: portola-gerlach
name: A day across the desert
territory: portola-gerlach
about: >
  Four passenger trains and four to six diesel freights each way, across the desert.
date: 1951-05-08
start: "06:00"
focus: Portola

briefing:
  - say: >
      Trains offer themselves at Portola, on the left, and at Gerlach, on the right. Start one with signal lever 2 to R,
      or signal lever 52 to L, and CODE.
    done: given Portola.E.block east
    or: given Gerlach.W.block west
  - >
    Sidings are up to eleven miles apart, so a meet at the wrong one costs a quarter of an hour. Choose each from the
    train graph.

trains:
  - {id: 18, class: passenger, daily: true, from: Portola, to: Gerlach, ready: "17:30", cars: 11, tons: 715, engine: F3, stops: [Herlong]}
  - {id: 17, class: passenger, daily: true, from: Gerlach, to: Portola, ready: "05:45", day: 1, cars: 11, tons: 715, engine: F3, stops: [Herlong]}
  - {id: 2, class: passenger, daily: true, from: Portola, to: Gerlach, ready: "04:50", cars: 8, tons: 640, stops: [Herlong]}
  - {id: 1, class: passenger, daily: true, from: Gerlach, to: Portola, ready: "20:30", cars: 8, tons: 640, stops: [Herlong]}

traffic:
  - {from: Portola, to: Gerlach, per-day: [4, 6], cars: [65, 90], tons: [3000, 4200], engines: [901, 912]}
  - {from: Gerlach, to: Portola, per-day: [4, 6], cars: [65, 90], tons: [3000, 4200], engines: [901, 912]}
