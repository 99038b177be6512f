# The numbers of trains and their tonnage ratings are from the trade press of 1947. The timetable is reconstructed.
format: 1
id: waynoka-canadian
name: An ordinary day
territory: waynoka-canadian
about: >
  Twenty-four hours on the Santa Fe's freight main: two passenger trains and seven to nine through freights each way,
  and a local that works the spurs. Every seed is a different day.
date: 1947-03-04
start: "06:00"
focus: Canadian

briefing:
  - say: >
      Trains offer themselves at Canadian, on the left, and at Waynoka, on the right. The Line-up tab lists them. Start
      one with signal lever 2 to R, or signal lever 180 to L, and CODE.
    done: given Canadian.E.block east
    or: given Waynoka.W.block west
  - >
    Keep two signals clear ahead of each train. Where dashed lines cross on the train graph, choose a siding for the
    meet. Keep passenger trains on the main track, and do not stop a heavy train on a grade.

trains:
  - id: 23
    class: passenger
    daily: true
    from: Waynoka
    to: Canadian
    ready: "08:10"
    cars: 11
    tons: 880
    stops: [{station: Woodward, leave: "08:55"}, {station: Shattuck, leave: "09:29"}]
  - id: 2
    class: passenger
    daily: true
    from: Canadian
    to: Waynoka
    ready: "08:35"
    cars: 12
    tons: 950
    stops: [{station: Shattuck, leave: "09:17"}, {station: Woodward, leave: "09:52"}]
  - id: 1
    class: passenger
    daily: true
    from: Waynoka
    to: Canadian
    ready: "19:20"
    cars: 12
    tons: 950
    stops: [{station: Woodward, leave: "20:05"}, {station: Shattuck, leave: "20:39"}]
  - id: 24
    class: passenger
    daily: true
    from: Canadian
    to: Waynoka
    ready: "22:05"
    cars: 11
    tons: 880
    stops: [{station: Shattuck, leave: "22:47"}, {station: Woodward, leave: "23:22"}]
  - id: 3160E # The local freight, which goes east on Tuesdays.
    class: local
    daily: true
    from: Canadian
    to: Waynoka
    ready: "07:00"
    cars: 18
    tons: 800
    stops: [{spur: Higgins Elevator, minutes: 25}, {spur: Gage House, minutes: 30}, {spur: Fargo Stock Pens}, {spur: Mooreland House, minutes: 30}]

traffic:
  - {from: Canadian, to: Waynoka, per-day: 6, cars: [70, 100], tons: [3800, 5500], engines: [5011, 5035]}
  - {from: Waynoka, to: Canadian, per-day: [7, 9], cars: [70, 100], tons: [2600, 3650], engines: [5001, 5025]}
  - from: Canadian # These fill out with wheat from the branch.
    to: Waynoka
    per-day: [1, 2]
    cars: [85, 100]
    tons: [4200, 5000]
    engines: [5011, 5035]
    stops: {station: Shattuck, minutes: 30, tons: 6800}

script: # the Katy's few trains a day are an estimate
  - every 8h foreign Katy
