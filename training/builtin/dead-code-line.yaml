format: 1
id: dead-code-line
name: A dead code line
territory: dillon-swedeborg
about: >
  The code line is cut west of Helm, with trains beyond the cut. Send men to work the field stations on the spot.
date: 1944-01-18
start: "09:00"
focus: Jury
pass: {mark: 70, minutes: 120}

briefing:
  - say: >
      West is on the right. Two trains are bound for Swedeborg, and two are coming the other way. Bring 4507W into Dixon
      with signal lever 18 to R, and CODE.
    done: train 4507W past Dixon.E.enter
    or: clock past 09:04
  - say: >
      If columns stop answering, the line is cut, and their lamps are frozen. Send the maintainer to the first dead
      column. Most switches here cannot be thrown by hand, so send an operator to each end that you need: type “send
      operator 26” for the east end of Jury.
    done: call operator-Jury.E waiting
    or: clock past 09:35
  - >
    When he reports that he has broken the seal, click Ring…, choose him, and say what to line: the switch N or R, and
    the way that the train is going. The locking still holds. Ask the crews where they are.

trains:
  - {id: 4507W, from: Dillon, to: Swedeborg, cars: 35, tons: 1300, on-line: {before: Dixon.E.enter, feet: 3000, mph: 15}}
  - {id: 4519E, from: Swedeborg, to: Dillon, ready: "09:08", cars: 45, tons: 1650}
  - {id: 3, class: passenger, from: Newburg, to: Swedeborg, ready: "09:20", cars: 9, tons: 720, stops: Dixon}
  - {id: 4511E, from: Swedeborg, to: Dillon, ready: "09:50", cars: 50, tons: 1950}

script:
  - at 09:04 fail code-line Jury.E
