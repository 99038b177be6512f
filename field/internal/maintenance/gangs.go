package maintenance

import (
	"errors"
	"fmt"
	"slices"

	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
)

// These are estimates.
const (
	// longestOverstay is how far a foreman may run past the time given. That is why the track is held until it is released.
	longestOverstay = 6 * unit.Minute
	// settlingTime is how long track needs its slow order after it has been worked on.
	settlingTime = 3 * unit.Hour
)

// gang is a track gang. Their motor car shunts no circuit, so only the dispatcher protects them.
type gang struct {
	Name  string
	Wants phone.Order
	State gangState
	// Next is when the foreman next has something to say.
	Next unit.Seconds
	// Intruders are the trains that have been inside the foreman's limits.
	Intruders []string
	// SetOff is true while an indicator keeps their motor car off the track.
	SetOff bool
}

type gangState int8

const (
	asking gangState = iota
	working
	// released track is still soft, if the foreman asked for a slow order.
	released
)

// AddGang makes a foreman ring for track and time. Slow, unless it is 0, is the speed that the track is good for
// when the gang is done.
func (f *Forces) AddGang(name string, track territory.StretchID, time unit.Seconds, slow unit.MPH) {
	g := &gang{Name: name, Wants: phone.Order{Kind: phone.Work, Track: track, For: time, Slow: slow}}
	f.Gangs = append(f.Gangs, g)
	foreman{f, g}.work()
}

// foreman is a gang's foreman, on the telephone and at work.
type foreman struct {
	f *Forces
	g *gang
}

func (m foreman) track() *territory.Stretch { return &m.f.t.Stretches[m.g.Wants.Track] }

func (m foreman) Speaker() phone.Message {
	at := (m.track().Ends[unit.West] + m.track().Ends[unit.East]) / 2
	return phone.Message{Party: m.g.Name, Who: "Foreman, " + m.g.Name, Station: m.f.t.Nearest(at), Place: at,
		Track: m.g.Wants.Track, Signal: territory.None, Direction: unit.Neither, Order: m.g.Wants}
}

func (m foreman) Hear(o phone.Order) (string, phone.Order, error) {
	var none phone.Order
	g, now := m.g, m.f.plant.Now
	switch {
	case o.Kind == phone.Ask && g.State == working:
		return "We are at work on " + m.track().Label + ". I will call when we are clear.", none, nil
	case o.Kind == phone.Ask:
		return "We are clear of " + m.track().Label + ".", none, nil
	case o.Kind == phone.Work && g.State != asking:
		return "", none, fmt.Errorf("%s is not asking for track and time", g.Name)
	case o.Kind == phone.Work && o.Track != g.Wants.Track:
		return "", none, fmt.Errorf("%s asked for %s (%s)", g.Name, m.track().Label, m.track().Name)
	case o.Kind == phone.Work:
		return fmt.Sprintf("Foreman %s has track and time on %s, for %s. Is that correct?", g.Name, m.track().Label, phone.Spell(o.For)), o, nil
	case o.Kind != phone.Wait && o.Kind != phone.OK:
		return "", none, errors.New("a foreman can be given track and time, told to wait, or asked")
	case g.State == asking:
		g.Next = now + telephone.RingAgainAfter
		return "All right. I will call again.", none, nil
	}
	return "", none, nil
}

func (m foreman) Act(o phone.Order) string {
	stream := m.f.railroad.Chance(m.g.Name + " foreman")
	m.g.State, m.g.Next = working, m.f.plant.Now+min(o.For, m.g.Wants.For)+chance.Between(&stream, 0, longestOverstay)
	m.f.faults.Apply()
	return "Understood. We are putting the motor car on."
}

func (m foreman) work() {
	f, g := m.f, m.g
	if g.State == working {
		m.lookOut()
		m.heedIndicators()
	}
	if f.plant.Now < g.Next || g.State != working && f.phone.CallOf(g.Name) != "" {
		return
	}
	switch g.State {
	case asking:
		f.phone.Ring(m.Speaker(), phone.Request, "I would like track and time on %s, for %s.", m.track().Label, phone.Spell(g.Wants.For))
	case working:
		slow := ""
		if g.State = released; g.Wants.Slow > 0 {
			g.Next, slow = f.plant.Now+settlingTime, fmt.Sprintf(" It needs a slow order of %d mph.", g.Wants.Slow)
		}
		f.faults.Apply()
		f.phone.Ring(m.Speaker(), phone.Release, "We are clear of %s, and I release it.%s", m.track().Label, slow)
	case released:
		if g.Wants.Slow > 0 {
			f.phone.Report(m.Speaker(), phone.Restored, "%s is good for full speed again.", telephone.Sentence(m.track().Label))
		}
		f.Gangs = slices.DeleteFunc(f.Gangs, func(other *gang) bool { return other == g })
		f.faults.Apply()
	}
}

func (m foreman) lookOut() {
	for _, t := range m.f.fleet.Trains {
		if slices.Contains(m.f.fleet.StretchesUnder(t), m.g.Wants.Track) && !slices.Contains(m.g.Intruders, t.ID) {
			m.g.Intruders = append(m.g.Intruders, t.ID)
			m.f.railroad.InLimits(t, m.g.Name)
		}
	}
}

func (m foreman) endanger(d *failure.Damage) {
	g, circuits := m.g, m.track().Circuits
	if at := circuits[len(circuits)/2]; g.State == working && !g.SetOff {
		d.AddDanger(at, true, failure.Danger{Kind: failure.GangAtWork, Name: g.Name})
	} else if g.State == released && g.Wants.Slow > 0 {
		d.AddDanger(at, false, failure.Danger{Kind: failure.SoftTrack, Name: g.Name, Limit: g.Wants.Slow})
	}
}

// heedIndicators has a gang set its motor car off while an indicator in its limits warns, and put it back afterward.
func (m foreman) heedIndicators() {
	warned := false
	for i := range m.f.t.Works {
		works := &m.f.t.Works[i]
		warned = warned || works.Kind == territory.Indicator && works.Block == m.g.Wants.Track && m.f.plant.Warning(territory.WorksID(i))
	}
	if warned == m.g.SetOff {
		return
	}
	if m.g.SetOff = warned; warned {
		m.f.phone.Report(m.Speaker(), phone.Reply, "The indicator shows a train on %s! We have set the motor car off.", m.track().Label)
	}
	m.f.faults.Apply()
}

// AddDamage puts each gang that is at work on its track, and leaves soft track behind each that has finished.
func (f *Forces) AddDamage(d *failure.Damage) {
	for _, g := range f.Gangs {
		foreman{f, g}.endanger(d)
	}
}

// GangAtWork reports whether a foreman holds a track.
func (f *Forces) GangAtWork(track territory.StretchID) bool {
	return slices.ContainsFunc(f.Gangs, func(g *gang) bool { return g.State == working && g.Wants.Track == track })
}
