format: 1
id: lesson-track-circuit
name: A failed track circuit
territory: waynoka-canadian
about: A lamp shows a train that is not there. Protect the track, and talk a train past a Stop signal.
date: 1947-03-11
start: "09:00"
focus: Higgins

trains:
  - {id: 5035E, from: Canadian, to: Goodwin, cars: 30, on-line: {before: Higgins.E.leave}}

script: [after 10s fail track-occupied Higgins.E.block]

lesson:
  minutes: 8
  steps:
    - do: Freight 5035E is at Higgins, ready to go east. The single track ahead of it is empty, and its lamp is dark.
      why: That lamp is all that the machine can tell you of the track.
      point: [train 5035E, lamp 46 block]
    - do: Watch that lamp.
      why: No train is anywhere near it.
      point: lamp 46 block
      done: lamp 46 block lit
    - do: The lamp has lit, with no train. Try the signal. Leave switch lever 45 at N, move signal lever 46 to R, and press CODE.
      why: A broken wire or rail looks just like a train. Always try the signal first, since a train that can have one needs no word from you.
      point: signal 46RA
      commands: [switch 45 N, signal 46 R, code 46]
      done: not lamp 46 code dark
    - do: Watch signal 46RA, and wait for the crew to ring.
      why: It will not clear into track that the field takes to be occupied. The column's Why? button says so.
      point: [signal 46RA, why 46]
      speed: 15
      done: call 5035E waiting
    - do: Get help on its way. Click Ring…, and beside Maintainer choose the east end of Higgins, and click Send.
      why: The maintainer has a long drive, so send him before you do anything else.
      commands: send maintainer Higgins.E
      done: heard On my way
    - do: Take back your code. Move signal lever 46 to N, and press CODE.
      why: Otherwise the signal could clear by itself when the fault is mended, with nobody expecting it.
      commands: [signal 46 N, code 46]
      done: [lever 46 signal N, not lamp 46 code dark]
    - do: Wait for that code to get there.
      why: The C lamp is lit while a code is going or coming.
      point: lamp 46 code
      done: lamp 46 code dark
    - do: Protect both ends of that track. Click Block on column 46, and Block on column 52.
      why: The train will run with no signal to protect it. A blocking device keeps you from moving its switch, or sending a train against it.
      commands: [block 46, block 52]
      done: [column 46 blocked, column 52 blocked]
    - do: On the call's card, click “Pass 46RA”.
      why: That is an authority for one train to pass one signal, at restricted speed. The machine does not check it. Only you do.
      commands: tell 5035E pass 46RA
      done: heard may pass signal 46RA
    - do: Check the read-back. It should name 5035E and signal 46RA. If it does, click “That is correct”.
      why: Crews do mishear, and they act on what they repeated. Until you say correct, they have no authority.
      commands: tell 5035E correct
      speed: 15
      done: train 5035E past 46RA
    - do: Leave the blocking on until the crew reports that they are through.
      why: They are creeping along, looking for a broken rail.
      point: desk telephone
      speed: 30
      done: heard clear of the switches
    - do: They are through, and their train now holds the single track against any other. Click Block on column 46 and on column 52, to take both off.
      why: Blocking comes off only when the reason for it has ended.
      commands: [unblock 46, unblock 52]
      done: [column 46 free, column 52 free]
    - do: Bring the freight into Goodwin. Leave switch lever 51 at N, move signal lever 52 to R, and press CODE.
      why: Beyond the failed track circuit, the signals work as usual. Its run ends at Goodwin.
      commands: [switch 51 N, signal 52 R, code 52]
      speed: 60
      done: train 5035E clear-of 52R
    - do: Wait for the maintainer's word, and for the lamp to go out.
      why: Until then, every train would have to be talked past in the same way.
      point: lamp 46 block
      speed: 120
      minutes: 180
      done: [heard I have mended, lamp 46 block dark]
  summary: Try the signal, send the maintainer, block both ends, give the authority, and check the read-back. Keep to that order every time.
