# The numbers of trains are from the trade press. The timetable and the engine numbers are reconstructed.
format: 1
id: vaughn-belen
name: A day in Abo Canyon
territory: vaughn-belen
about: >
  A wartime day: about thirty trains, and ten helpers to be run back down the hill.
date: 1944-11-14
start: "06:00"
focus: Belen

briefing:
  - say: >
      Trains offer themselves at Belen, on the left, and at Vaughn, on the right. Every eastward freight has a helper as
      far as Mountainair, where it cuts off and asks to go back light. Start one with signal lever 2 to R, or signal
      lever 148 to L, and CODE.
    done: given Belen.E.block east
    or: given Vaughn.W.block west
  - >
    Get the helpers back to Belen, or freights will wait there for them. Use the long sidings for running meets, and
    keep uphill trains on the main track.

trains:
  - {id: 2, class: passenger, daily: true, from: Belen, to: Vaughn, ready: "07:30", cars: 11, tons: 880, stops: [Mountainair]}
  - {id: 23, class: passenger, daily: true, from: Vaughn, to: Belen, ready: "11:40", cars: 11, tons: 880, stops: [Mountainair]}
  - {id: 24, class: passenger, daily: true, from: Belen, to: Vaughn, ready: "18:50", cars: 11, tons: 880, stops: [Mountainair]}
  - {id: 1, class: passenger, daily: true, from: Vaughn, to: Belen, ready: "23:15", cars: 12, tons: 960, stops: [Mountainair]}
  - {id: 3210E, class: local, daily: true, from: Belen, to: Vaughn, ready: "08:15", stops: [{spur: Willard House}, {spur: Encino House}]}
  - {id: 3214W, class: local, daily: true, from: Vaughn, to: Belen, ready: "07:00", stops: [{spur: Lucy Stock Pens}, {spur: Sais Quarry}]}

traffic:
  - {from: Belen, to: Vaughn, per-day: [9, 11], cars: [75, 100], tons: [3500, 4500], engines: [5011, 5035]}
  - {from: Vaughn, to: Belen, per-day: [10, 12], cars: [75, 100], tons: [3000, 4000], engines: [5001, 5025]}
  - {class: passenger, from: Vaughn, to: Belen, per-day: [3, 4], cars: [10, 14], engines: [3765, 3785]}
  - {class: passenger, from: Belen, to: Vaughn, per-day: 1, cars: [10, 14], engines: [3765, 3785]}
