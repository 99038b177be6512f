format: 1
id: lesson-overtaking
name: Following and overtaking
territory: waynoka-canadian
about: Run one train behind another, and get the faster one around the slower.
date: 1947-03-11
start: "09:00"
focus: Goodwin

trains:
  - {id: 5017E, from: Canadian, to: Waynoka, cars: 60, on-line: {before: Goodwin.W.enter, feet: 7000, mph: 25}}
  - {id: 24, class: passenger, from: Canadian, to: Waynoka, on-line: {before: Higgins.E.leave}}

lesson:
  minutes: 7
  lost:
    - {when: [train 5017E past 52R, not train 24 past 52R, track Goodwin.main occupied], say: "The freight took the main track, where No. 24 was to pass it."}
  steps:
    - do: Passenger train No. 24 is at Higgins, behind slow freight 5017E. Both are going east. No. 24 will overtake at Goodwin.
      why: A fast train can get around a slow one only at a siding, just as in a meet.
      point: [train 24, train 5017E]
    - do: Put the freight in the siding. Move switch lever 51 to R and signal lever 52 to R, and press CODE.
      why: The train that is to wait takes the siding, so that the other can go by at full speed.
      point: signal 52R
      commands: [switch 51 R, signal 52 R, code 52]
      done: lamp 52 enter flashing
      or: train 5017E past 52R
    - do: Start No. 24 after it. Leave switch lever 45 at N, move signal lever 46 to R, and press CODE.
      why: The track ahead is red, yet this signal will clear. Trains may follow each other. It is only opposing trains that are locked out.
      point: signal 46RA
      commands: [switch 45 N, signal 46 R, code 46]
      done: lamp 46 leave lit
      or: train 24 past 46RA
    - do: Wait for the freight to get clear of switch 51.
      why: Two trains now share one red lamp. Intermediate signals, which the machine does not show, keep them apart.
      point: [lamp 46 block, lamp 51 os]
      speed: 15
      done: [train 5017E clear-of 52R, lamp 51 os dark]
    - do: Give No. 24 the main track. Move switch lever 51 to N, leave signal lever 52 at R, and press CODE.
      why: The signal lever has not moved, but a signal clears for only one train. The second needs a code of its own.
      point: signal 52R
      commands: [switch 51 N, signal 52 R, code 52]
      done: [switch 51 normal, lamp 52 enter lit]
      or: train 24 past 52R
    - do: Clear it out of Goodwin too. Leave switch lever 55 at N, move signal lever 56 to R, and press CODE.
      why: With the switch normal, R clears 56RA on the main track. The freight's signal, 56RB, stays at Stop.
      point: signal 56RA
      commands: [switch 55 N, signal 56 R, code 56]
      done: lamp 56 leave lit
      or: train 24 past 56RA
    - do: Watch No. 24 go by, until it is clear of switch 55.
      why: On the train graph, its line cuts across the freight's.
      point: [lamp 55 os, desk graph]
      speed: 30
      done: [train 24 clear-of 56RA, lamp 55 os dark]
    - do: Send the freight after it. Move switch lever 55 to R, leave signal lever 56 at R, and press CODE.
      why: The signal may not clear at once. The field holds it until No. 24 is beyond the first intermediate signal.
      point: signal 56RB
      commands: [switch 55 R, signal 56 R, code 56]
      speed: 15
      done: train 5017E past 56RB
  summary: Trains going the same way can share the single track. Each needs its own code, and the slower one takes the siding.
