format: 1
id: first-meet
name: Your first meet
territory: waynoka-canadian
about: >
  A freight and a passenger train are closing on Goodwin, on one track. Put one in the siding and let the other by.
  It takes about ten minutes.
date: 1947-03-11
start: "09:10"
focus: Goodwin
pass: {mark: 60, minutes: 10}

briefing:
  - >
    Freight 5035E is coming from the left and passenger train No. 23 from the right. Put the freight in the siding:
    click R on switch lever 51, click R on signal lever 52, then press CODE below them. Next has what follows.
  - >
    Bring No. 23 down the main track: click L on signal lever 56, and press its CODE. Then start the clock, and
    watch the signal lamps light. 4× or 15× hurries things along.
  - >
    Red lamps show where the trains are. When the freight is in the siding and the lamp on switch 51 is dark again,
    let No. 23 out: 51 to N, 52 to L, CODE.
  - >
    When No. 23 is clear of switch 55, let the freight out: 55 to R, 56 to R, CODE. If nothing happens, press Why?
  - >
    That is a meet, and the train graph marks it with a ring. Keep both trains moving by clearing the signals ahead of
    them, or end the shift and try a whole day. It is scored from 09:20 on.

trains:
  - id: 5035E
    from: Canadian
    to: Waynoka
    cars: 70
    tons: 4200
    on-line: {before: Goodwin.W.enter, feet: 17000, mph: 45}
  - id: 23
    class: passenger
    from: Waynoka
    to: Canadian
    cars: 11
    tons: 880
    on-line: {before: Goodwin.E.enter, feet: 22500, mph: 15}
