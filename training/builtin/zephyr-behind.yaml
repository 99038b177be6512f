format: 1
id: zephyr-behind
name: The Zephyr behind three freights
territory: stockton-oroville
about: >
  Three freights are ahead of the California Zephyr, and two are coming the other way. A block takes one train at a
  time.
date: 1950-10-12
start: "11:00"
focus: Thornton
pass: {mark: 70, minutes: 150}

briefing:
  - say: >
      Three freights are on the line eastward, and No. 18 will be ready at Stockton Yard, on the left, at 11:15. Start
      the first freight with signal lever 18 to R, and CODE.
    done: train 252E past Franklin.E.leave
    or: clock past 11:10
  - >
    A leaving signal stays red until the train ahead is through the whole block. To keep No. 18 at speed, a freight must
    be in its siding before No. 18 reaches the station behind it. A station with a freight on each track lets nothing
    by.

trains:
  - {id: 252E, from: Stockton Yard, to: Oroville, cars: 90, tons: 4400, on-line: {before: Franklin.E.leave}}
  - {id: 258E, from: Stockton Yard, to: Oroville, cars: 85, tons: 4100, on-line: {before: Thornton.E.leave}}
  - {id: 318E, engine: MK-60, from: Stockton Yard, to: Oroville, cars: 55, tons: 3300, on-line: {before: Kingdon.E.leave}}
  - {id: 18, class: passenger, engine: F3, from: Stockton Yard, to: Oroville, ready: "11:15", cars: 11, tons: 715, stops: [Stockton, Sacramento, Marysville]}
  - {id: 255W, from: Oroville, to: Stockton Yard, ready: "11:00", cars: 80, tons: 3800}
  - {id: 260W, from: Oroville, to: Stockton Yard, ready: "11:50", cars: 90, tons: 4200}
