# The Southern Pacific's practice of 1943. Figures marked "estimate" are not in the published account, nor are the
# names of the aspects.
format: 1
id: southern-pacific
name: Southern Pacific
left: west
traffic-lamps: {west: white, east: white} # estimate

code-seconds: 4 # estimate
switch-seconds: 14 # estimate
time-locking: {mph: 20, least-seconds: 120, most-seconds: 600} # estimate
approach-locking: true
fleeting: true
power-off-lamp: true
clearing-feet: 100
station-flagging: passenger # between a siding's switches

speeds: {medium: 25, turnout: 25, restricted: 12, drift: 8, yard: 15} # all but the turnout's are estimates
sighting-feet: 2000 # estimate, for mountains
long-siding-feet: 50000 # no siding has signals at its middle
car-feet: 48 # estimate

spurs: {opener: taken off the derail, dwarf: true, holds-signals: true, behind-receding: true}

aspects:
  - name: Clear
    lights: [green]
    for: [next-proceed]
    meaning: Proceed.
  - name: Approach-Diverging
    lights: [yellow, green]
    for: [next-diverges-unseen]
    next: medium
    meaning: Proceed, ready to head into an empty siding at the next signal.
  - name: Approach
    lights: [yellow]
    for: [next-stop, next-diverges]
    run: medium
    next: stop
    meaning: Come down to medium speed at once, and be ready to stop at the next signal.
  - name: Diverging-Clear
    lights: [red, green]
    for: [diverge-then-stop, diverge-then-proceed]
    pass: medium
    run: medium
    next: stop
    meaning: Head in, and stop in the clear on the siding.
  - name: Diverging-Restricting
    lights: [red, yellow]
    for: [diverge-occupied]
    pass: restricted
    run: restricted
    next: stop
    meaning: Head in at slow speed, ready to stop short of the train on the siding.
  - name: Call-On
    lights: [red, red, flashing-yellow]
    for: [call-on]
    pass: restricted
    run: restricted
    next: stop
    meaning: Pass at restricted speed, to couple to the train beyond.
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
  - name: Stop
    lights: [red, red]
    for: [absolute-stop]
    on: entering
    pass: stop
    run: restricted
    next: stop
    meaning: Stop, and stay.

engines:
  # The AC class 4-8-8-2. Its horsepower and tank are estimates, as is all of the other two.
  - {id: 4-8-8-2, hauls: [freight, light], tons: 489, feet: 125, axles: 18, effort: 124300, horsepower: 5500, mph: 60, tank-ton-miles: 150000}
  - {id: 4-8-4, hauls: [passenger], tons: 430, feet: 110, axles: 14, effort: 76000, horsepower: 4500, mph: 80, tank-ton-miles: 150000}
  - {id: 2-8-2, hauls: [local], tons: 240, feet: 85, axles: 10, effort: 53000, horsepower: 2200, mph: 50, tank-ton-miles: 80000}
