format: 1
id: lesson-trick
name: A full trick
territory: waynoka-canadian
about: Eight hours on your own between Canadian and Goodwin, with a debrief and a score at the end.
date: 1947-03-11
start: "08:00"
focus: Glazier
pass: {mark: 70, minutes: 480}

trains:
  - {id: 5017E, from: Canadian, to: Goodwin, ready: "08:05", cars: 60, tons: 2800}
  - {id: 5022W, from: Goodwin, to: Canadian, ready: "08:15", cars: 55, tons: 2500}
  - {id: 5035E, from: Canadian, to: Goodwin, ready: "10:00", cars: 70, tons: 3400}
  - {id: 24, class: passenger, from: Canadian, to: Goodwin, ready: "10:20"}
  - {id: 23, class: passenger, from: Goodwin, to: Canadian, ready: "10:25"}
  - {id: 5011W, from: Goodwin, to: Canadian, ready: "13:05", cars: 50, tons: 2400}
  - {id: 5003E, from: Canadian, to: Goodwin, ready: "13:00", cars: 50, tons: 2400}
  - {id: 5008E, from: Canadian, to: Goodwin, ready: "14:30", cars: 60, tons: 2800}
  - {id: 5014W, from: Goodwin, to: Canadian, ready: "14:40", cars: 60, tons: 2700}

script:
  - allow why off
  - at 11:50 foreman Gang-4 Coburn.E.block for 30m

# Each is a failure that a lesson has taught, and comes a little ahead of trains that must get by it.
draw:
  - from: "09:35"
    to: "09:58"
    commands:
      - fail switch-indication Glazier.W
      - fail switch-indication Coburn.W
      - fail switch-indication Coburn.E
      - fail switch-indication Higgins.E
      - fail code-line Higgins.W
      - fail code-line Coburn.W
  - from: "12:40"
    to: "12:58"
    commands:
      - fail track-occupied Glazier.E.block
      - fail track-occupied Coburn.E.block
      - fail track-occupied Higgins.E.block
      - fail switch-indication Glazier.W
      - fail switch-indication Coburn.W
      - fail switch-indication Coburn.E
      - fail switch-indication Higgins.E
      - fail code-line Higgins.W
      - fail code-line Coburn.W

lesson:
  minutes: 40
  steps:
    - do: This trick is yours, from 08:00 to 16:00. Nine trains will run between Canadian and Goodwin. The line-up has their times.
      why: A notice tells you when each is ready. Clear its signals from there on, and it will leave the line by itself at the end of its run.
      point: desk lineup
    - do: Plan each meet on the train graph, where the dashed lines cross. Expect the telephone to ring, and something to fail.
      why: There is no Why? button and no hint today. The procedures are under the Rules tab.
      point: desk graph
    - do: Your score starts at 100, and 70 passes. Delay beyond par costs points, and so do late signals and calls left waiting.
      why: A wrong authority, or one given with no blocking, fails the trick outright.
    - do: Start the clock, and work until 16:00. The clock is yours now. Pause it to think, and use Next event when the line is quiet.
      why: I will say nothing more until the debrief.
      assessed: true
      speed: 15
      done: clock past 16:00
  summary: Your relief is here. The debrief has your score, each meet and delay, and how the automatic dispatcher worked the same trains.
