package auto

import (
	"math"

	"github.com/highball/highball/field/haul"
	"github.com/highball/highball/field/unit"
)

// A train's running times are worked out in paces of track. Speeds are in thousandths of a foot a second, and times
// in thousandths of a second from its start.
const (
	pace unit.Feet = 400
	// walking is the least speed that is reckoned with, so that a train too heavy for its grade still gets somewhere.
	walking = 4000
	// shortOfSignal is where a train stops for a red.
	shortOfSignal unit.Feet = 150
	// recovery is the farthest that a train is followed while it gets back to its speed.
	recovery = 8 * unit.Mile
	// samples is how many times of release are tried for each passage.
	samples = 6
)

// schedule is how one train would run if nothing held it, and what it would lose if something did.
type schedule struct {
	l      *line
	train  *Booking
	length unit.Feet
	origin unit.Feet
	// ratings holds the train as it is from each of its legs on.
	ratings []leg
	free    []moment
	// in is when its head would reach each place's entering signal, with no stop at any station that has a siding.
	in       []unit.Seconds
	passages [][]*passage
	// work is the stop that it makes at each place, if any, and worked the sum of the time for those before it.
	work   []*Stop
	worked []unit.Seconds
}

type leg struct {
	from unit.Feet
	haul.Rating
}

// moment is a train at one pace of its run.
type moment struct{ time, speed int64 }

// passage is how a train goes through a station on one track. Its times count from when it would reach the entering
// signal if nothing slowed it.
type passage struct {
	// enters, clear and stops are when its head passes the entering signal, when its rear is in, and when it comes to
	// a stand if the leaving signal stays red.
	enters, clear, stops unit.Seconds
	// outcomes are in order of release. The first is for a leaving signal that is clear in good time.
	outcomes []outcome
	// stalls is true if it could not start again.
	stalls bool
	// byHand is true of a siding with hand-thrown switches. closes is then how long after it leaves that it has closed one.
	byHand bool
	closes unit.Seconds
}

// outcome is what comes of the leaving signal clearing at one time.
type outcome struct {
	release unit.Seconds
	// out is when the head passes the leaving signal, and loss all the time that the passage costs it.
	out, loss unit.Seconds
}

func newSchedule(l *line, b *Booking, over span) *schedule {
	n, ends := len(l.places), [2]int{over.west, over.east}
	from, to := l.places[ends[b.Direction.Opposite()]].tracks[0].ends[b.Direction], l.t.Length*unit.Feet(b.Direction)
	if far := &l.places[ends[b.Direction]]; !far.yard {
		to = far.tracks[0].ends[b.Direction]
	}
	s := &schedule{l: l, train: b, length: b.Load.Length(l.t.Practice), origin: from,
		in: make([]unit.Seconds, n), passages: make([][]*passage, n), work: make([]*Stop, n), worked: make([]unit.Seconds, n)}
	load := b.Load
	s.ratings = []leg{{0, haul.Rate(l.t, load, 100)}}
	for i := range b.Stops {
		stop := &b.Stops[i]
		if load.Helpers = max(0, load.Helpers+stop.Helpers); stop.Tons != 0 {
			load.Tons = stop.Tons
		}
		s.ratings = append(s.ratings, leg{s.along(l.t.Stations[stop.Station].At), haul.Rate(l.t, load, 100)})
		s.work[l.placeOfStop(stop)] = stop
	}
	s.runFree(to)

	// A stop within a block is simply added to the times beyond it.
	const stoppingLoss = 3 * unit.Minute
	var inBlocks, worked unit.Seconds
	first := int(1-b.Direction) * (n - 1)
	for place := first + ahead(b.Direction); place >= 0 && place < n; place += ahead(b.Direction) {
		s.in[place], s.worked[place] = s.timeAt(l.entrance(place, b.Direction))+inBlocks, worked
		if stop := s.work[place]; stop != nil && isBlock(place) {
			inBlocks += stop.Dwell + stoppingLoss
		} else if stop != nil {
			worked += stop.Dwell + stoppingLoss
		}
	}
	return s
}

// along measures a place along the train's way, from its origin.
func (s *schedule) along(at unit.Feet) unit.Feet { return (at - s.origin) * s.train.Direction.Sign() }

