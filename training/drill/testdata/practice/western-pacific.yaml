format: 1
id: western-pacific
name: Three stations, to try a practice on
railroad: western-pacific
limits: {passenger: 60, freight: 40}
whole-blocks: true
coded-track: resets
stations:
  - {name: West, milepost: 0, lever: 2}
  - {name: Alder, milepost: 8, sidings: {feet: 6000, levers: [3, 5]}}
  - {name: Birch, milepost: 16, sidings: {feet: 6000, levers: [7, 9]}}
  - {name: Cedar, milepost: 30, sidings: {feet: 6000, levers: [11, 13]}}
  - {name: East, milepost: 36, lever: 16}
