format: 1
id: two-spurs
name: A long block with two spurs and a slide fence
railroad: southern-pacific
limits: {passenger: 60, freight: 40}
stations:
  - {name: West, milepost: 0}
  - {name: Alder, milepost: 5, sidings: {feet: 6000}, intermediates: [8, 11, 14]}
  - {name: Birch, milepost: 17, sidings: {feet: 6000}}
  - {name: East, milepost: 22}
works: {kind: slide-fence, milepost: 9.5}
spurs:
  - {name: Mill, milepost: 6.5}
  - {name: Quarry, milepost: 15}
