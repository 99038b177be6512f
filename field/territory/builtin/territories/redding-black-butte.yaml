format: 1
id: redding-black-butte
name: Redding – Black Butte
railroad: southern-pacific
about: >
  80 miles of the Southern Pacific, up a river canyon and out of it at 20 mph, in wartime. The account of 1943 withholds
  the names of the places. These, on the Shasta Route, are an inference.
teaches: [Slow trains and short sidings, Two helper districts, Approach locking and detectors]
published: >
  The lengths of the three sections, their grades, curvature and limits, the count of sidings and what they hold, the
  helper districts, the crew change, the office and the carrier section are from the trade press of 1943.
reconstructed: >
  Every name is an inference: the record says West for Redding, Abel for Lakehead, Adam for Delta, Bob for Dunsmuir and
  East for Black Butte. Mileposts are miles from Redding, not the railroad's own. The other stations' places, which have
  sidings and which are the three short ones, elevations, lever numbers, hidden signals, water stations and the number of helpers are
  estimates. Most curves are given as a winding length at its mean curvature.

limits: {passenger: 60, freight: 40}
speed-zones:
  - {from: 30.1, to: 72.5, passenger: 25, freight: 20}
  - {from: 72.5, to: 75.7, passenger: 50, freight: 35}
  - {from: 75.7, to: 80.5, passenger: 25, freight: 20}
office: Dunsmuir
code-sections: [Lamoine, Dunsmuir]
carrier: Redding
helpers:
  - {from: Delta, to: Dunsmuir, over-tons: 2800, engines: 4}
  - {from: Dunsmuir, to: Black Butte, over-tons: 600, engines: 12, each: 2}

stations: # west to east
  - {name: Redding, milepost: 0, elevation: 560}
  - {name: Silverthorn, milepost: 4.5, elevation: 700, sidings: {feet: 5400}}
  - {name: Central Valley, milepost: 7.7, elevation: 840, sidings: {feet: 5400}}
  - {name: Gray Rocks, milepost: 11.5, elevation: 1010, sidings: {feet: 5250}}
  - {name: Pit Bridge, milepost: 14.2, elevation: 1110, sidings: {feet: 5100}}
  - {name: O'Brien, milepost: 18.3, elevation: 1200, sidings: {feet: 5400}}
  - {name: Mead, milepost: 21.7, elevation: 1115, sidings: {feet: 5250}}
  - {name: Lakehead, milepost: 26.0, elevation: 1105, sidings: {feet: 5600}}
  - {name: Delta, milepost: 30.1, elevation: 1140, water: true, sidings: {feet: 5900, levers: [31, 33]}}
  - {name: Lamoine, milepost: 33.7, elevation: 1250, sidings: {feet: 5250}}
  - {name: Gibson, milepost: 37.7, elevation: 1400, sidings: {feet: 5400}}
  - {name: Fisher, milepost: 39.8, sidings: {feet: 2700}}
  - {name: Sims, milepost: 43.3, elevation: 1660, water: true, sidings: {feet: 5700}}
  - {name: Conant, milepost: 47.1, elevation: 1840, sidings: {feet: 5100}}
  - {name: Castella, milepost: 49.4, elevation: 1940, sidings: {feet: 3360}}
  - {name: Castle Crag, milepost: 52.5, elevation: 2080, sidings: {feet: 5400}}
  - name: Dunsmuir
    milepost: 56.5
    elevation: 2290
    division-point: true
    sidings: [{feet: 5900, levers: [63, 69]}, {feet: 5600, levers: [65, 67]}]
  - {name: Small, milepost: 60.7, elevation: 2600, sidings: {feet: 5100}}
  - {name: Cantara Loop, milepost: 62.2}
  - {name: Mott, milepost: 66.2, elevation: 3080, sidings: {feet: 5100}}
  - {name: Azalea, milepost: 68.3, elevation: 3260, sidings: {feet: 5100}}
  - {name: Mount Shasta, milepost: 71.7, elevation: 3550, water: true, sidings: {feet: 5600}}
  - {name: Upton, milepost: 74.2, elevation: 3670, sidings: {feet: 4470}}
  - {name: Deetz, milepost: 77.5}
  - {name: Black Butte, milepost: 80.5, elevation: 3900}

call-on: [32R, 34L, 64R, 70L] # for helpers, at Delta and Dunsmuir
overlaps: {from: 30.1, to: 66.2}
hidden-signals: # entering signals at Gibson, Conant and Mott
  - {signal: 40R, sighting-feet: 700}
  - {signal: 54L, sighting-feet: 700}
  - {signal: 76R, sighting-feet: 800}

works: # the counts of detectors are published, and all the places are estimates
  - {kind: fire-detector, milepost: [32.0, 35.6, 41.0, 45.2, 50.9, 54.5, 62.2]}
  - {kind: slide-fence, milepost: 58.6}
  - {kind: dragging-detector, milepost: 16.2}
  - {kind: motor-car-indicator, milepost: [36.2, 44.6, 59.3, 63.6]}


spurs: # the derails and dwarfs are published, and their places are estimates
  - {name: Central Valley Spur, milepost: 9.4}
  - {name: Lamoine Mill, milepost: 35.6}
  - {name: Castella House, milepost: 49.4}
  - {name: Pioneer Mill, milepost: 70.0}

profile:
  - {milepost: 41.2, elevation: 1540}
  - {milepost: 41.5, elevation: 1567} # 1.7% from the point before
  - {milepost: 62.04, elevation: 2715}
  - {milepost: 62.362, elevation: 2731} # the loop, on 0.93%
  - {milepost: 64.0, elevation: 2878}
  - {milepost: 64.2, elevation: 2906} # 2.7% from the point before
  - {milepost: 78.3, elevation: 3915}

curves:
  - {from: 1.0, to: 3.6, degrees: 2}
  - {from: 5.3, to: 7.0, degrees: 2}
  - {from: 8.6, to: 10.8, degrees: 2}
  - {from: 12.3, to: 13.0, degrees: 4, mph: 50}
  - {from: 15.0, to: 17.6, degrees: 2}
  - {from: 19.0, to: 21.0, degrees: 2}
  - {from: 22.4, to: 25.3, degrees: 2}
  - {from: 26.3, to: 28.5, degrees: 2}
  - {from: 28.6, to: 29.4, degrees: 4, mph: 50}
  - {from: 30.9, to: 55.6, degrees: 5} # mostly 8 to 10 degrees, with short tangents
  - {from: 57.4, to: 62.0, degrees: 5}
  - {from: 62.04, to: 62.362, degrees: 14}
  - {from: 62.4, to: 65.6, degrees: 6}
  - {from: 66.9, to: 71.0, degrees: 3}
  - {from: 73.0, to: 73.4, degrees: 4}
  - {from: 75.8, to: 80.0, degrees: 3}
