format: 1
id: lesson-dark-panel
name: Reading a dark panel
territory: waynoka-canadian
about: What the lamps mean, and how to follow a train that you cannot see.
date: 1947-03-11
start: "09:00"
focus: Goodwin

script: # The dispatcher who is going off duty lines this train.
  - after 5s train 5035E freight east before Higgins.E.leave cars 40
  - after 20s signal 46 R
  - after 20s code 46
  - after 4m signal 52 R
  - after 4m code 52

lesson:
  minutes: 6
  steps:
    - do: You are the dispatcher, and this is a CTC machine. The white line across it is your railroad, with east to the right.
      why: I will circle each thing in pink as I speak of it, and the railroad waits while you read. Point at or tap an underlined word for its meaning.
    - do: Look at Goodwin, where the line doubles. The straight line is the main track, and the loop above it is a siding.
      why: Between stations there is only single track, so trains can get by each other only at a siding.
      point: [track Goodwin.main, track Goodwin.siding]
    - do: Every lamp is dark. To prove that they work, click the circled toggle at the far right, which turns LAMP TEST on.
      why: On this machine dark means that all is quiet. A burnt-out lamp would look just the same, so test them when you sit down.
      commands: test on
      done: [lamp 52 time lit, lamp 56 time lit]
    - do: They all light. Click the toggle again to turn LAMP TEST off.
      why: While the test is on, you cannot see the railroad.
      commands: test off
      done: lamp 52 time dark
    - do: Watch the main track at Higgins. A freight is about to report there.
      why: You never see a train. Its wheels short a track circuit, and an indication comes over the wires to light a lamp.
      point: track Higgins.main
      speed: 2
      done: [track Higgins.main occupied, clock past 09:00:15]
    - do: A red lamp means that the track is occupied. The tag on it names the train, 5035E, and points the way that it is going.
      why: The lamp is a fact from the field. The tag is only the office's note of which train that must be.
      point: train 5035E
    - do: The dispatcher whom you are relieving will line this train. Watch signal 46RA, just ahead of it.
      why: A signal shows Stop until a dispatcher clears it. At Stop, its lamp on the machine is dark.
      point: signal 46RA
      speed: 2
      done: lamp 46 leave lit
      or: train 5035E past 46RA
    - do: Green means that the signal is clear, and the train may go. A blue arrow has lit too, on the way to Goodwin.
      why: The arrow shows that this single track is now for eastward trains. No signal will clear into it from the other end.
      point: [signal 46RA, lamp 46 traffic-east]
    - do: Watch the lamp on switch 45 as the freight starts.
      why: That short piece of track is called the OS. Its lamp lights, and a bell strikes, as the engine reaches it.
      point: lamp 45 os
      done: [lamp 45 os lit, lamp 46 leave dark]
      or: train 5035E clear-of 46RA
    - do: The OS is red, and the green lamp has gone out.
      why: A signal goes back to Stop as soon as the engine passes it. The next train will need it cleared again.
      point: [lamp 45 os, signal 46RA]
    - do: Watch the red lamps move east, until the freight is out on the single track.
      why: A train lights every piece of track that it stands on, so a long one often lights two or three lamps.
      point: lamp 46 block
      speed: 15
      done: [train 5035E clear-of 46RA, lamp 45 os dark]
    - do: One lamp now stands for six miles of track. To learn more, click Ring…, choose 5035E, and click “Where are you?”
      why: When the lamps cannot tell you enough, the telephone can.
      commands: ask 5035E
      done: heard where are you
    - do: The crew's answer is in the telephone's log. Now look at the strip at the top, which shows the whole line in small.
      why: Red is a train, and dashed green is a route that is lined for one. Click or drag the strip to move the machine.
      point: [desk overview, desk telephone]
    - do: Follow the freight into Goodwin, lamp by lamp.
      why: Signal 52R will clear for it. Then the OS will light, and then the main track.
      point: [signal 52R, track Goodwin.main]
      speed: 30
      done: [train 5035E clear-of 52R, lamp 51 os dark]
  summary: Dark is quiet, red is a train, green is a clear signal, and blue is the direction of traffic. Next, you take the levers.
