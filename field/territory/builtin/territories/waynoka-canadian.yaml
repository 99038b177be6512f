format: 1
id: waynoka-canadian
name: Waynoka – Canadian
railroad: santa-fe
about: >
  110 miles of the Santa Fe's freight main line across western Oklahoma and the Texas Panhandle,
  with long signaled sidings built for meets in which neither train stops.
teaches: [The machine and its lamps, Running meets, Failures and the telephone]
published: >
  The length, the end elevations, the ruling grades, the 50 mph freight limit, the four code sections, the three
  helper crews, Clear Creek's
  4.15-mile siding and its crossovers, five of the gaps between sidings, and the lever and signal numbers at Glazier,
  Goodwin and Tangier, and Canadian's tracks, crossover 13, signal 24L and 20 minutes are from the trade press of 1947.
reconstructed: >
  The track plan is lost. Mileposts, siding lengths, the other elevations and numbers, the places of the curves, the
  passenger limit, the water stations, the tonnage that takes a helper,
  the layouts at Shattuck and Canadian and the branch's name are estimates. Mooreland is set where the published
  6.24-mile gap to Woodward puts it.

limits: {passenger: 70, freight: 50}
office-name: Amarillo
code-sections: [Coburn, Shattuck, Woodward]
helpers: {from: Waynoka, to: Curtis, over-tons: 3000, engines: 3}
call-on: {signal: C24L, toggle: false, clearing-feet: 100} # for the switch engine that takes off a caboose

stations: # west to east
  - name: Canadian
    milepost: 455.1
    elevation: 2344
    lever: 2
    interlocking: {prefix: C, feet: 9000, levers: [5, 9, 13, 17, 19, 21, 23], minutes: 20}
  - name: Clear Creek
    milepost: 449.4
    sidings: {west: 452.6, feet: 21912, levers: [5, 17]}
    crossovers: {milepost: 449.81, levers: [9, 13]}
  - {name: Glazier, milepost: 444.1, elevation: 2620, sidings: {west: 445.1, feet: 10900, levers: [23, 27]}}
  - {name: Coburn, milepost: 437.3, elevation: 2590, sidings: {west: 438.45, feet: 11800, levers: [31, 35]}}
  - {name: Higgins, milepost: 428.7, elevation: 2570, sidings: {west: 429.6, feet: 11200, levers: [41, 45]}}
  - {name: Goodwin, milepost: 421.0, elevation: 2400, sidings: {west: 421.9, feet: 11000, levers: [51, 55]}}
  - name: Shattuck
    milepost: 414.4
    elevation: 2247
    water: true
    sidings:
      - {west: 415.0, feet: 7600, levers: [61, 67]}
      - {west: 414.82, feet: 5700, levers: [63, 65]}
    branches: {name: Spearman, end: west, lever: 59}
  - {name: Gage, milepost: 406.7, elevation: 2142, sidings: {west: 407.76, feet: 7700, levers: [75, 79]}}
  - {name: Fargo, milepost: 398.3, elevation: 2113, sidings: {west: 399.6, feet: 7800, levers: [89, 93]}}
  - name: Tangier
    milepost: 392.6
    elevation: 2183
    sidings: {west: 394.143, feet: 8200, levers: [103, 107]}
    intermediates: [391.321, 390.0, 388.7]
  - {name: Gerlach, milepost: 386.3, sidings: {west: 387.4, feet: 7300, levers: [113, 117]}}
  - {name: Woodward, milepost: 382.8, elevation: 1909, water: true, sidings: {west: 383.0, feet: 14600, levers: [125, 129]}}
  - {name: Mooreland, milepost: 372.8, elevation: 1893, sidings: {west: 373.995, feet: 7900, levers: [137, 141]}}
  - {name: Curtis, milepost: 367.1, elevation: 2020, sidings: {west: 367.8, feet: 7100, levers: [147, 151]}}
  - {name: Quinlan, milepost: 361.6, elevation: 1760, sidings: {west: 362.4, feet: 10300, levers: [155, 159]}}
  - {name: Belva, milepost: 356.3, elevation: 1530, sidings: {west: 357.649, feet: 11800, levers: [163, 167]}}
  - {name: Heman, milepost: 351.8, elevation: 1480, sidings: {west: 352.614, feet: 8200, levers: [171, 175]}}
  - {name: Waynoka, milepost: 345.5, elevation: 1475, lever: 180}

hidden-signals: # a curve hides these, so each has an extra approach signal
  - {signal: 24LA, sighting-feet: 800, extra-feet: 2400}
  - {signal: 108L, sighting-feet: 700, extra-feet: 1450}

works: # the crossing's lever numbers and the indicators' places are estimates
  - {kind: crossing, name: Katy, station: Woodward, end: west, lever: 123}
  - {kind: motor-car-indicator, milepost: [359.7, 358.6]}


spurs: # the locks are published, and their places are estimates
  - {name: Glazier House, milepost: 444.1}
  - {name: Higgins Elevator, milepost: 428.7, on: siding}
  - {name: Gage House, milepost: 406.9}
  - {name: Fargo Stock Pens, milepost: 396.5}
  - {name: Mooreland House, milepost: 373.0}
  - {name: Quinlan Elevator, milepost: 361.6, on: siding}

profile: # summits and sags between stations
  - {milepost: 454.0, elevation: 2310} # the Canadian River bridge
  - {milepost: 441.0, elevation: 2655}
  - {milepost: 433.0, elevation: 2625}
  - {milepost: 402.5, elevation: 2160}
  - {milepost: 392.9, elevation: 2191}
  - {milepost: 378.0, elevation: 1870}
  - {milepost: 364.0, elevation: 1885}
  - {milepost: 348.0, elevation: 1450} # the Cimarron River

curves:
  - {from: 453.8, to: 453.5, degrees: 3, mph: 55}
  - {from: 445.05, to: 444.75, degrees: 2}
  - {from: 431.6, to: 431.2, degrees: 1.5}
  - {from: 410.4, to: 410.0, degrees: 2}
  - {from: 392.5, to: 392.3, degrees: 1}
  - {from: 376.3, to: 375.9, degrees: 2}
  - {from: 359.9, to: 359.6, degrees: 3, mph: 55}
  - {from: 358.7, to: 358.45, degrees: 4, mph: 45}
