# The numbers of trains and their tonnage ratings are from the trade press of 1947. The timetable is reconstructed.
format: 1
id: waynoka-canadian
name: An ordinary day
territory: waynoka-canadian
about: >
  Twenty-four hours on the Santa Fe's freight main: two passenger trains and seven to nine through freights each way.
  Every seed is a different day.
date: 1947-03-04
start: "06:00"
focus: Canadian

briefing:
  - >
    Trains offer themselves at Canadian, on the left, and at Waynoka, on the right. The Line-up tab lists them.
    Clear signal 2 to R, or 180 to L, to start one.
  - >
    Keep two signals clear ahead of each train. Where dashed lines cross on the train graph, choose a siding for the
    meet. Keep passenger trains on the main track, and do not stop a heavy train on a grade.

trains:
  - id: 23
    class: passenger
    from: Waynoka
    to: Canadian
    ready: "08:10"
    cars: 11
    tons: 880
    stops: [{station: Woodward, leave: "09:00"}, {station: Shattuck, leave: "09:36"}]
  - id: 2
    class: passenger
    from: Canadian
    to: Waynoka
    ready: "08:35"
    cars: 12
    tons: 950
    stops: [{station: Shattuck, leave: "09:25"}, {station: Woodward, leave: "10:02"}]
  - id: 1
    class: passenger
    from: Waynoka
    to: Canadian
    ready: "19:20"
    cars: 12
    tons: 950
    stops: [{station: Woodward, leave: "20:10"}, {station: Shattuck, leave: "20:46"}]
  - id: 24
    class: passenger
    from: Canadian
    to: Waynoka
    ready: "22:05"
    cars: 11
    tons: 880
    stops: [{station: Shattuck, leave: "22:55"}, {station: Woodward, leave: "23:32"}]

traffic:
  - {from: Canadian, to: Waynoka, per-day: [7, 9], cars: [70, 100], tons: [3800, 5500], engines: [5011, 5035]}
  - {from: Waynoka, to: Canadian, per-day: [7, 9], cars: [70, 100], tons: [2600, 3650], engines: [5001, 5025]}
