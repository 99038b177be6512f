format: 1
id: southern-pacific
name: Three stations, to try a practice on
railroad: southern-pacific
limits: {passenger: 60, freight: 40}
call-on: 4R
hidden-signals: {signal: 8R, sighting-feet: 600}
overlaps: {from: 9, to: 15}
stations:
  - {name: West, milepost: 0, lever: 2}
  - {name: Alder, milepost: 8, sidings: {feet: 6000, levers: [3, 5]}}
  - {name: Birch, milepost: 16, sidings: {feet: 6000, levers: [7, 9]}}
  - {name: Cedar, milepost: 30, sidings: {feet: 6000, levers: [11, 13]}}
  - {name: East, milepost: 36, lever: 16}
