# The Frisco's practice of 1944. Figures marked "estimate" are not in the published account, nor are the names of the
# aspects.
format: 1
id: frisco
name: St. Louis – San Francisco
left: east
traffic-lamps: {west: white, east: white, stay-lit: true}

code-seconds: 4 # estimate
switch-seconds: 14 # estimate
time-locking: {mph: 20, least-seconds: 120, most-seconds: 600} # estimate
dual-control: false
local-control: true
numbers-in-tenths: true
siding-dwarfs: true
marked-a: true
station-flagging: all # estimate

speeds: {medium: 30, turnout: 15, restricted: 15, drift: 8, yard: 15} # all but the yard's are estimates
sighting-feet: 2000 # estimate, for hills
long-siding-feet: 50000 # no siding has signals at its middle
car-feet: 48 # estimate
motor-car-indicators: signals

spurs: {opener: pushed the button, lock: true, dwarf: true, holds-signals: true, behind-receding: true}

aspects:
  - name: Clear
    lights: [green]
    for: [next-proceed]
    meaning: Proceed.
  - name: Clear
    lights: [green, red]
    for: [next-proceed]
    on: entering
    meaning: Proceed.
  - name: Clear
    lights: [green, red, red]
    for: [next-proceed]
    on: call-on
    meaning: Proceed.
  - name: Approach
    lights: [yellow]
    for: [next-stop, next-diverges]
    run: medium
    next: stop
    meaning: Come down to medium speed at once, and be ready to stop at the next signal.
  - name: Approach
    lights: [yellow, red]
    for: [next-stop, next-diverges]
    on: entering
    run: medium
    next: stop
    meaning: Come down to medium speed at once, and be ready to stop at the next signal.
  - name: Approach
    lights: [yellow, red, red]
    for: [next-stop, next-diverges]
    on: call-on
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
  - name: Diverging-Approach
    lights: [red, yellow, red]
    for: [diverge-then-stop, diverge-then-proceed]
    on: call-on
    pass: medium
    run: medium
    next: stop
    meaning: Head into the siding, ready to stop at its far end.
  - name: Restricting
    lights: [red, red, yellow]
    for: [call-on]
    pass: restricted
    run: restricted
    next: stop
    meaning: Pass at restricted speed, into a block that is occupied.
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
    meaning: Stop, and stay. The signal bears the letter A.
  - name: Stop
    lights: [red, red]
    for: [absolute-stop]
    on: entering
    pass: stop
    run: restricted
    next: stop
    meaning: Stop, and stay. The signal bears the letter A.
  - name: Stop
    lights: [red, red, red]
    for: [absolute-stop]
    on: call-on
    pass: stop
    run: restricted
    next: stop
    meaning: Stop, and stay. The signal bears the letter A.

engines:
  # The 4503 class 4-8-4. Its horsepower and tank are estimates, as is all of the other two.
  - {id: 4-8-4, hauls: [freight, light], tons: 408, feet: 105, axles: 14, effort: 69800, horsepower: 4200, mph: 70, tank-ton-miles: 180000}
  - {id: 4-8-2, hauls: [passenger], tons: 300, feet: 95, axles: 13, effort: 57000, horsepower: 3200, mph: 75, tank-ton-miles: 120000}
  - {id: 2-8-2, hauls: [local], tons: 260, feet: 85, axles: 10, effort: 55000, horsepower: 2400, mph: 50, tank-ton-miles: 100000}
