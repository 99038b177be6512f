package auto

import "github.com/highball/highball/field/unit"

// berth is what a place has for one train. Each field has a bit for each track.
type berth struct {
	// admits marks those that it may be put on, and fits those on which it is in the clear.
	admits, fits, sidings uint8
}

// surveyBerths is called once the train's length and the end of its run are known.
func (t *train) surveyBerths() {
	l := t.owner.line
	t.berths = make([]berth, len(l.places))
	for place := range l.places {
		for n := range l.places[place].tracks {
			b, s := &t.berths[place], spot{place, n}
			if l.admits(s, t.d, t.freight()) && !t.misses(s) {
				b.admits |= 1 << n
			}
			if l.places[place].yard || l.tail(s, t.d, t.times.length) == 0 {
				b.fits |= 1 << n
			}
			if l.track(s).siding {
				b.sidings |= 1 << n
			}
		}
	}
}

func (t *train) freight() bool { return t.booking.Load.Class == unit.Freight }

func (t *train) admitted(s spot) bool { return t.berths[s.place].admits&(1<<s.track) != 0 }

func (t *train) fits(s spot) bool { return t.berths[s.place].fits&(1<<s.track) != 0 }

// open has a bit for each track of a place that the train is admitted to, and that is not shunned.
func (t *train) open(place int) uint8 {
	bits := t.berths[place].admits
	if t.owner.troubled {
		for n := range t.owner.line.places[place].tracks {
			if t.shunned(spot{place, n}) {
				bits &^= 1 << n
			}
		}
	}
	return bits
}

func (t *train) fitsSiding(place int) bool {
	b := t.berths[place]
	return b.fits&b.sidings&t.open(place) != 0
}
