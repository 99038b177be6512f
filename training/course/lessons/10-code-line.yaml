format: 1
id: lesson-code-line
name: A dead code line
territory: waynoka-canadian
about: Part of the machine stops answering. Find how much, and hold trains where you can still see them.
date: 1947-03-11
start: "09:00"
focus: Goodwin

trains:
  - {id: 5035E, from: Canadian, to: Waynoka, cars: 40, on-line: {before: Higgins.W.enter, feet: 9000, mph: 25}}

script: [fail code-line Goodwin.W]

lesson:
  minutes: 7
  lost:
    - {when: [train 5035E past 46RA, not heard I have mended], say: "5035E has left Higgins for a station that you can neither see nor work."}
  steps:
    - do: 5035E is coming, and is to take the siding at Goodwin. Move switch lever 51 to R, and press CODE.
      why: The machine looks just as it does on any quiet morning.
      commands: [switch 51 R, code 51]
      done: [lever 51 switch R, not lamp 51 code dark]
    - do: Watch the white lamp over that lever for a minute.
      why: A healthy switch would have answered in 20 seconds.
      point: lamp 51 transit
      done: clock past 09:01
    - do: No answer. Try the next column too. Move switch lever 55 to R, and press CODE.
      why: One silent column may be one bad switch. Two point to the code line, which they share.
      commands: [switch 55 R, code 55]
      done: [lever 55 switch R, not lamp 55 code dark]
    - do: Now try Higgins. Leave switch lever 41 at N, move signal lever 42 to R, and press CODE.
      why: The last column that answers tells you where the line is cut. This code also brings the freight to a place where you can see it.
      point: signal 42R
      commands: [switch 41 N, signal 42 R, code 42]
      done: lamp 42 enter lit
      or: train 5035E past 42R
    - do: Higgins answers, and Goodwin does not. The lamps at Goodwin are frozen, and show only what was last heard.
      why: That is the danger of a dark panel, since dead looks like quiet. The field is still safe, because its locking needs no office.
      point: [lamp 51 transit, lamp 55 transit]
    - do: Click Ring…, and beside Maintainer choose the west end of Goodwin, and click Send.
      why: Send him to the first place that does not answer. The cut is on this side of it.
      commands: send maintainer Goodwin.W
      done: heard On my way
    - do: Leave signal 46RA at Stop, and wait for the freight to pull up at Higgins.
      why: Here there is a siding, and your levers work. At Goodwin it would stand on the single track, at a signal that you cannot clear.
      point: signal 46RA
      speed: 30
      done: call 5035E waiting
      or: heard I have mended
    - do: The crew wants to know why they are held. Click “Wait there”.
      why: Never leave a call unanswered. A crew that has been told will wait for its signal.
      commands: tell 5035E wait
      done: not call 5035E waiting
    - do: Wait for the maintainer to find the cut and mend it.
      why: When the line comes back, every station beyond the cut reports afresh. The crew will ring again, and I will answer.
      answers: 5035E
      point: desk telephone
      speed: 120
      minutes: 180
      done: heard I have mended
    - do: Code Goodwin again. With switch lever 51 at R, move signal lever 52 to R, and press CODE.
      why: Do not count on any code that you sent while the line was dead.
      point: signal 52R
      commands: [switch 51 R, signal 52 R, code 52]
      done: lamp 52 enter flashing
    - do: It answers. Let the freight go. Leave switch lever 45 at N, move signal lever 46 to R, and press CODE.
      why: You have proved the station ahead before sending a train to it.
      commands: [switch 45 N, signal 46 R, code 46]
      speed: 15
      done: train 5035E past 46RA
  summary: When columns stop answering, find the last one that does, send the maintainer, and hold trains short of the dead stations.
