format: 1
id: stockton-oroville
name: Stockton – Oroville
railroad: western-pacific
about: >
  113 level miles of the Western Pacific in California's Central Valley. A leaving signal governs the whole way to the
  next siding, so a fast train cannot close up behind a slow one.
teaches: [One train to a block, Passing a slower train, A machine that checks your controls]
published: >
  The length, the level line, the whole-station blocks, signals 1666 and 1667 and the lock at the Campbell Soup spur are
  from the trade press. The sidings at Del Paso, Pleasant Grove and Mounkes have their modern places and lengths.
reconstructed: >
  The track plan is lost. The other mileposts and sidings, elevations, lever numbers, limits, curves and water stations
  are estimates. Mounkes is a modern name.

limits: {passenger: 79, freight: 55}
speed-zones:
  - {from: 92.0, to: 95.3, passenger: 30, freight: 20} # Stockton
  - {from: 136.9, to: 140.0, passenger: 20, freight: 20} # Sacramento
  - {from: 178.0, to: 180.0, passenger: 35, freight: 25} # Marysville
office: Sacramento
whole-blocks: true
coded-track: resets

stations: # west to east
  - {name: Stockton Yard, milepost: 92.0, elevation: 20}
  - {name: Stockton, milepost: 93.8}
  - {name: El Pinal, milepost: 95.1}
  - {name: Kingdon, milepost: 104.5, elevation: 25, sidings: {feet: 6200}}
  - {name: Thornton, milepost: 113.9, elevation: 15, water: true, sidings: {feet: 6200}}
  - {name: Glannvale, milepost: 119.0, sidings: {feet: 6000}}
  - {name: Franklin, milepost: 124.7, elevation: 20, sidings: {feet: 6200}}
  - {name: South Sacramento, milepost: 136.3, water: true, sidings: {feet: 6400}}
  - {name: Sacramento, milepost: 138.6, elevation: 25}
  - {name: Haggin, milepost: 139.8}
  - {name: Del Paso, milepost: 143.5, elevation: 35, sidings: {west: 142.95, feet: 6234}}
  - {name: Sankey, milepost: 152.6}
  - {name: Pleasant Grove, milepost: 156.5, elevation: 45, sidings: {west: 155.95, feet: 6337}}
  - {name: Trowbridge, milepost: 161.7, sidings: {west: 160.8, feet: 6200}, intermediates: [166.65]}
  - {name: Mounkes, milepost: 172.8, elevation: 55, sidings: {west: 172.1, feet: 7920}}
  - {name: Marysville, milepost: 178.8, elevation: 65, water: true, sidings: {feet: 6000}}
  - {name: Tambo, milepost: 186.0, elevation: 80, sidings: {feet: 6000}}
  - {name: Craig, milepost: 193.0, elevation: 105, sidings: {feet: 6200}}
  - {name: Palermo, milepost: 199.0, elevation: 150, sidings: {feet: 6000}}
  - {name: Oroville, milepost: 205.0, elevation: 200}

works: # the account does not say which highways, so these are estimates
  - {kind: flashers, name: Del Paso Road, station: Del Paso, end: west}
  - {kind: flashers, name: Marysville Road, station: Marysville, end: east}


spurs: # the Campbell Soup spur's lock is published; its place, and the other spurs, are estimates
  - {name: Thornton Cannery, milepost: 116.2}
  - {name: Campbell Soup, milepost: 134.4}
  - {name: Trowbridge Dryer, milepost: 163.6}
  - {name: Marysville Packing, milepost: 181.4}

curves:
  - {from: 116.0, to: 116.4, degrees: 1}
  - {from: 140.4, to: 140.8, degrees: 2}
  - {from: 179.6, to: 179.9, degrees: 3}
  - {from: 202.6, to: 203.0, degrees: 2}
