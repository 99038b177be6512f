# The numbers of trains are from the trade press. The timetable and the engine numbers are reconstructed.
format: 1
id: dillon-swedeborg
name: A day in the Ozarks
territory: dillon-swedeborg
about: >
  A day in October 1943: sixteen passenger trains, thirty-one freights and their helpers, on 47 miles.
date: 1943-10-14
start: "06:00"
focus: Newburg

briefing:
  - say: >
      West is on the right of this machine. Trains offer themselves at Dillon, on the left, and at Swedeborg, on the
      right. All of them change crews at Newburg, in the valley, and the heavy ones take a helper there for the hill
      beyond. Start one with signal lever 42 to R, or signal lever 34 to L, and CODE.
    done: given Dillon.W.block west
    or: given Swedeborg.E.block east
  - >
    Newburg is the bottleneck. Do not let more trains close on it than it has tracks for, and find a way back to it for
    each helper. Freights go through its yard, which has one track each way. Short trains run from it to Fort Leonard
    Wood, by the wye at Bundy Jct.

trains:
  - {id: 4, class: passenger, daily: true, from: Swedeborg, to: Dillon, ready: "06:20", cars: 10, tons: 800, stops: [Rolla]}
  - {id: 3, class: passenger, daily: true, from: Dillon, to: Swedeborg, ready: "10:50", cars: 10, tons: 800, stops: [Rolla, Dixon]}
  - {id: 6, class: passenger, daily: true, from: Swedeborg, to: Dillon, ready: "12:15", cars: 9, tons: 720, stops: [Dixon, Rolla]}
  - {id: 5, class: passenger, daily: true, from: Dillon, to: Swedeborg, ready: "14:30", cars: 9, tons: 720, stops: [Rolla, Crocker]}
  - {id: 2, class: passenger, daily: true, from: Swedeborg, to: Dillon, ready: "16:40", cars: 12, tons: 960, stops: [Rolla]}
  - {id: 1, class: passenger, daily: true, from: Dillon, to: Swedeborg, ready: "20:45", cars: 12, tons: 960, stops: [Rolla]}
  - {id: 9, class: passenger, daily: true, from: Dillon, to: Swedeborg, ready: "22:10", cars: 12, tons: 960, stops: [Rolla]}
  - {id: 10, class: passenger, daily: true, from: Swedeborg, to: Dillon, ready: "04:30", cars: 12, tons: 960, stops: [Rolla]}
  - {id: 19, class: passenger, daily: true, from: Dillon, to: Newburg, ready: "08:40", cars: 6, tons: 480, stops: [Rolla]}
  - {id: 20, class: passenger, daily: true, from: Newburg, to: Dillon, ready: "18:20", cars: 6, tons: 480, stops: [Rolla]}
  - {id: 4105W, class: local, daily: true, from: Dillon, to: Swedeborg, ready: "07:15", stops: [{spur: Rolla House}, {spur: Crocker House}]}

traffic:
  - {from: Swedeborg, to: Dillon, per-day: 18, cars: [35, 50], tons: [1400, 2000], engines: [4503, 4524]}
  - {from: Dillon, to: Swedeborg, per-day: 13, cars: [40, 60], tons: [1400, 1900], engines: [4503, 4524]}
  - {class: passenger, from: Dillon, to: Swedeborg, per-day: 3, cars: [8, 11], engines: [1500, 1529]}
  - {class: passenger, from: Swedeborg, to: Dillon, per-day: 3, cars: [8, 11], engines: [1500, 1529]}
  - {class: local, from: Newburg, to: Fort Leonard Wood, per-day: 2, cars: [10, 17], engines: [4000, 4019]}
  - {class: local, from: Fort Leonard Wood, to: Newburg, per-day: 2, cars: [10, 17], engines: [4000, 4019]}
