format: 1
id: helpers-for-belen
name: Eight freights, seven helpers
territory: vaughn-belen
about: >
  Belen has eight freights to send up the hill this morning. The last cannot start until you have brought a helper back
  down through the others.
date: 1944-11-16
start: "06:00"
focus: Belen
pass: {mark: 70, minutes: 240}
starts-per-break-in-two: 430

briefing:
  - say: >
      Start the freights from Belen, on the left, as they are ready: signal lever 2 to R, and CODE. Each takes a helper
      to Mountainair, where it cuts off and asks to go back light.
    done: given Belen.E.block east
  - >
    A light engine is short and quick. Put it in the sidings, and keep the loaded trains moving on the main track. No.
    23 is coming down too.

trains:
  - {id: 5011E, from: Belen, to: Vaughn, ready: "06:00", cars: 80, tons: 3800}
  - {id: 5014E, from: Belen, to: Vaughn, ready: "06:25", cars: 87, tons: 4070}
  - {id: 5017E, from: Belen, to: Vaughn, ready: "06:50", cars: 94, tons: 4340}
  - {id: 5020E, from: Belen, to: Vaughn, ready: "07:15", cars: 82, tons: 3910}
  - {id: 5023E, from: Belen, to: Vaughn, ready: "07:40", cars: 89, tons: 4180}
  - {id: 5026E, from: Belen, to: Vaughn, ready: "08:05", cars: 96, tons: 4450}
  - {id: 5029E, from: Belen, to: Vaughn, ready: "08:30", cars: 84, tons: 4020}
  - {id: 5032E, from: Belen, to: Vaughn, ready: "08:55", cars: 91, tons: 4290}
  - {id: 23, class: passenger, from: Vaughn, to: Belen, ready: "07:10", cars: 11, tons: 880, stops: Mountainair}
