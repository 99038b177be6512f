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
  - say: >
      Freight 5035E is coming from the left and passenger train No. 23 from the right. Put the freight in the siding:
      click R on switch lever 51, click R on signal lever 52, then press CODE below them.
    done: [lever 51 switch R, lever 52 signal R, lamp 52 code lit]
  - say: >
      Now bring No. 23 down the main track: click L on signal lever 56, and press its CODE.
    done: [lever 56 signal L, lamp 56 code lit]
  - say: >
      Start the clock, and watch the signals clear. Red lamps show where the trains are, and 15× hurries things
      along. Wait for the freight to reach switch 51.
    done: [lamp 51 os lit, lamp 51 reverse lit]
  - say: >
      When the freight is in the siding and the red lamp on switch 51 is dark again, let No. 23 out: 51 to N, 52 to L,
      CODE. Then wait for the signal.
    done: lamp 52 leave lit
  - say: >
      When the red lamp on switch 55 is dark behind No. 23, let the freight out: 55 to R, 56 to R, CODE. Then watch it
      leave the siding. If its signal does not clear, press Why?
    done: [lamp 56 traffic-east lit, lamp 56 block lit, lamp 55 os dark]
  - >
    That is a meet, and the train graph marks it with a ring. Keep both trains moving by clearing the signals ahead of
    them. Or end the shift, and see your score.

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
