# The numbers of trains are from the trade press. The timetable and the engine numbers are reconstructed.
format: 1
id: stockton-oroville
name: A day in the Central Valley
territory: stockton-oroville
about: >
  Four passenger trains and twelve to eighteen freights, fast and level, with one train to a block.
date: 1950-05-09
start: "06:00"
focus: Stockton Yard

briefing:
  - say: >
      Trains offer themselves at Stockton Yard, on the left, and at Oroville, on the right. A leaving signal will not
      clear until the train ahead has reached the next siding, except in the two long blocks that have intermediate
      signals. Start one with signal lever 2 to R, or signal lever 56 to L, and CODE.
    done: given Stockton-Yard.E.block east
    or: given Oroville.W.block west
  - >
    The machine will not send a signal control that conflicts with one that you have already coded. Get freights into a
    siding well ahead of the Zephyr, Nos. 17 and 18.

trains:
  - {id: 18, class: passenger, daily: true, from: Stockton Yard, to: Oroville, ready: "11:45", cars: 11, tons: 715, engine: F3, stops: [Stockton, Sacramento, Marysville]}
  - {id: 17, class: passenger, daily: true, from: Oroville, to: Stockton Yard, ready: "11:10", cars: 11, tons: 715, engine: F3, stops: [Marysville, Sacramento, Stockton]}
  - {id: 2, class: passenger, daily: true, from: Stockton Yard, to: Oroville, ready: "21:50", cars: 8, tons: 640, stops: [Stockton, Sacramento, Marysville]}
  - {id: 1, class: passenger, daily: true, from: Oroville, to: Stockton Yard, ready: "03:05", cars: 8, tons: 640, stops: [Marysville, Sacramento, Stockton]}
  - {id: 327E, class: local, daily: true, from: Stockton Yard, to: Oroville, ready: "07:30", stops: [{spur: Thornton Cannery}, {spur: Campbell Soup}]}

traffic:
  - {from: Stockton Yard, to: Oroville, per-day: [6, 9], cars: [65, 95], tons: [3000, 4500], engines: [251, 260]}
  - {from: Oroville, to: Stockton Yard, per-day: [6, 9], cars: [65, 95], tons: [3000, 4500], engines: [251, 260]}
