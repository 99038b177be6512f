# The numbers of trains are from the trade press. The timetable and the engine numbers are reconstructed.
format: 1
id: redding-black-butte
name: A day on the Shasta Route
territory: redding-black-butte
about: >
  A day in December 1942: eleven passenger trains, about fifteen freights, and their helpers. The names of the places
  are an inference.
date: 1942-12-10
start: "06:00"
focus: Redding

briefing:
  - say: >
      Trains offer themselves at Redding, on the left, and at Black Butte, on the right. All of them change crews at
      Dunsmuir. Heavy eastward freights take a helper at Delta, and every eastward train takes helpers at Dunsmuir.
      Start one with signal lever 2 to R, or signal lever 92 to L, and CODE.
    done: given Redding.E.block east
    or: given Black-Butte.W.block west
  - >
    Fisher, Castella and Upton will not hold a long freight. The Rules tab says what each siding holds.

trains:
  - {id: 12, class: passenger, daily: true, from: Redding, to: Black Butte, ready: "06:40", cars: 13, tons: 1040, stops: [Delta]}
  - {id: 15, class: passenger, daily: true, from: Black Butte, to: Redding, ready: "08:20", cars: 13, tons: 1040, stops: [Mount Shasta]}
  - {id: 16, class: passenger, daily: true, from: Redding, to: Black Butte, ready: "11:30", cars: 14, tons: 1120, stops: [Mount Shasta]}
  - {id: 19, class: passenger, daily: true, from: Black Butte, to: Redding, ready: "14:10", cars: 14, tons: 1120, stops: [Delta]}
  - {id: 20, class: passenger, daily: true, from: Redding, to: Black Butte, ready: "17:45", cars: 14, tons: 1120, stops: [Mount Shasta]}
  - {id: 11, class: passenger, daily: true, from: Black Butte, to: Redding, ready: "20:30", cars: 13, tons: 1040, stops: [Mount Shasta]}
  - {id: 24, class: passenger, daily: true, from: Redding, to: Black Butte, ready: "00:20", cars: 12, tons: 960}
  - {id: 23, class: passenger, daily: true, from: Black Butte, to: Redding, ready: "02:40", cars: 12, tons: 960}

traffic:
  - {from: Redding, to: Black Butte, per-day: [7, 8], cars: [70, 100], tons: [2600, 3700], engines: [4177, 4244]}
  - {from: Black Butte, to: Redding, per-day: [7, 8], cars: [75, 100], tons: [3500, 5000], engines: [4177, 4244]}
  - {class: passenger, from: Redding, to: Black Butte, per-day: 1, cars: [10, 14], engines: [4400, 4429]}
  - {class: passenger, from: Black Butte, to: Redding, per-day: 2, cars: [10, 14], engines: [4400, 4429]}
