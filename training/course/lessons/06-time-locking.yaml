format: 1
id: lesson-time-locking
name: Time locking
territory: waynoka-canadian
about: Change your mind about a clear signal, and learn what that costs.
date: 1947-03-11
start: "09:00"
focus: Goodwin

trains:
  - {id: 5035E, from: Canadian, to: Waynoka, cars: 50, on-line: {before: Goodwin.W.enter, feet: 15000, mph: 25}}

script: [signal 52 R, code 52]

lesson:
  minutes: 6
  lost:
    - {when: [train 5035E past 52R, track Goodwin.main occupied], say: "5035E took the main track, and it was to take the siding."}
  steps:
    - do: Freight 5035E is coming from the left. Signal 52R has just been coded for it, down the main track at Goodwin.
      why: You are about to change your mind, and find out what that costs.
      point: [train 5035E, lever 52 signal]
    - do: Watch signal 52R clear.
      why: Once it clears, the engineman may see it, and he will believe it.
      point: signal 52R
      done: lamp 52 enter lit
    - do: Plans have changed, and the freight must take the siding. First click Ring…, choose 5035E, and click “Where are you?”
      why: Never take a signal away from a train that is coming until its crew has said that they can stop.
      commands: ask 5035E
      done: heard we can stop
    - do: They can stop. Take the signal away. Leave switch lever 51 at N, move signal lever 52 to N, and press CODE.
      why: N on a signal lever means Stop.
      point: signal 52R
      commands: [switch 51 N, signal 52 N, code 52]
      done: lamp 52 time lit
    - do: The signal is at Stop, and a white lamp has lit over its lever. That is time locking.
      why: The field cannot know that the train will stop. So it keeps the route locked for long enough that the train must have stopped or arrived.
      point: lamp 52 time
    - do: Try the switch anyway. Move switch lever 51 to R, leave signal lever 52 at N, and press CODE.
      why: It does no harm. The field never obeys what is unsafe.
      commands: [switch 51 R, signal 52 N, code 51]
      done: control 51 lost
    - do: The switch did not move. In a real office nothing would tell you why. In practice, a column's Why? button asks the field.
      why: The refused code is lost, not stored. Nothing will happen by itself when the time has run.
      point: [why 51, lamp 51 transit]
    - do: Wait for the white lamp over the signal lever to go out.
      why: Nothing can hurry it, and meanwhile the freight is braking for a Stop signal.
      point: lamp 52 time
      speed: 30
      done: lamp 52 time dark
    - do: The route is free. With switch lever 51 at R, move signal lever 52 to R, and press CODE again.
      why: This time the field will obey.
      point: signal 52R
      commands: [switch 51 R, signal 52 R, code 52]
      speed: 15
      done: [train 5035E past 52R, track Goodwin.siding occupied]
  summary: A signal is quick to give and slow to take back. Clear it early enough to keep a train moving, but not before you are sure.
