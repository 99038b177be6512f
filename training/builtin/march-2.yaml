# On record: where 5035E was at 9:00, No. 2's ten minutes behind it, and the two trains that it met. The consists are
# estimates. The other trains' times are worked back from where the account puts them.
format: 1
id: march-2
name: March 2, ahead of No. 2
territory: waynoka-canadian
about: >
  A real morning. A light, fast freight leaves Coburn ten minutes ahead of a passenger train. That day's dispatcher
  kept it ahead for 92 miles, through two meets without a stop, and had it in Waynoka at 10:55.
date: 1947-03-02
start: "09:00"
focus: Coburn

briefing:
  - say: >
      5035E is coming through Coburn at speed, with No. 2 ten minutes behind it. Before you start the clock, move signal
      lever 36 to R for the freight and signal lever 24 to R for No. 2, and CODE each.
    done: train 5035E past 36RA
  - >
    No. 23 is coming the other way, and 5017W will follow it out of Waynoka. In 1947, 5035E ran through the siding at
    Fargo for the first, and the second ran through Heman's. Can you make Waynoka by 10:55?

trains:
  # 92 miles in 115 minutes leaves no time for water, so it is light enough to need none.
  - id: 5035E
    from: Canadian
    to: Waynoka
    cars: 40
    tons: 2000
    on-line: {before: Coburn.E.leave, feet: 5500, mph: 50}
  - id: 2
    class: passenger
    from: Canadian
    to: Waynoka
    cars: 12
    tons: 950
    on-line: {before: Glazier.W.enter, feet: 12000, mph: 40}
    stops: [{station: Shattuck, leave: "09:45"}, {station: Woodward, leave: "10:28"}]
  - id: 23
    class: passenger
    from: Waynoka
    to: Canadian
    cars: 11
    tons: 880
    on-line: {before: Curtis.E.enter, feet: 12000, mph: 40}
    stops: [{station: Woodward, leave: "09:26"}, {station: Shattuck, leave: "10:02"}]
  - id: 5017W
    from: Waynoka
    to: Canadian
    ready: "10:33"
    cars: 75
    tons: 2900
