format: 1
id: oroville-portola
name: Oroville – Portola
railroad: western-pacific
about: >
  116 miles of the Western Pacific in the Feather River Canyon: one curve after another, on a grade that rises all the
  way east. The line from Bieber joins at Keddie.
teaches: [Planning meets far ahead, Keeping uphill trains moving, Slides and a junction]
published: >
  The length, the 0.4% and 1% ruling grades, the range of the curves, the limits from Bloomer to Grays Flat, what the
  sidings hold, the ratings, Keddie's place and the slide fence at MP 260.94 are from the trade press.
reconstructed: >
  The track plan is lost. Most mileposts and elevations, which stations have sidings, lever numbers, the other limits and
  the water stations are estimates. They put Bloomer 55 miles from Grays Flat, where the record says 45. The California
  Zephyr's 40 mph there is held to the other passenger trains' 35. Curves are given as winding lengths at their mean.

limits: {passenger: 50, freight: 35}
speed-zones:
  - {from: 217.6, to: 272.6, passenger: 35, freight: 25}
  - {from: 272.6, to: 298.0, passenger: 40, freight: 30}
office: Oroville
office-name: Sacramento
coded-track: stays

stations: # west to east
  - {name: Oroville, milepost: 205.0, elevation: 200}
  - {name: Bidwell, milepost: 212.9, sidings: {feet: 4800}}
  - {name: Bloomer, milepost: 217.6, sidings: {feet: 4600}}
  - {name: Berry Creek, milepost: 224.2, water: true, sidings: {feet: 4700}}
  - {name: David, milepost: 229.0, sidings: {feet: 4500}}
  - {name: Poe, milepost: 235.2, sidings: {feet: 4600}}
  - {name: Pulga, milepost: 239.3, elevation: 1380, water: true, sidings: {feet: 4900}}
  - {name: Cresta, milepost: 243.5, sidings: {feet: 4500}}
  - {name: Merlin, milepost: 247.6, elevation: 1760, sidings: {feet: 4700}}
  - {name: Tobin, milepost: 253.1, elevation: 2010, sidings: {feet: 4500}}
  - {name: Camp Rodgers, milepost: 255.3, sidings: {feet: 4800}}
  - {name: Belden, milepost: 260.1, elevation: 2310, water: true, sidings: {feet: 4700}}
  - {name: Rich Bar, milepost: 264.6, elevation: 2500, sidings: {feet: 4600}}
  - {name: Virgilia, milepost: 270.2, elevation: 2750, sidings: {feet: 4800}}
  - {name: Grays Flat, milepost: 272.6}
  - {name: Twain, milepost: 273.7, sidings: {feet: 4600}}
  - {name: Paxton, milepost: 277.3, elevation: 3080, sidings: {feet: 4500}}
  - name: Keddie
    milepost: 281.0
    elevation: 3230
    water: true
    sidings: {feet: 4900}
    branches: {name: Bieber, end: east}
  - {name: Quincy Jct, milepost: 287.9, elevation: 3550, sidings: {feet: 4800}}
  - {name: Massack, milepost: 292.6, sidings: {feet: 4500}}
  - {name: Spring Garden, milepost: 296.8, elevation: 3970, sidings: {feet: 4800}}
  - {name: Sloat, milepost: 301.9, elevation: 4120, water: true, sidings: {feet: 4700}}
  - {name: Two Rivers, milepost: 305.4, sidings: {feet: 4500}}
  - {name: Blairsden, milepost: 310.4, elevation: 4410, sidings: {feet: 4900}}
  - {name: Clio, milepost: 313.9, sidings: {feet: 4600}}
  - {name: Mabie, milepost: 318.7, sidings: {feet: 4500}}
  - {name: Portola, milepost: 321.0, elevation: 4856}

works:
  - {kind: slide-fence, milepost: 260.94, reported-at: Rich Bar}

profile:
  - {milepost: 219.0, elevation: 495} # the 0.4% ends

curves:
  - {from: 206.0, to: 217.0, degrees: 2}
  - {from: 218.2, to: 272.6, degrees: 4} # mostly up to 6 degrees, and many of 8 to 10
  - {from: 272.7, to: 296.0, degrees: 3}
  - {from: 298.6, to: 320.4, degrees: 2.5}
