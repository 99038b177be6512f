format: 1
id: lesson-switch-and-signal
name: A switch and a signal
territory: waynoka-canadian
about: Work the levers and the CODE button, to take a train through a siding.
date: 1947-03-11
start: "09:00"
focus: Goodwin

trains:
  - {id: 5035E, from: Canadian, to: Waynoka, cars: 40, on-line: {before: Goodwin.W.enter, feet: 9000, mph: 25}}

lesson:
  minutes: 6
  lost:
    - {when: [train 5035E past 52R, track Goodwin.main occupied], say: "5035E took the main track, because the signal cleared while switch 51 was normal."}
  steps:
    - do: Freight 5035E is coming from the left. You will take it through the siding at Goodwin, starting with the column under switch 51.
      why: A column has a switch lever on top, a signal lever below it, and a CODE button at the bottom.
      point: [lever 51 switch, lever 52 signal, code 52]
    - do: Move switch lever 51 to R, by clicking its letter R.
      why: N is normal, for the straight track. R is reverse, for the siding.
      commands: switch 51 R
      done: lever 51 switch R
    - do: Nothing has moved on the railroad yet. Leave switch lever 51 at R, and press the CODE button at the foot of its column.
      why: A lever only says what you want. CODE sends it to the field. The white lamp over the lever is lit while the two disagree.
      point: lamp 51 transit
      commands: [switch 51 R, code 51]
      speed: 2
      done: [switch 51 reverse, lamp 51 transit dark]
    - do: The white lamp is out, so the switch has gone over and locked. That took about 20 seconds of railroad time.
      why: The code goes out, a motor moves the rails, and an indication comes back. Always give it that long.
      point: lamp 51 transit
    - do: Now let the train in. With switch lever 51 at R, move signal lever 52 to R, and press CODE.
      why: On a signal lever, R is for a train moving right, L is for one moving left, and N is Stop.
      point: signal 52R
      commands: [switch 51 R, signal 52 R, code 52]
      speed: 2
      done: lamp 52 enter flashing
      or: train 5035E past 52R
    - do: Signal 52R is flashing green, which means clear into the siding. The amber lamp over R shows that the switch is reversed.
      why: The route is now locked. The field will not move switch 51 while a signal is clear over it, whatever you code.
      point: [signal 52R, lamp 51 reverse]
    - do: Watch the freight pull into the siding.
      why: When the lamp on switch 51 has lit and gone dark again, the whole train is inside.
      point: [lamp 51 os, track Goodwin.siding]
      speed: 15
      done: [train 5035E clear-of 52R, lamp 51 os dark]
    - do: Let it out at the far end, with one code. Move switch lever 55 to R and signal lever 56 to R, and then press CODE under them.
      why: One code carries both levers. The field moves the switch first, and then clears the signal that the switch leads from, 56RB.
      point: signal 56RB
      commands: [switch 55 R, signal 56 R, code 56]
      done: [signal 56RB proceed, not lamp 56 leave-siding dark]
      or: train 5035E past 56RB
    - do: Watch it leave.
      why: The switch stays locked for as long as any wheel is on the OS.
      point: lamp 55 os
      speed: 15
      done: [train 5035E clear-of 56RB, lamp 55 os dark]
    - do: Tidy up. Move switch lever 55 to N and signal lever 56 to N, and press CODE.
      why: The signal is already at Stop, but its lever stayed at R. Left there, it would clear the signal again with your next code.
      commands: [switch 55 N, signal 56 N, code 56]
      done: [switch 55 normal, lamp 55 transit dark]
  summary: Switch lever, signal lever, CODE, and then watch the lamps. Every move on the machine is made that way.
