format: 1
id: canyon-slide
name: A slide in the canyon
territory: oroville-portola
about: >
  Rock comes through the fence east of Belden, with a freight climbing toward it and the California Zephyr coming down.
date: 1951-01-22
start: "09:00"
focus: Belden
pass: {mark: 70, minutes: 120}

briefing:
  - say: >
      It has rained all night. Freight 256E is at Tobin, and No. 17 is leaving Keddie. Start the freight with signal
      lever 38 to R, and No. 17 with signal lever 64 to L, and CODE each. Then plan their meet.
    done: given Tobin.E.block east
    or: clock past 09:06
  - >
    A slide fence stands between Belden and Rich Bar. If its lamp lights, tell each train that could reach it to wait,
    block both ends, and send the maintainer. Then put the waiting trains where they can pass each other once it is
    clear.

trains:
  - {id: 256E, from: Oroville, to: Portola, cars: 72, tons: 3400, on-line: {before: Tobin.E.leave}}
  - {id: 17, class: passenger, engine: F3, from: Portola, to: Oroville, cars: 11, tons: 715, on-line: {before: Keddie.W.leave}}
  - {id: 204E, engine: M-80, from: Oroville, to: Bieber, cars: 45, tons: 2000, on-line: {before: Pulga.E.leave}}
  - {id: 259W, from: Portola, to: Oroville, cars: 80, tons: 3900, on-line: {before: Spring-Garden.W.leave}}

script:
  - at 09:10 fail slide fence-260.94
