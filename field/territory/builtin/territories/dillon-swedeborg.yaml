format: 1
id: dillon-swedeborg
name: Dillon – Swedeborg
railroad: frisco
about: >
  47 miles of the Frisco in the Missouri Ozarks, down to the Gasconade River and up again, with as many as 68 movements
  a day. West is on the right of this machine.
teaches: [The densest traffic, Helpers both ways from one yard, Working without a code line]
published: >
  The mileposts of Dillon, Rolla, Piney, Jerome and Dixon Wye, the grades and curvature of both hills, what five of the
  sidings hold, the 15 mph through Newburg, the three helper districts, the office, and signals 4R, 14R, 16L, 16R and
  1319 are from the trade press of 1944.
reconstructed: >
  The track plan is lost. The other mileposts and lever numbers, the elevations, the order of the grades, the other
  limits and sidings, the tonnage that takes a helper and the number of helpers are estimates. Dillon's siding is drawn
  as the end of the line, and Newburg's yard as one track each way.
  Most curves are given as a winding length at its mean curvature.

limits: {passenger: 60, freight: 45}
speed-zones:
  - {from: 133.5, to: 125.0, passenger: 35, freight: 25} # Dixon Hill
  - {from: 122.8, to: 121.6, passenger: 45, freight: 35} # Bundy Jct
  - {from: 120.234, to: 118.966, passenger: 15, freight: 15} # Newburg
  - {from: 117.0, to: 111.9, passenger: 45, freight: 35} # Rolla Hill
office: Newburg
carrier: []
call-on: [4R, 6L]
helpers:
  - {from: Newburg, to: Dillon, over-tons: 800, engines: 5}
  - {from: Newburg, to: Dixon Wye, over-tons: 800, engines: 5}
  - {from: Jury, to: Helm, over-tons: 1700, engines: 2}

stations: # west to east
  - {name: Swedeborg, milepost: 152.6, elevation: 1090, lever: 34}
  - {name: Crocker, milepost: 147.5, elevation: 1129, sidings: {feet: 5000, levers: [31, 29]}}
  - {name: Jury, milepost: 143.0, elevation: 1075, sidings: {feet: 6350, levers: [27, 25]}}
  - {name: Hancock, milepost: 140.8}
  - {name: Helm, milepost: 138.5, elevation: 1200, sidings: {feet: 5000, levers: [23, 21]}}
  - name: Dixon
    milepost: 135.0
    elevation: 1190
    water: true
    dual-control: true
    sidings: {feet: 5490, levers: [19, 17]}
  - name: Dixon Wye
    milepost: 133.5
    elevation: 1209
    holding-signals: {milepost: 132.93, lever: 16}
    intermediates: [131.92]
  - {name: Franks, milepost: 129.5, sidings: {feet: 5490, levers: [13, 11]}}
  - {name: Jerome, milepost: 124.4, elevation: 691, sidings: {west: 124.94, feet: 5000, levers: [9, 7]}}
  - {name: Bundy Jct, milepost: 122.2, wye: {name: Fort Leonard Wood, levers: [39, 37]}}
  - name: Newburg
    milepost: 119.6
    elevation: 715
    division-point: true
    dual-control: true
    yard: {feet: 6700, levers: [5, 3], outside-ctc: true}
  - {name: Piney, milepost: 117.0, elevation: 750}
  - {name: Sills, milepost: 114.9, sidings: {feet: 7220, levers: [51, 49]}}
  - {name: Rolla, milepost: 111.0, dual-control: true, sidings: {feet: 7840, levers: [47, 45]}}
  - {name: Dillon, milepost: 105.6, elevation: 1180, lever: 42}

works: # the places are estimates
  - {kind: motor-car-indicator, milepost: [145.3, 127.0]}


spurs: # the wye, the old sidings at Franks and Dixon and the count of fifteen are published; the rest are estimates
  - {name: Crocker House, milepost: 147.5}
  - {name: Hancock Spur, milepost: 140.8}
  - {name: Helm Spur, milepost: 138.5}
  - {name: Dixon Old Siding, milepost: 135.3, feet: 3000}
  - {name: Dixon House, milepost: 134.8, on: siding}
  - {name: Dixon Wye, milepost: 133.5, wye: true, letters: true, feet: 600}
  - {name: Franks Old Siding, milepost: 129.5, feet: 3000}
  - {name: Jerome House, milepost: 124.4}
  - {name: Arlington Spur, milepost: 123.3}
  - {name: Piney Spur, milepost: 117.0}
  - {name: Sills Spur, milepost: 114.9}
  - {name: Rolla Oil Spur, milepost: 112.4}
  - {name: Rolla House, milepost: 111.2}
  - {name: Rolla Mill, milepost: 110.7, on: siding}
  - {name: Dillon Spur, milepost: 107.0}

profile:
  - {milepost: 141.5, elevation: 1078}
  - {milepost: 140.5, elevation: 1122}
  - {milepost: 139.5, elevation: 1195}
  - {milepost: 132.733, elevation: 1170} # 2.54% from the next point
  - {milepost: 132.6, elevation: 1152}
  - {milepost: 131.73, elevation: 1097}
  - {milepost: 131.2, elevation: 1111}
  - {milepost: 130.24, elevation: 1035} # 2.06%
  - {milepost: 130.03, elevation: 1012} # 0.84% through Franks
  - {milepost: 128.97, elevation: 965}
  - {milepost: 127.24, elevation: 855} # 1.88%
  - {milepost: 126.5, elevation: 782}
  - {milepost: 125.0, elevation: 695}
  - {milepost: 115.9, elevation: 823}
  - {milepost: 113.9, elevation: 908}
  - {milepost: 112.9, elevation: 1003} # 1.8% from the point before
  - {milepost: 111.3, elevation: 1090}
  - {milepost: 110.49, elevation: 1112}
  - {milepost: 108.845, elevation: 1119}
  - {milepost: 107.5, elevation: 1193}

curves:
  - {from: 146.0, to: 144.4, degrees: 2}
  - {from: 141.6, to: 139.6, degrees: 2}
  - {from: 133.3, to: 131.5, degrees: 4}
  - {from: 131.45, to: 131.3, degrees: 10, mph: 25}
  - {from: 131.2, to: 130.2, degrees: 4}
  - {from: 128.8, to: 128.2, degrees: 4}
  - {from: 128.1, to: 127.95, degrees: 10, mph: 25}
  - {from: 127.9, to: 125.2, degrees: 4}
  - {from: 116.8, to: 116.6, degrees: 6, mph: 40}
  - {from: 116.5, to: 111.9, degrees: 1.7}
