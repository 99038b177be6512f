format: 1
id: portola-gerlach
name: Portola – Gerlach
railroad: western-pacific
about: >
  117 miles of the Western Pacific, over Beckwourth Pass and across the Nevada desert. Trains are few and fast, the
  sidings are far apart, and help is a long way off.
teaches: [Meets with long gaps between sidings, Failures far from a maintainer]
published: >
  The length, the end mileposts and the number of trains are from the trade press, which describes this line while its
  CTC was being built. The order of most stations and the height of the pass are from modern accounts.
reconstructed: >
  The other mileposts and elevations, the sidings, lever numbers, limits, curves and water stations are estimates.

limits: {passenger: 79, freight: 55}
speed-zones:
  - {from: 321.0, to: 325.0, passenger: 50, freight: 35}
  - {from: 339.9, to: 352.0, passenger: 55, freight: 40} # the tunnel, and down Long Valley
  - {from: 390.5, to: 398.0, passenger: 55, freight: 40} # Sand Pass
office: Portola
coded-track: resets
engines: {freight: FT, light: FT}

stations: # west to east
  - {name: Portola, milepost: 321.0, elevation: 4856}
  - {name: Hawley, milepost: 327.7, elevation: 4885, sidings: {feet: 6200}}
  - {name: Chilcoot, milepost: 339.3, elevation: 4995, sidings: {feet: 6200}}
  - {name: Reno Jct, milepost: 341.8, elevation: 4985}
  - {name: Scotts, milepost: 345.6, elevation: 4850, sidings: {feet: 6200}}
  - {name: Red House, milepost: 352.5, elevation: 4590, sidings: {feet: 6000}}
  - {name: Omira, milepost: 358.3, elevation: 4400}
  - {name: Doyle, milepost: 362.8, elevation: 4280, water: true, sidings: {feet: 6400}}
  - {name: Herlong, milepost: 371.7, elevation: 4110, sidings: {feet: 6400}}
  - {name: Calneva, milepost: 377.6, elevation: 4015}
  - {name: Flanigan, milepost: 383.5, elevation: 4010, sidings: {feet: 6200}}
  - {name: Kepler, milepost: 389.0, elevation: 4060}
  - {name: Sand Pass, milepost: 393.6, elevation: 4200, sidings: {feet: 6200}}
  - {name: Sano, milepost: 404.9, elevation: 3930, water: true, sidings: {feet: 6200}}
  - {name: Reynard, milepost: 416.1, elevation: 3890, sidings: {feet: 6200}}
  - {name: Bronte, milepost: 424.0, sidings: {feet: 6000}}
  - {name: Phil, milepost: 430.6, elevation: 3900, sidings: {feet: 6200}}
  - {name: Gerlach, milepost: 438.0, elevation: 3940}

profile:
  - {milepost: 340.8, elevation: 5011} # Beckwourth Pass

curves:
  - {from: 321.6, to: 324.6, degrees: 2}
  - {from: 342.2, to: 344.6, degrees: 2}
  - {from: 347.0, to: 351.4, degrees: 1.5}
  - {from: 390.8, to: 392.6, degrees: 2}
  - {from: 394.6, to: 397.6, degrees: 2}
