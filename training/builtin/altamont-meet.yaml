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
  - say: >
      Freight 254W is at Midway, on the right, and the Zephyr, No. 18, is coming from Niles. Start the freight: leave
      switch lever 31 at N, move signal lever 32 to L, and press CODE.
    commands: [switch 31 N, signal 32 L, code 32]
    done: train 254W past 32LA
  - say: >
      Put it in the siding at Altamont: switch lever 29 to R, signal lever 30 to L, and CODE. The signal lights its S.
      The crew stops, throws the switch, pulls in and closes it, in about five minutes.
    commands: [switch 29 R, signal 30 L, code 30]
    done: [train 254W past 32LA, not given Altamont.E.block west]
    or: [train 254W past 32LB, not given Altamont.E.block west]
    instead:
      when-any: [given Altamont.main west, given Altamont.siding east]
      say: >
        The freight is to have the main track at Altamont instead. Set switch lever 29 to N and signal lever 30 to L,
        and press CODE.
      commands: [switch 29 N, signal 30 L, code 30]
  - say: >
      Start No. 18 from Niles: signal lever 14 to R, and CODE. Start the clock, and clear each signal ahead of it to R,
      until it has left Livermore.
    done: train 18 past 26RA
    or: train 18 past 26RB
  - say: >
      Bring No. 18 down the main track at Altamont: leave switch lever 27 at N, move signal lever 28 to R, and press
      CODE.
    commands: [switch 27 N, signal 28 R, code 28]
    done: [train 18 past 26RA, not given Livermore.E.block east]
    or: [train 18 past 26RB, not given Livermore.E.block east]
    instead:
      when-any: [given Altamont.main west, given Altamont.siding east]
      say: >
        The freight has the main track, so No. 18 must take the siding: switch lever 27 to R, signal lever 28 to R, and
        CODE.
      commands: [switch 27 R, signal 28 R, code 28]
  - say: >
      The freight is in. Let No. 18 go on: switch lever 29 to N, signal lever 30 to
      R, and CODE.
    commands: [switch 29 N, signal 30 R, code 30]
    done: train 18 past 30RA
    or: train 18 past 30RB
    instead:
      when-any: [given Altamont.main west, given Altamont.siding east]
      say: >
        The freight is in. Let No. 18 out: switch lever 29 to R, signal lever 30 to
        R, and CODE.
      commands: [switch 29 R, signal 30 R, code 30]
  - say: >
      No. 18 is in. Let the freight out: switch lever 27 to R, signal lever 28 to
      L, and CODE.
    commands: [switch 27 R, signal 28 L, code 28]
    done: train 254W past 28LB
    or: train 254W past 28LA
    instead:
      when-any: [given Altamont.main west, given Altamont.siding east]
      say: >
        No. 18 is in. Let the freight go on: switch lever 27 to N, signal lever 28
        to L, and CODE.
      commands: [switch 27 N, signal 28 L, code 28]
  - >
    That is the meet. Keep both trains moving by clearing the signals ahead of them. Another freight will be ready at
    Stockton Yard at 11:25.

trains:
  - {id: 254W, from: Stockton Yard, to: Clinton, cars: 70, tons: 3000, on-line: {before: Midway.W.leave}}
  - {id: 18, class: passenger, engine: F3, from: Clinton, to: Stockton Yard, cars: 11, tons: 715, on-line: {before: Niles.E.leave}}
  - {id: 257W, from: Stockton Yard, to: Clinton, ready: "11:25", cars: 75, tons: 3200}

script:
  - at 11:20 foreign San-Joaquin
