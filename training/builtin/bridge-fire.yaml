format: 1
id: bridge-fire
name: Fire on a bridge
territory: redding-black-butte
about: >
  A detector trips in the canyon, with trains closing on it from both sides. The names of the places are an inference.
date: 1943-08-12
start: "14:00"
focus: Sims
pass: {mark: 70, minutes: 120}

briefing:
  - say: >
      Freight 4210E is climbing toward Sims, and No. 19 is coming down from Dunsmuir. Start the freight with signal
      lever 38 to R, and CODE. Then plan their meet.
    done: given Lamoine.E.block east
    or: clock past 14:08
  - >
    Seven bridges have fire detectors. If a red lamp lights over a block, tell each train that could reach it to wait,
    block both ends, and send the maintainer. You have five minutes.

trains:
  - {id: 4210E, from: Delta, to: Dunsmuir, cars: 60, tons: 2400, on-line: {before: Lamoine.E.leave}}
  - {id: 19, class: passenger, from: Dunsmuir, to: Redding, ready: "14:02", cars: 14, tons: 1120}
  - {id: 4188W, from: Dunsmuir, to: Redding, ready: "14:35", cars: 90, tons: 4300}
  - {id: 4231E, from: Redding, to: Black Butte, ready: "14:00", cars: 85, tons: 3300}

script:
  - at 14:12 fail bridge-fire fire-45.2
