format: 1
id: frisco
name: Three stations, to try a practice on
railroad: frisco
limits: {passenger: 60, freight: 40}
call-on: 6R
stations:
  - {name: West, milepost: 0, lever: 2}
  - {name: Alder, milepost: 8, sidings: {feet: 6000, levers: [3, 5]}, dual-control: true}
  - {name: Birch, milepost: 16, sidings: {feet: 6000, levers: [7, 9]}}
  - {name: Cedar, milepost: 30, sidings: {feet: 6000, levers: [11, 13]}}
  - {name: East, milepost: 36, lever: 16}
