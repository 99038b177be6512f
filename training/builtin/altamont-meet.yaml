format: 1
id: altamont-meet
name: Take the siding at Altamont
territory: oakland-stockton
about: >
  A freight has to be in the clear, with the switch closed behind it, before the California Zephyr comes over the pass.
  Then a boat wants the drawbridge.
date: 1950-05-11
start: "10:35"
focus: Altamont
pass: {mark: 70, minutes: 60}

briefing:
  - >
    Freight 254W is at Midway, on the right, and the Zephyr, No. 18, is coming from Niles. Start the freight: signal
    Midway.W west, and code it.
  - >
    To put it in the siding, reverse the switch lever at the east end of Altamont, clear the signal west, and code. The
    signal lights its S. The crew stops, throws the switch, pulls in and closes it, which takes about five minutes.
  - >
    Clear No. 18 down the main track. When it has gone, the same levers at the west end let the freight out.

trains:
  - {id: 254W, from: Stockton Yard, to: Clinton, cars: 70, tons: 3000, on-line: {before: Midway.W.leave}}
  - {id: 18, class: passenger, engine: F3, from: Clinton, to: Stockton Yard, cars: 11, tons: 715, on-line: {before: Niles.E.leave}}
  - {id: 257W, from: Stockton Yard, to: Clinton, ready: "11:25", cars: 75, tons: 3200}

script:
  - at 11:20 foreign San-Joaquin
