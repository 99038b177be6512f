format: 1
id: lesson-switch-failure
name: A switch that will not indicate
territory: waynoka-canadian
about: A switch moves, but the field cannot prove it. Have the crew throw it by hand.
date: 1947-03-11
start: "09:00"
focus: Goodwin

trains:
  - {id: 5035E, from: Canadian, to: Waynoka, cars: 30, on-line: {before: Goodwin.W.enter, feet: 2500, mph: 15}}

script: [fail switch-indication 51]

lesson:
  minutes: 7
  steps:
    - do: Put 5035E in the siding. Move switch lever 51 to R and signal lever 52 to R, and press CODE.
      why: Then watch the white lamp over the switch lever. It should go out in about 20 seconds.
      point: lamp 51 transit
      commands: [switch 51 R, signal 52 R, code 52]
      done: switch 51 reverse
    - do: The white lamp is still lit, and the signal has not cleared. Wait for the crew to ring.
      why: The switch is out of correspondence. It may be over, or it may be standing open, and no signal will clear until that is proved.
      point: [lamp 51 transit, why 51]
      speed: 30
      done: heard We are stopped at signal 52R
    - do: Let the crew hold on while you get help. Click Ring…, and beside Maintainer choose the west end of Goodwin, and click Send.
      why: The crew can get one train over the switch, but only the maintainer can mend it.
      commands: send maintainer Goodwin.W
      done: heard On my way
    - do: Take back the signal. Leave switch lever 51 at R, move signal lever 52 to N, and press CODE.
      why: Nothing should be waiting to clear while men work at the switch.
      commands: [switch 51 R, signal 52 N, code 52]
      done: [lever 52 signal N, not lamp 52 code dark]
    - do: Wait for that code to get there.
      why: The C lamp is lit while a code is going or coming.
      point: lamp 52 code
      done: lamp 52 code dark
    - do: Click Block on column 52, and Block on column 56.
      why: One guards the switch itself. The other keeps you from letting a train into the siding from the far end.
      commands: [block 52, block 56]
      done: [column 52 blocked, column 56 blocked]
    - do: On the call's card, click “Throw 51 reverse”.
      why: A brakeman will put the switch on hand, throw it, and see with his own eyes that it fits. That stands in for the missing indication.
      commands: tell 5035E throw 51 R
      done: heard and line it reverse
    - do: Check that the read-back says switch 51, and reverse. Then click “That is correct”, and wait for them to ring back.
      why: This authority is only to throw the switch. The train may not move yet.
      commands: tell 5035E correct
      speed: 15
      done: heard is on hand, and lined reverse
    - do: The switch is lined. On the call's card, click “Pass 52R”.
      why: A switch that is on hand lights its red lamp, as a train would, and no signal clears over it. So they need a second authority to pass it.
      commands: tell 5035E pass 52R
      done: heard may pass signal 52R
    - do: Check that the read-back names signal 52R, and click “That is correct”.
      why: Leave the blocking on while they pull in. They will put the switch back on power behind them.
      point: track Goodwin.siding
      commands: tell 5035E correct
      speed: 30
      done: [train 5035E clear-of 52R, heard clear of the switches]
    - do: They are in the clear. Click Block on column 52 and on column 56, to take both off.
      why: The authority is used up, so its protection can go.
      commands: [unblock 52, unblock 56]
      done: [column 52 free, column 56 free]
  summary: Never talk a train over a switch that does not indicate. Block, have it thrown by hand, and only then give authority to pass the signal.
