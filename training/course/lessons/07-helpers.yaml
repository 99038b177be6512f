format: 1
id: lesson-helpers
name: Helpers
territory: waynoka-canadian
about: Send a second engine out to a train that cannot move, and get both going.
date: 1947-03-11
start: "09:00"
focus: Heman

trains:
  - {id: 5011W, from: Waynoka, to: Canadian, cars: 50, tons: 2600, on-line: {before: Heman.E.enter, feet: 3000, mph: 10}}

script: [after 10s fail engine 5011W]

lesson:
  minutes: 6
  steps:
    - do: Freight 5011W has left Waynoka, going west toward the long hill up to Curtis.
      why: Trains of over 3,000 tons leave Waynoka with a helper, which cuts off at the top. This one is lighter, and has none.
      point: train 5011W
    - do: Listen for the telephone.
      why: A red lamp looks the same whether its train is moving or not. You learn of trouble on a train only from its crew.
      point: desk telephone
      speed: 15
      done: call 5011W waiting
      or: heard Helper H1 will be ready
    - do: Their engine has failed. On the call's card, click “Send a helper”, and then “All right”.
      why: Mending it would take about three hours, and they are standing on your only track.
      commands: [send helper 5011W, tell 5011W ok]
      done: [heard Helper H1 will be ready, not call 5011W waiting]
    - do: Wait for helper H1 to be ready at Waynoka. The line-up lists it.
      why: It takes a quarter of an hour to find an engine and a crew. Use such time to move your meets away from the trouble.
      point: desk lineup
      answers: 5011W
      speed: 60
      done: heard H1 is ready
    - do: Run it out. Move signal lever 180 to L, and press CODE.
      why: A light engine is a train like any other, and needs a signal. It is following 5011W, so the signal can clear.
      commands: [signal 180 L, code 180]
      done: signal Waynoka.W.leave proceed
      or: heard H1 is coupled on
    - do: Wait while the helper closes up and couples on.
      why: It stops at the last intermediate signal, and then creeps up to the train at restricted speed. If the crew rings again, I will answer.
      answers: 5011W
      point: train 5011W
      speed: 60
      done: heard H1 is coupled on
    - do: They are one train now. Leave switch lever 175 at N, move signal lever 176 to L, and press CODE.
      why: That brings it into Heman on the main track.
      point: signal Heman.E.enter
      commands: [switch 175 N, signal 176 L, code 176]
      done: lamp 176 enter lit
      or: train 5011W past Heman.E.enter
    - do: Keep it moving. Leave switch lever 171 at N, move signal lever 172 to L, and press CODE.
      why: A heavy train that is stopped on a grade may not start again. Give it clear signals well ahead.
      point: signal Heman.W.leave
      commands: [switch 171 N, signal 172 L, code 172]
      speed: 30
      done: train 5011W past Heman.W.leave
  summary: A helper is one more train to dispatch. On an ordinary day, each one that cuts off at Curtis must also be run back to Waynoka, against the trains that are climbing.
