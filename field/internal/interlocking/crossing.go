package interlocking

import (
	"fmt"
	"strconv"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/locking"
)

// Crossing is the other railroad's side of a crossing at grade. Our side is the OS that it lies in.
type Crossing struct {
	// Derails are on, and will ditch a foreign train, when they lie normal.
	Derails Switch
	// Called and Cleared are as for a Route. They are of the home signal for Way.
	Called, Cleared bool
	Way             unit.Direction
	TimeUntil       unit.Seconds
	// Approach is true, by its way, while a foreign train is on an approach circuit.
	Approach [2]bool
}

// HomeClear reports whether a crossing's home signal shows proceed to a foreign train.
func (p *Plant) HomeClear(id territory.WorksID, way unit.Direction) bool {
	works, x := &p.t.Works[id], &p.Works[id].Crossing
	return x.Called && x.Way == way && x.Derails.proved(territory.Reverse) && !p.Circuits[works.Circuit].Occupied
}

// Approach tells a crossing that a foreign train is coming.
func (p *Plant) Approach(id territory.WorksID, way unit.Direction) {
	p.Works[id].Crossing.Approach[way] = true
	p.crossingChanged(id)
}

// Cross tells a crossing that a foreign train has passed its home signal. Bar tells it when the train has gone.
func (p *Plant) Cross(id territory.WorksID) {
	x := &p.Works[id].Crossing
	x.Called, x.Cleared, x.Approach = false, false, [2]bool{}
	p.Bar(id, true)
}

func (p *Plant) crossingChanged(id territory.WorksID) {
	x := &p.Works[id].Crossing
	if p.HomeClear(id, x.Way) {
		x.Cleared, x.TimeUntil = true, 0
	}
	p.worksChanged(id)
}

// crossingsFeel lets a crossing answer a change in our track circuit over it.
func (p *Plant) crossingsFeel(circuit territory.CircuitID) {
	for _, id := range p.t.Circuits[circuit].Works {
		if p.Works[id].Crossing.Called {
			p.crossingChanged(id)
		}
	}
}

// foreignLock says how the other railroad holds a crossing: from its signal's call until its train has passed, or
// time has run.
func (p *Plant) foreignLock(id territory.WorksID) string {
	switch works, x := &p.t.Works[id], &p.Works[id].Crossing; {
	case works.Kind != territory.Crossing:
	case p.Works[id].Barred:
		return "a train is on " + works.Label
	case x.Called:
		return fmt.Sprintf("%s is lined for a %sward train", works.Label, territory.Compass(x.Way))
	case x.TimeUntil != 0:
		return fmt.Sprintf("time is running at %s for %s more", works.Label, x.TimeUntil-p.Now)
	}
	return ""
}

// crossingLock says why one of our routes may not be called over a crossing.
func (p *Plant) crossingLock(route *territory.Route) string {
	for _, os := range route.OS {
		for _, id := range p.t.Circuits[os].Works {
			if reason := p.foreignLock(id); reason != "" {
				return reason
			}
		}
	}
	return ""
}

// ownLock says how our railroad holds a crossing.
func (p *Plant) ownLock(id territory.WorksID) string {
	os := p.t.Works[id].Circuit
	if p.Waived == DerailLocking {
		return ""
	}
	if p.Circuits[os].Occupied {
		return "our track over the crossing is occupied"
	}
	return p.routeLock(p.t.Circuits[os].Routes)
}

// controlCrossing obeys a crossing's column, and says what was lost. The derails can always be put on once the other
// railroad is done, whatever our own routes are waiting for.
func (p *Plant) controlCrossing(c code.Control) (lost string) {
	id := p.t.CrossingAt(c.ControlPoint)
	x, cp := &p.Works[id].Crossing, &p.t.ControlPoints[c.ControlPoint]
	defer p.crossingChanged(id)
	if x.Called && (x.Way != c.Signal || c.Switch == territory.Normal && !x.Cleared) {
		if x.Cleared && p.Waived != CrossingTimeLocking {
			x.TimeUntil = p.after(p.t.Practice.TimeLockLeast, crossingTimer, int32(id))
		}
		x.Called, x.Cleared = false, false
	}
	if !x.Derails.answers(c.Switch) {
		reason := ""
		if x.Derails.Called != c.Switch {
			reason = p.foreignLock(id)
		}
		if reason == "" && c.Switch == territory.Reverse {
			reason = p.ownLock(id)
		}
		if reason != "" {
			return fmt.Sprintf("derails %d are locked: %s", cp.SwitchLever, reason)
		}
		if x.Derails.Called = c.Switch; !p.Works[id].Failed && (x.Derails.Open || x.Derails.Lies != c.Switch) {
			x.Derails.Open, x.Derails.ArriveAt = true, p.after(p.t.Practice.SwitchTime, crossingTimer, int32(id))
		}
	}
	if c.Signal == unit.Neither || x.Called {
		return ""
	}
	reason := p.ownLock(id)
	if x.Derails.Called == territory.Normal {
		reason = "the derails are on"
	} else if reason == "" && (x.Way != c.Signal || p.Works[id].Barred) {
		reason = p.foreignLock(id)
	}
	if reason != "" {
		return locking.Lost{Signal: strconv.Itoa(cp.SignalLever) + p.t.Practice.Hand(c.Signal), Reason: reason}.Value()
	}
	x.Called, x.Way = true, c.Signal
	return ""
}

func (p *Plant) timeCrossing(id territory.WorksID) {
	x := &p.Works[id].Crossing
	if x.Derails.ArriveAt == p.Now {
		x.Derails = Switch{Called: x.Derails.Called, Lies: x.Derails.Called}
	}
	if x.TimeUntil == p.Now {
		x.TimeUntil = 0
	}
	p.crossingChanged(id)
}

// explainCrossing is Explain for a crossing's column.
func (p *Plant) explainCrossing(levers code.Control) string {
	id := p.t.CrossingAt(levers.ControlPoint)
	x := &p.Works[id].Crossing
	derails := "the derails are " + [...]string{"on", "off, which holds our signals at Stop"}[x.Derails.Lies]
	if x.Derails.Open {
		derails = "the derails are moving"
	} else if x.Derails.Lies != x.Derails.Called {
		derails += ", because their motor did not run"
	}
	advice, called := "", unit.Neither
	if x.Called {
		called = x.Way
	}
	if lost := p.Clone().controlCrossing(levers); lost != "" {
		advice = "a control sent now would be lost (" + lost + ")"
	} else if called != levers.Signal || !x.Derails.answers(levers.Switch) {
		advice = "the levers do nothing until you press the code button"
	}
	return sentences(derails, p.foreignLock(id), advice)
}