func (s *schedule) paceOf(at unit.Feet) int {
	return min(max(int((s.along(at)+pace/2)/pace), 0), len(s.free)-1)
}

func (s *schedule) timeAt(at unit.Feet) unit.Seconds { return seconds(s.free[s.paceOf(at)].time) }

func seconds(thousandths int64) unit.Seconds { return unit.Seconds(thousandths / 1000) }

func cruise(limit unit.MPH) int64 { return haul.Cruise(limit) / 1000 }

func root(n int64) int64 { return int64(math.Sqrt(float64(max(n, 0)))) }

func (s *schedule) rating(n int) *haul.Rating {
	i := len(s.ratings) - 1
	for i > 0 && s.ratings[i].from > unit.Feet(n)*pace {
		i--
	}
	return &s.ratings[i].Rating
}

func (s *schedule) accelerates(n int, speed int64) int64 {
	d := s.train.Direction
	head := s.origin + unit.Feet(n)*pace*d.Sign()
	return s.rating(n).Accelerates(speed*1000, haul.Climb(s.l.t, d, head, head-s.length*d.Sign()))
}

// advance takes the train from the nth pace to the next, as fast as it can and a limit lets it.
func (s *schedule) advance(n int, m moment, limit int64) moment {
	speed := limit
	if m.speed < limit || s.accelerates(n, m.speed) < 0 {
		speed = min(limit, max(root(m.speed*m.speed+2*s.accelerates(n, m.speed)*int64(pace)), walking))
	}
	return moment{m.time + 2e6*int64(pace)/max(m.speed+speed, walking), speed}
}

// slowingTo returns the fastest that the train can be going, so many paces before it must be down to a speed.
func (s *schedule) slowingTo(speed int64, paces int) int64 {
	if paces <= 0 {
		return speed
	}
	return root(speed*speed + 2*s.ratings[0].Gentle*int64(pace)*int64(paces)*9/10)
}

func (s *schedule) runFree(to unit.Feet) {
	t, d := s.l.t, s.train.Direction
	s.free = make([]moment, max(s.along(to)+2*unit.Mile, pace)/pace+1)
	for n := range s.free {
		s.free[n].speed = cruise(s.ratings[0].Top)
	}
	limit := func(from, to unit.Feet, mph unit.MPH) {
		if s.along(from) > unit.Feet(len(s.free))*pace {
			return
		}
		first, last := s.paceOf(from), s.paceOf(to+s.length*d.Sign())
		for n := last; n >= 0 && mph > 0; n-- {
			speed := s.slowingTo(cruise(mph), first-n)
			if s.free[n].speed = min(s.free[n].speed, speed); speed >= cruise(s.ratings[0].Top) {
				break
			}
		}
	}
	for _, curve := range t.Curves {
		limit(curve.Ends[d.Opposite()], curve.Ends[d], curve.Limit)
	}
	for _, zone := range t.SpeedZones {
		limit(zone.Ends[d.Opposite()], zone.Ends[d], zone.Limit(s.train.Load.Class))
	}
	for i := range t.Segments {
		if segment := &t.Segments[i]; segment.Limit != 0 && segment.Lanes == [2]int8{} {
			limit(segment.Ends[d.Opposite()], segment.Ends[d], segment.Limit)
		}
	}
	s.free[0].speed = 0
	for n := 1; n < len(s.free); n++ {
		s.free[n] = s.advance(n-1, s.free[n-1], s.free[n].speed)
	}
}

// passage returns how the train would go through a station on a track.
func (s *schedule) passage(at spot) *passage {
	if s.passages[at.place] == nil {
		s.passages[at.place] = make([]*passage, len(s.l.places[at.place].tracks))
	}
	p := &s.passages[at.place][at.track]
	if *p == nil {
		*p = s.newPassage(at)
	}
	return *p
}

// course is the paces of one passage at which something happens.
type course struct {
	*schedule

	siding                      bool
	in, clear, stop, out, drift int
	medium, turnout, driftSpeed int64
}

