format: 1
id: lesson-track-and-time
name: Track and time
territory: waynoka-canadian
about: Lend a stretch of track to a gang, and keep every train out until they give it back.
date: 1947-03-11
start: "09:00"
focus: Higgins

trains:
  - {id: 5035E, from: Canadian, to: Waynoka, cars: 40, on-line: {before: Higgins.W.enter, feet: 24000, mph: 20}}

script: [foreman Gang-4 Higgins.E.block for 20m slow 25]

lesson:
  minutes: 6
  steps:
    - do: A foreman has rung. He wants track and time between Higgins and Goodwin. First see that its lamp and both its arrows are dark.
      why: His gang will not light any lamp, and the field will know nothing of them. You are their only protection.
      point: [call Gang-4, lamp 46 block]
    - do: The track is clear. Click Block on column 46, and Block on column 52.
      why: Those columns have every signal that leads into it. Block first, and only then give your word.
      commands: [block 46, block 52]
      done: [column 46 blocked, column 52 blocked]
    - do: On the call's card, click “Give track and time”.
      why: An authority names who has it, which track, and for how long.
      commands: tell Gang-4 work Higgins.E.block for 20m
      done: heard Gang-4 has track and time
    - do: Check the track and the 20 minutes in his read-back, and click “That is correct”.
      why: Until you say so, he has no authority.
      commands: tell Gang-4 correct
      done: heard that is correct
    - do: 5035E is coming. Bring it as far as Higgins. Leave switch lever 41 at N, move signal lever 42 to R, and press CODE.
      why: The rest of the railroad goes on working. The Orders tab lists what you have given, in case you forget.
      point: desk orders
      commands: [switch 41 N, signal 42 R, code 42]
      done: lamp 42 enter lit
      or: train 5035E past 42R
    - do: Wait for the freight to stop at signal 46RA.
      why: The track ahead of it is dark, and the signal would clear if you coded it. Only the blocking device says that men are there.
      point: signal 46RA
      speed: 30
      done: call 5035E waiting
      or: heard I release it
    - do: Answer the crew with “Wait there”.
      why: The card also offers to pass the signal. That would send a train into the gang.
      commands: tell 5035E wait
      done: not call 5035E waiting
    - do: Wait for the foreman to ring.
      why: The track is his until he releases it, even if his time runs out.
      point: desk telephone
      speed: 60
      done: heard I release it
    - do: He releases the track, but asks that trains run slowly over his work. Click “Put on the slow order”, and then “All right”.
      why: Track that has just been worked on needs time to settle. The order must be on before the next train.
      commands: [slow Higgins.E.block 25, tell Gang-4 ok]
      done: not call Gang-4 waiting
    - do: Now click Block on column 46 and on column 52, to take both off.
      why: Only his release ends the protection.
      commands: [unblock 46, unblock 52]
      done: [column 46 free, column 52 free]
    - do: Let the freight go. Leave switch lever 45 at N, move signal lever 46 to R, and press CODE.
      why: Its crew has the slow order, and will keep to it.
      commands: [switch 45 N, signal 46 R, code 46]
      speed: 15
      done: train 5035E past 46RA
  summary: See that the track is clear, block both ends, give the authority, and check the read-back. Unblock only when the foreman releases it.
