format: 1
id: lesson-first-meet
name: A first meet
territory: waynoka-canadian
about: Two trains face each other on one track. Put one in the siding, and let the other by.
date: 1947-03-11
start: "09:00"
focus: Goodwin

trains:
  - {id: 5035E, from: Canadian, to: Waynoka, cars: 70, tons: 4200, on-line: {before: Goodwin.W.enter, feet: 9000, mph: 35}}
  - {id: 23, class: passenger, from: Waynoka, to: Canadian, cars: 11, tons: 880, on-line: {before: Goodwin.E.enter, feet: 18000}}

script: [hold 23, after 4m release 23]

lesson:
  minutes: 6
  lost:
    - {when: [train 5035E past 52R, not train 23 past 56L, track Goodwin.main occupied], say: "5035E took the main track, which No. 23 needs. The signal cleared while switch 51 was normal."}
  steps:
    - do: Freight 5035E is coming from the left, and passenger train No. 23 from the right. They must meet at Goodwin.
      why: A siding is slow, so the freight will take it and the passenger train will keep to the main track.
      point: [train 5035E, train 23]
    - do: Line the freight into the siding. Move switch lever 51 to R and signal lever 52 to R, and press CODE.
      why: Set the switch before you code. Once the signal clears, the switch is locked.
      point: signal 52R
      commands: [switch 51 R, signal 52 R, code 52]
      done: lamp 52 enter flashing
      or: [train 5035E past 52R, track Goodwin.siding occupied]
    - do: Bring No. 23 down the main track. Leave switch lever 55 at N, move signal lever 56 to L, and press CODE.
      why: L, because this train is moving left. Both trains can come in at once, since they are going to different tracks.
      point: signal 56L
      commands: [switch 55 N, signal 56 L, code 56]
      done: lamp 56 enter lit
      or: train 23 past 56L
    - do: Wait for the lamp on switch 51 to light, and then go dark again.
      why: No. 23 must go out over that switch, and it cannot be moved until the last car of the freight is off it.
      point: lamp 51 os
      speed: 15
      done: [train 5035E clear-of 52R, lamp 51 os dark]
    - do: The freight is in the clear. Let No. 23 out. Move switch lever 51 to N and signal lever 52 to L, and press CODE.
      why: The single track that the freight came over is empty now, so its traffic arrow can turn west.
      point: [signal 52LA, lamp 52 traffic-west]
      commands: [switch 51 N, signal 52 L, code 52]
      done: lamp 52 leave lit
      or: train 23 past 52LA
    - do: Wait for No. 23 to come in over switch 55, and for that lamp to go dark behind it.
      why: The freight is held by signal 56RB, which is still at Stop. It could not be cleared against No. 23, even if you tried.
      point: lamp 55 os
      speed: 15
      done: [train 23 clear-of 56L, lamp 55 os dark]
    - do: Let the freight out. Move switch lever 55 to R and signal lever 56 to R, and press CODE.
      why: Do it as soon as the lamp is dark. Every minute that a train stands is delay.
      point: signal 56RB
      commands: [switch 55 R, signal 56 R, code 56]
      done: not lamp 56 leave-siding dark
      or: train 5035E past 56RB
    - do: Watch both trains leave, and look at the train graph.
      why: Stations run across it, and time runs down. Each train draws a line, and the two lines cross at the meet.
      point: desk graph
      speed: 15
      done: [train 5035E past 56RB, train 23 clear-of 52LA]
  summary: A meet is four codes. Bring one train into the siding and the other down the main track, and let each out when its switch is free.