func (s *schedule) newCourse(at spot) course {
	t, d, track := s.l.t, s.train.Direction, s.l.track(at)
	entry, exit := track.ends[d.Opposite()], track.ends[d]
	c := course{schedule: s, siding: track.siding, medium: cruise(t.Practice.Medium), turnout: cruise(t.Practice.Turnout),
		in: s.paceOf(s.l.entrance(at.place, d)), clear: s.paceOf(entry + s.length*d.Sign()),
		stop: s.paceOf(exit - shortOfSignal*d.Sign()), out: s.paceOf(exit), drift: len(s.free)}
	if stop := s.work[at.place]; stop != nil {
		const inTheClear = 2
		c.stop = min(c.stop, max(s.paceOf(t.Stations[stop.Station].At+s.length/2*d.Sign()), c.clear+inTheClear))
	}
	if last := &t.Stretches[track.last(d)]; track.siding && s.work[at.place] == nil && len(last.Sections) > 1 && s.length < last.Length() {
		speed, from := haul.Drift(t.Practice, last.Length(), s.length)
		c.driftSpeed, c.drift = speed/1000, s.paceOf(last.Ends[d.Opposite()]+from*d.Sign())
	}
	c.stop = max(c.stop, c.in+1)
	return c
}

// green returns the limit at a pace once the leaving signal is known to be clear, and red while it is not.
func (c *course) green(n int) int64 {
	if c.siding && n <= c.out+int(c.length/pace)+1 {
		return min(c.free[n].speed, c.slowingTo(c.turnout, c.in-n))
	}
	return c.free[n].speed
}

func (c *course) red(n int) int64 {
	// On the main track he begins to slow at the entering signal's yellow.
	const slowing = 5
	limit := min(c.green(n), c.slowingTo(0, c.stop-n), c.slowingTo(c.medium, c.in+slowing-n))
	if c.drift < len(c.free) {
		limit = min(limit, c.slowingTo(c.driftSpeed, c.drift-n))
	}
	return limit
}

// release follows the train from a moment at which it learns that the leaving signal is clear.
func (c *course) release(n int, m moment) outcome {
	zero := c.free[c.in].time
	o := outcome{release: seconds(m.time - zero), out: seconds(m.time - zero)}
	for last := min(len(c.free)-1, c.out+int(recovery/pace)); n < last; {
		m = c.advance(n, m, c.green(n+1))
		if n++; n <= c.out {
			o.out = seconds(m.time - zero)
		} else if m.speed >= c.free[n].speed*99/100 {
			break
		}
	}
	o.loss = seconds(m.time - c.free[n].time)
	return o
}

func (s *schedule) newPassage(at spot) *passage {
	if s.l.handThrown(at) {
		return s.handThrownPassage(at)
	}
	const approach = 16
	c := s.newCourse(at)
	start := max(c.in-approach, 0)
	p, m, zero := &passage{}, s.free[start], s.free[c.in].time
	if s.work[at.place] == nil {
		p.outcomes = []outcome{c.release(start, m)}
		p.outcomes[0].release = 0
	}
	// On the main track he knows no better until he can see the leaving signal.
	first := c.in + 1
	if !c.siding {
		first = max(first, c.stop-int(s.l.t.Practice.Sighting/pace))
	}
	for n := start; n < min(c.stop, len(s.free)-1); {
		m = s.advance(n, m, c.red(n+1))
		now := seconds(m.time - zero)
		if n++; n <= c.in {
			p.enters = now
		}
		if n <= c.clear {
			p.clear = now
		}
		sampled := n >= first && (n-first)%((c.stop-first)/samples+1) == 0 && s.work[at.place] == nil
		if p.stops = now; sampled || n == c.stop {
			p.outcomes = append(p.outcomes, c.release(n, m))
		}
	}
	if len(p.outcomes) == 0 {
		p.outcomes = []outcome{{}}
	}
	p.stalls = s.accelerates(c.stop, 0) <= 0
	return p
}

// after returns the outcome of the leaving signal clearing at a time.
func (p *passage) after(release unit.Seconds) outcome {
	before := p.outcomes[0]
	if release <= before.release {
		return before
	}
	for _, next := range p.outcomes[1:] {
		if release <= next.release {
			share := func(a, b unit.Seconds) unit.Seconds {
				return a + (b-a)*(release-before.release)/(next.release-before.release)
			}
			return outcome{release, share(before.out, next.out), share(before.loss, next.loss)}
		}
		before = next
	}
	return outcome{release, before.out + release - before.release, before.loss + release - before.release}
}
