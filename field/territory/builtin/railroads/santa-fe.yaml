# The Santa Fe's practice of 1947. Figures marked "estimate" are not in the published accounts.
format: 1
id: santa-fe
name: Atchison, Topeka & Santa Fe
left: west
traffic-lamps: {west: green, east: yellow}

code-seconds: 4 # estimate
code-both-ends: true
switch-seconds: 14
time-locking: {mph: 20, least-seconds: 120, most-seconds: 600} # estimate
station-flagging: all # estimate

speeds: {medium: 40, restricted: 20, drift: 8, yard: 25} # drift and yard are estimates
sighting-feet: 4000 # estimate, for open plains
long-siding-feet: 7200 # estimate
car-feet: 55

# The time to go in depends on the length of the approach circuit; this is an estimate.
spurs: {opener: taken off the padlock, lock: true, toggle: true, holds-signals: true, in-seconds: 30, time-release-seconds: 300, siding-seconds: 120}

aspects:
  - name: Clear
    lights: [green]
    for: [next-proceed]
    meaning: Proceed.
  - name: Advance
    lights: [yellow, yellow]
    for: [next-diverges]
    next: medium
    meaning: Proceed, and be down to medium speed at the next signal.
  - name: Medium-Clear
    lights: [red, green]
    for: [diverge-then-proceed]
    pass: medium
    meaning: Take the turnout at medium speed.
  - name: Approach
    lights: [yellow]
    for: [next-stop]
    run: medium
    next: stop
    meaning: Come down to medium speed at once, and be ready to stop at the next signal.
  - name: Medium-Approach
    lights: [red, flashing-yellow]
    for: [diverge-then-stop]
    pass: medium
    run: medium
    next: stop
    meaning: Take the turnout at medium speed, and be ready to stop at the next signal.
  - name: Restricting
    lights: [red, yellow]
    for: [call-on]
    pass: restricted
    run: restricted
    next: stop
    meaning: Proceed at restricted speed, able to stop in half the range of vision.
  - name: Stop-and-Proceed
    lights: [red]
    for: [permissive-stop]
    pass: stop
    run: restricted
    next: stop
    meaning: Stop, then go on at restricted speed. The signal has a number plate.
  - name: Stop
    lights: [red]
    for: [absolute-stop]
    pass: stop
    run: restricted
    next: stop
    meaning: Stop, and stay.

engines:
  # The 5011 class 2-10-4. Its rated 93,000 lb cannot make the 1944 test, nor lift its own tonnage rating up 0.6%.
  # This effort is what the usual 85% formula gives for 310 psi, 30 by 34 in. cylinders and 74 in. drivers.
  # Each tank is an estimate: its gallons, at a tenth of a gallon for a gross ton-mile.
  - {id: 2-10-4, hauls: [freight, light], tons: 501, feet: 123, axles: 14, effort: 108960, horsepower: 5660, mph: 70, tank-ton-miles: 245000}
  # These two are estimates.
  - {id: 4-8-4, hauls: [passenger], tons: 480, feet: 120, axles: 14, effort: 70000, horsepower: 4500, mph: 90, tank-ton-miles: 245000}
  - {id: 2-8-2, hauls: [local], tons: 300, feet: 90, axles: 12, effort: 60000, horsepower: 2500, mph: 55, tank-ton-miles: 120000}
