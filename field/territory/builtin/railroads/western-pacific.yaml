# The Western Pacific's practice of 1951. Figures marked "estimate" are not in the published account, nor are the names
# of the aspects, or the colors for a power-worked siding.
format: 1
id: western-pacific
name: Western Pacific
left: west
traffic-lamps: {west: blue, east: blue}

code-seconds: 4 # estimate
code-both-ends: true
switch-seconds: 14 # estimate
time-locking: {mph: 20, least-seconds: 120, most-seconds: 600} # estimate
machine-checks: true
correspondence: true
numbers-in-tenths: true
station-flagging: all # estimate

speeds: {medium: 30, turnout: 20, restricted: 15, drift: 8, yard: 15} # estimates
hand-thrown: {throw-seconds: 60, close-seconds: 120, mph: 15} # estimates, to cost a freight 5 minutes in and 6 to 8 out
sighting-feet: 3000 # estimate
long-siding-feet: 50000 # no siding has signals at its middle
car-feet: 50 # estimate

spurs: {opener: taken off the padlock, lock: true, toggle: true, in-seconds: 18, out-seconds: 60}

aspects:
  - name: Clear
    lights: [green]
    for: [next-proceed]
    meaning: Proceed.
  - name: Clear
    lights: [green]
    for: [next-proceed, next-stop, next-diverges]
    on: two-aspect
    meaning: Proceed. The whole block is clear, and an approach signal tells of the next.
  - name: Approach
    lights: [yellow]
    for: [next-stop, next-diverges]
    run: medium
    next: stop
    meaning: Come down to medium speed at once, and be ready to stop at the next signal.
  - name: Diverging-Approach
    lights: [red, yellow]
    for: [diverge-then-stop, diverge-then-proceed]
    pass: medium
    run: medium
    next: stop
    meaning: Head into the siding, ready to stop at its far end.
  - name: Restricting
    lights: [red, flashing-yellow]
    for: [call-on]
    pass: restricted
    run: restricted
    next: stop
    meaning: Pass at restricted speed.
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
  # The M-137 2-8-8-2, the M-80 2-6-6-2 and the MK-60 2-8-2. Every horsepower and tank is an estimate, as is the 4-8-2.
  - {id: M-137, hauls: [freight, light], tons: 537, feet: 130, axles: 16, effort: 137174, horsepower: 5000, mph: 55, tank-ton-miles: 220000}
  - {id: M-80, tons: 320, feet: 100, axles: 12, effort: 80000, horsepower: 2600, mph: 40, tank-ton-miles: 120000}
  - {id: MK-60, hauls: [local], tons: 260, feet: 85, axles: 10, effort: 60300, horsepower: 2600, mph: 55, tank-ton-miles: 120000}
  - {id: 4-8-2, hauls: [passenger], tons: 300, feet: 95, axles: 13, effort: 57000, horsepower: 3300, mph: 75, tank-ton-miles: 150000}
  # Diesels, which take no water: four FT units of 1,350 hp, and the three F3 units of a streamliner. All else is estimated.
  - {id: FT, tons: 450, feet: 193, axles: 16, effort: 225000, horsepower: 4400, mph: 65}
  - {id: F3, tons: 360, feet: 151, axles: 12, effort: 170000, horsepower: 3700, mph: 85}
