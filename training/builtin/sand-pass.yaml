format: 1
id: sand-pass
name: A dead switch at Sand Pass
territory: portola-gerlach
about: >
  The meet that you would choose is at a siding whose switch has failed, and the next siding is ten miles away.
date: 1951-07-17
start: "13:00"
focus: Sand Pass
pass: {mark: 70, minutes: 90}

briefing:
  - say: >
      Freight 903E is leaving Herlong and 908W is leaving Reynard. They should meet about Sand Pass, and No. 2 is behind
      903E. Start them with signal lever 26 to R and signal lever 40 to L, and CODE each.
    done: [train 903E past Herlong.E.leave, train 908W past Reynard.W.leave]
    or: clock past 13:10
  - >
    Line the meet early. If a switch will not go over, code it back and send the maintainer. Then put the other train in
    the siding, move the meet, or have a crew throw the switch by hand.

trains:
  - {id: 903E, from: Portola, to: Gerlach, cars: 80, tons: 3700, on-line: {before: Herlong.E.leave}}
  - {id: 908W, from: Gerlach, to: Portola, cars: 75, tons: 3400, on-line: {before: Reynard.W.leave}}
  - {id: 2, class: passenger, from: Portola, to: Gerlach, cars: 8, tons: 640, stops: Herlong, on-line: {before: Scotts.E.leave}}

script:
  - fail switch-motor Sand-Pass.W
