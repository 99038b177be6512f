format: 1
id: lesson-non-stop-meet
name: A non-stop meet
territory: waynoka-canadian
about: Line a meet early, and code each train out in time, so that neither stops.
date: 1947-03-11
start: "09:00"
focus: Higgins

trains:
  - {id: 5017E, from: Canadian, to: Waynoka, cars: 50, tons: 2600, on-line: {before: Higgins.W.enter, feet: 17000, mph: 45}}
  - {id: 5022W, from: Waynoka, to: Canadian, cars: 50, tons: 2400, on-line: {before: Higgins.E.enter, feet: 19000, mph: 45}}

lesson:
  minutes: 6
  lost:
    - {when: train 5017E stopped, say: "5017E had to stop. To keep a train rolling, clear each signal ahead of it in time, and leave it clear."}
    - {when: train 5022W stopped, say: "5022W had to stop. To keep a train rolling, clear each signal ahead of it in time, and leave it clear."}
  steps:
    - do: Two freights will reach Higgins at nearly the same time. On the train graph, their dashed lines cross there.
      why: A heavy train loses many minutes by stopping. This siding is two miles long, so both can keep rolling. That is a non-stop meet.
      point: [desk graph, train 5017E, train 5022W]
    - do: 5017E will be there first, so it takes the siding. Move switch lever 41 to R and signal lever 42 to R, and press CODE.
      why: Do it while the train is miles away. An engineman who sees Approach at the signal before yours has already begun to brake.
      point: signal 42R
      commands: [switch 41 R, signal 42 R, code 42]
      done: lamp 42 enter flashing
      or: train 5017E past 42R
    - do: Give 5022W the main track. Leave switch lever 45 at N, move signal lever 46 to L, and press CODE.
      why: Each train now has two miles of its own track in which to get past the other.
      point: signal 46L
      commands: [switch 45 N, signal 46 L, code 46]
      done: lamp 46 enter lit
      or: train 5022W past 46L
    - do: Watch both trains come, until 5017E is on switch 41.
      why: Each is running toward a signal at Stop at the far end. You have only the length of the siding in which to clear it.
      point: [lamp 41 os, lamp 45 os]
      speed: 15
      done: lamp 41 os lit
      or: train 5017E clear-of 42R
    - do: Get ready for 5022W. Move switch lever 41 to N and signal lever 42 to L, but do not code yet.
      why: Levers do nothing by themselves, so you can set them ahead. A code sent now, with a train on the switch, would be lost.
      commands: [switch 41 N, signal 42 L]
      done: [lever 41 switch N, lever 42 signal L]
    - do: Keep your eye on the red lamp on switch 41, up in the track diagram.
      why: The moment that it goes dark, the switch is free. The white lamp over the lever says only that lever and switch disagree.
      point: lamp 41 os
      done: [train 5017E clear-of 42R, lamp 41 os dark]
    - do: Now. With switch lever 41 at N and signal lever 42 at L, press CODE.
      why: The switch needs about 20 seconds, and 5022W is coming closer all the while.
      point: signal 42LA
      commands: [switch 41 N, signal 42 L, code 42]
      done: signal 42LA proceed
      or: train 5022W past 42LA
    - do: Look to the other end. 5022W must be clear of switch 45.
      why: Its red lamp lights as the engine arrives, and goes dark behind the last car.
      point: lamp 45 os
      done: [train 5022W clear-of 46L, lamp 45 os dark]
    - do: Move switch lever 45 to R and signal lever 46 to R, and press CODE.
      why: 5017E is still rolling through the siding, and will find its signal clear.
      point: signal 46RB
      commands: [switch 45 R, signal 46 R, code 46]
      done: signal 46RB proceed
      or: train 5017E past 46RB
    - do: Watch them both go.
      why: On the train graph, neither line has the upright piece that marks a standing train.
      point: desk graph
      speed: 15
      done: [train 5017E past 46RB, train 5022W past 42LA]
  summary: Neither train stopped. Choose the siding where the dashed lines cross, line both trains in early, and have your levers set before each switch is free.
