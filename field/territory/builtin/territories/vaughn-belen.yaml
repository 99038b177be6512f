format: 1
id: vaughn-belen
name: Vaughn – Belen
railroad: santa-fe
about: >
  109 miles of the Santa Fe's freight main line in New Mexico. Every eastward freight is helped up Abo Canyon to
  Mountainair, and every helper has to be run back down against the traffic.
teaches: [Running meets in heavy traffic, Getting helpers back, A station too short to stop in]
published: >
  The elevations of Belen, Mountainair and Vaughn, the ruling grades, the number and sharpness of the canyon's curves,
  the limits, the thirteen long sidings, Mountainair's sidings, the three longest gaps and their signals, the three code
  sections, the helper district, and the lever and signal numbers at Encino are from the trade press of 1945.
reconstructed: >
  The track plan is lost. Mileposts, which sidings are the long ones, their lengths, the other elevations and numbers,
  the places and limits of the curves, the water stations and the number of helpers are estimates. The record counts
  nineteen stations with sidings and 105 miles of CTC; this has eighteen, and runs on to both yards.

limits: {passenger: 90, freight: 50}
speed-zones:
  - {from: 875.9, to: 862.4, passenger: 55, freight: 40} # Abo Canyon
  - {from: 857.3, to: 853.9, passenger: 70} # Mountainair
office: Mountainair
code-sections: [Mountainair, Culebra]
carrier: Vaughn
helpers: {from: Belen, to: Mountainair, over-tons: 1500, engines: 7}

stations: # west to east
  - {name: Belen, milepost: 896.5, elevation: 4806, lever: 2}
  - {name: Madrone, milepost: 891.4, sidings: {west: 892.4, feet: 9500, levers: [5, 9], mid-signals: false}}
  - {name: Bodega, milepost: 886.6, sidings: {west: 887.7, feet: 11000, levers: [13, 17]}}
  - {name: Becker, milepost: 881.6, elevation: 5200, sidings: {west: 882.4, feet: 11000, levers: [21, 25]}}
  - {name: Sais, milepost: 875.9, sidings: {west: 877.1, feet: 11088, levers: [29, 33]}, intermediates: 4}
  - {name: Scholle, milepost: 869.5, sidings: {west: 870.3, feet: 13700, levers: [37, 41]}}
  - {name: Abo, milepost: 862.4, elevation: 6130, sidings: {west: 864.0, feet: 14800, levers: [45, 49]}}
  - name: Mountainair
    milepost: 855.7
    elevation: 6492
    water: true
    sidings:
      - {west: 857.3, feet: 17952, levers: [53, 63]}
      - {feet: 6300, levers: [55, 61]}
      - {feet: 3600, levers: [57, 59]}
  - {name: Broncho, milepost: 848.5, elevation: 6310, sidings: {west: 850.0, feet: 15312, levers: [67, 71]}}
  - {name: Willard, milepost: 842.1, elevation: 6110, water: true, sidings: {west: 842.5, feet: 7392, levers: [75, 79], mid-signals: false}}
  - {name: Silio, milepost: 836.1, elevation: 6070, sidings: {west: 836.2, feet: 9500, levers: [83, 87], mid-signals: false}}
  - {name: Lucy, milepost: 828.8, elevation: 6175, sidings: {west: 830.9, feet: 13700, levers: [91, 95]}}
  - {name: Culebra, milepost: 824.0, elevation: 6165, sidings: {west: 825.1, feet: 11100, levers: [99, 103]}}
  - {name: Dunmoor, milepost: 819.5, sidings: {west: 820.15, feet: 6600, levers: [107, 109]}}
  - {name: Pedernal, milepost: 815.5, elevation: 6150, sidings: {west: 815.9, feet: 13200, levers: [113, 115]}}
  - {name: Negra, milepost: 808.8, elevation: 6130, water: true, sidings: {west: 809.9, feet: 13700, levers: [119, 121]}}
  - {name: Encino, milepost: 803.8, elevation: 6050, short: true, sidings: {west: 804.35, feet: 6400, levers: [125, 127]}}
  - {name: Carnero, milepost: 798.7, sidings: {west: 799.7, feet: 13200, levers: [131, 135]}}
  - {name: Tejon, milepost: 792.7, elevation: 6040, sidings: {west: 793.6, feet: 12100, levers: [139, 143]}}
  - {name: Vaughn, milepost: 787.5, elevation: 5958, lever: 148}

works: # the places are estimates
  - {kind: motor-car-indicator, milepost: [873.6, 871.8]}


spurs: # the locks and their toggles are published, and their places are estimates
  - {name: Sais Quarry, milepost: 873.9}
  - {name: Willard House, milepost: 841.8}
  - {name: Lucy Stock Pens, milepost: 829.4, on: siding}
  - {name: Encino House, milepost: 803.8}

profile:
  - {milepost: 875.0, elevation: 5460}
  - {milepost: 870.3, elevation: 5758}
  - {milepost: 859.0, elevation: 6354}
  - {milepost: 856.2, elevation: 6500} # the summit
  - {milepost: 833.5, elevation: 6075}
  - {milepost: 829.5, elevation: 6180}

curves:
  - {from: 874.7, to: 874.5, degrees: 4, mph: 45}
  - {from: 874.1, to: 873.9, degrees: 4, mph: 45}
  - {from: 873.6, to: 873.3, degrees: 2}
  - {from: 873.0, to: 872.8, degrees: 4, mph: 45}
  - {from: 872.5, to: 872.3, degrees: 4, mph: 45}
  - {from: 871.9, to: 871.7, degrees: 4, mph: 45}
  - {from: 871.4, to: 871.2, degrees: 4, mph: 45}
  - {from: 870.8, to: 870.6, degrees: 4, mph: 45}
  - {from: 869.2, to: 868.9, degrees: 2}
  - {from: 867.4, to: 867.1, degrees: 2}
  - {from: 866.3, to: 866.0, degrees: 2}
  - {from: 865.0, to: 864.7, degrees: 2}
  - {from: 863.2, to: 862.9, degrees: 2}
  - {from: 845.2, to: 844.7, degrees: 1}
  - {from: 812.0, to: 811.5, degrees: 1}
