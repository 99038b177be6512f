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
    commands: [switch 51 R, signal 52 R, code 52]
    done: train 5035E past 52R
    instead:
      when-any: [given Goodwin.main east, given Goodwin.siding west]
      say: >
        The freight is to have the main track instead, which works too. Set switch lever 51 to N and signal lever 52 to
        R, and press CODE.
      commands: [switch 51 N, signal 52 R, code 52]
  - say: >
      Now bring No. 23 down the main track: leave switch lever 55 at N, click L on signal lever 56, and press its CODE.
    commands: [switch 55 N, signal 56 L, code 56]
    done: [train 23 clear-of 56L, lamp 55 os dark]
    instead:
      when-any: [given Goodwin.main east, given Goodwin.siding west]
      say: >
        The freight has the main track, so No. 23 must take the siding. Set switch lever 55 to R and signal lever 56 to
        L, and press CODE.
      commands: [switch 55 R, signal 56 L, code 56]
  - say: >
      Start the clock, and watch the signals clear. Red lamps show where the trains are, and 15× hurries things along.
      Wait for the red lamp on switch 51 to light under the freight, and go dark again.
    done: [train 5035E clear-of 52R, lamp 51 os dark]
    or: train 23 past 52LA
  - say: >
      The freight is in the siding. Let No. 23 out: switch lever 51 to N, signal lever 52 to L, and CODE.
    commands: [switch 51 N, signal 52 L, code 52]
    done: [train 23 clear-of 52LA, lamp 51 os dark]
    or: [train 23 clear-of 52LB, lamp 51 os dark]
    instead:
      when-any: [given Goodwin.main east, given Goodwin.siding west, train 23 past 52LB]
      say: >
        The freight is in the clear. Let No. 23 out of the siding: switch lever 51 to R, signal lever 52 to L, and CODE.
      commands: [switch 51 R, signal 52 L, code 52]
  - say: >
      No. 23 is clear of switch 55. Let the freight out: switch lever 55 to R, signal lever 56 to R, and CODE.
    commands: [switch 55 R, signal 56 R, code 56]
    done: [train 5035E clear-of 56RB, lamp 55 os dark]
    or: [train 5035E clear-of 56RA, lamp 55 os dark]
    instead:
      when-any: [given Goodwin.main east, given Goodwin.siding west, train 5035E past 56RA]
      say: >
        No. 23 is clear of switch 55. Let the freight out: switch lever 55 to N, signal lever 56 to R, and CODE.
      commands: [switch 55 N, signal 56 R, code 56]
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
