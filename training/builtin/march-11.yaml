# On record: only that No. 23 met No. 2 and five freights. The passenger trains keep the ordinary day's timetable, and
# the freights, of the ordinary day's sizes, are spaced evenly so that all five are in its way.
format: 1
id: march-11
name: March 11, six meets for No. 23
territory: waynoka-canadian
about: >
  A real morning. No. 23 runs west against No. 2 and five freights. That day's dispatcher made all six meets without
  stopping a train.
date: 1947-03-11
start: "05:45"
focus: Canadian

briefing:
  - say: >
      Five freights leave Canadian, on the left, 50 minutes apart, and No. 2 leaves among them. Start each with signal
      lever 2 to R, and CODE. All the freights stop for water.
    done: given Canadian.E.block east
  - >
    No. 23 leaves Waynoka at 8:10 and must meet them all. Watch where the dashed lines cross on the train graph, and run
    each freight through a siding as No. 23 goes by.

trains:
  - {id: 5012E, from: Canadian, to: Waynoka, ready: "05:45", cars: 85, tons: 4650}
  - {id: 5021E, from: Canadian, to: Waynoka, ready: "06:35", cars: 70, tons: 3800}
  - {id: 5030E, from: Canadian, to: Waynoka, ready: "07:25", cars: 95, tons: 5200}
  - {id: 5016E, from: Canadian, to: Waynoka, ready: "08:15", cars: 75, tons: 4100}
  - {id: 5027E, from: Canadian, to: Waynoka, ready: "09:05", cars: 85, tons: 4650}
  - id: 23
    class: passenger
    from: Waynoka
    to: Canadian
    ready: "08:10"
    cars: 11
    tons: 880
    stops: [{station: Woodward, leave: "08:55"}, {station: Shattuck, leave: "09:29"}]
  - id: 2
    class: passenger
    from: Canadian
    to: Waynoka
    ready: "08:35"
    cars: 12
    tons: 950
    stops: [{station: Shattuck, leave: "09:17"}, {station: Woodward, leave: "09:52"}]
