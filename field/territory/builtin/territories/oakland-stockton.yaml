format: 1
id: oakland-stockton
name: Oakland – Stockton
railroad: western-pacific
about: >
  84 miles of the Western Pacific, through Niles Canyon and over Altamont Pass. The dispatcher works the signals, but
  the crews throw the switches, so a train stops going into a siding
  and again coming out.
teaches: [Hand-thrown sidings and the lit S, One train to a block, A drawbridge and a crossing]
published: >
  The length, the summit at Altamont, the ruling grades and their lengths, the sidings at Altamont and Midway and the way
  that they are signaled, the interlocking at Radum and the drawbridge are from the trade press. Stockton Yard's
  milepost is its published distance from San Francisco.
reconstructed: >
  The track plan is lost. The other mileposts and elevations, which other stations have sidings, their lengths, lever
  numbers, limits, curves and water stations are estimates. Clinton is the end of the line in Oakland. The office is at
  Sacramento, so its code line comes on at Stockton Yard.

limits: {passenger: 70, freight: 50}
speed-zones:
  - {from: 7.7, to: 10.6, passenger: 30, freight: 20} # Oakland's streets
  - {from: 30.9, to: 37.0, passenger: 45, freight: 30} # Niles Canyon
  - {from: 52.0, to: 68.7, passenger: 50, freight: 35} # Altamont Pass
office: Stockton Yard
office-name: Sacramento
hand-thrown: true
whole-blocks: true
coded-track: resets

stations: # west to east
  - {name: Clinton, milepost: 7.7, elevation: 10}
  - {name: Melrose, milepost: 10.6}
  - {name: San Leandro, milepost: 14.8, elevation: 45, sidings: {feet: 4600}}
  - {name: Hayward, milepost: 19.8, elevation: 80, sidings: {feet: 4800}}
  - {name: Decoto, milepost: 26.6}
  - {name: Niles, milepost: 30.2, elevation: 80, water: true, sidings: {feet: 5200}}
  - {name: Sunol, milepost: 36.0, elevation: 260, sidings: {feet: 4600}}
  - {name: Pleasanton, milepost: 40.8, elevation: 350, sidings: {feet: 4800}}
  - {name: Radum, milepost: 42.7}
  - {name: Livermore, milepost: 47.2, elevation: 490, water: true, sidings: {feet: 5000}}
  - {name: Altamont, milepost: 56.7, elevation: 750, sidings: {feet: 5200}}
  - {name: Midway, milepost: 63.3, sidings: {feet: 5000}}
  - {name: Carbona, milepost: 72.3, elevation: 100, water: true, sidings: {feet: 5200}}
  - {name: Lyoth, milepost: 74.0, elevation: 75}
  - {name: Lathrop, milepost: 84.5, elevation: 20, sidings: {feet: 5200}}
  - {name: Stockton Yard, milepost: 92.0, elevation: 20}

works: # the drawbridge's milepost is an estimate
  - {kind: interlocking, name: Radum, milepost: 42.7, reported-at: Livermore}
  - {kind: drawbridge, name: San Joaquin, milepost: 80.5, reported-at: Lathrop}

profile:
  - {milepost: 52.0, elevation: 552} # 0.8% to the summit
  - {milepost: 68.7, elevation: 116} # the foot of the 1%
  - {milepost: 75.5, elevation: 28}

curves:
  - {from: 31.2, to: 35.2, degrees: 3}
  - {from: 52.4, to: 55.9, degrees: 2}
  - {from: 57.6, to: 62.4, degrees: 2}
