package foreign

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
)

// These are estimates: how long a foreign train is on its approach circuit and on our track, and a draw is open.
const (
	approachTime = 2 * unit.Minute
	crossingTime = 3 * unit.Minute
	drawTime     = 10 * unit.Minute
)

// foreigner is another railroad's train, or a boat, that wants to cross our track.
type foreigner struct {
	Works territory.WorksID
	Way   unit.Direction
	Stage foreignStage
	// Until is when it will reach its signal, next ring, or be across. Takes is how long it needs to cross.
	Until, Takes unit.Seconds
}

type foreignStage int8

const (
	coming foreignStage = iota
	waiting
	crossing
)

// Railroad is what the foreigners need from the rest of the field.
type Railroad interface {
	// Chance returns the stream of chance for one purpose.
	Chance(purpose string) chance.Stream
	// Crossed tells that a foreigner has come on to our track or left it, so that AddDamage has something new to say.
	Crossed()
}

// State is everything that Movements remembers between steps.
type State struct{ Foreigners []*foreigner }

// Movements is every foreign train and boat that is at our track.
type Movements struct {
	State

	t        *territory.Territory
	plant    *interlocking.Plant
	phone    *telephone.Line
	railroad Railroad
}

// New returns a railroad that nothing wants to cross.
func New(t *territory.Territory, plant *interlocking.Plant, telephones *telephone.Line, railroad Railroad) *Movements {
	return &Movements{t: t, plant: plant, phone: telephones, railroad: railroad}
}

// Add brings a foreign train up to a crossing or an interlocking, or a boat up to a drawbridge. A way of
// Neither is left to chance, and a time of 0 is the usual one.
func (m *Movements) Add(id territory.WorksID, way unit.Direction, takes unit.Seconds) error {
	works := &m.t.Works[id]
	if m.ForeignerAt(id) {
		return fmt.Errorf("something is at %s already; wait until it has crossed", works.Label)
	}
	if stream := m.railroad.Chance(fmt.Sprint(works.Name, m.plant.Now)); way == unit.Neither {
		way = unit.Direction(chance.Between(&stream, 0, 1))
	}
	if takes == 0 && works.Kind == territory.Drawbridge {
		takes = drawTime
	} else if takes == 0 {
		takes = crossingTime
	}
	added := &foreigner{Works: id, Way: way, Stage: waiting, Takes: takes}
	if works.Kind == territory.Crossing {
		added.Stage, added.Until = coming, m.plant.Now+approachTime
		m.plant.Approach(id, way)
	}
	m.Foreigners = append(m.Foreigners, added)
	return nil
}

// ForeignerAt reports whether a foreigner is coming up to some works, waiting there or crossing.
func (m *Movements) ForeignerAt(id territory.WorksID) bool {
	return slices.ContainsFunc(m.Foreigners, func(x *foreigner) bool { return x.Works == id })
}

// ForeignerBars reports whether a route cannot clear because of a foreigner.
func (m *Movements) ForeignerBars(route *territory.Route) bool {
	return slices.ContainsFunc(m.Foreigners, func(x *foreigner) bool {
		works := &m.t.Works[x.Works]
		return m.plant.Against(x.Works) != "" && (works.Block == route.To || slices.Contains(route.OS, works.Circuit))
	})
}

// AddDamage puts the foreigners that are on our track in the way of our trains.
func (m *Movements) AddDamage(d *failure.Damage) {
	for _, x := range m.Foreigners {
		if x.Stage == crossing {
			d.Obstruct(x.Works)
		}
	}
}

// Step moves each foreigner on. It is called every train.LookInterval.
func (m *Movements) Step() {
	for _, x := range slices.Backward(m.Foreigners) { // One that has crossed takes itself off the list.
		m.move(x)
	}
}

func (m *Movements) move(x *foreigner) {
	works, now := &m.t.Works[x.Works], m.plant.Now
	switch {
	case x.Stage == crossing:
		if now >= x.Until && (works.Kind == territory.Crossing || !m.plant.Works[x.Works].Failed) {
			m.Foreigners = slices.DeleteFunc(m.Foreigners, func(other *foreigner) bool { return other == x })
			m.plant.Bar(x.Works, false)
			m.railroad.Crossed()
		}
	case x.Stage == coming && now < x.Until:
	case works.Kind.Shared() && m.plant.Take(x.Works), works.Kind == territory.Crossing && m.plant.HomeClear(x.Works, x.Way):
		if x.Stage, x.Until = crossing, now+x.Takes; works.Kind == territory.Crossing {
			m.plant.Cross(x.Works)
			m.phone.Withdraw(works.Name)
		}
		m.railroad.Crossed()
	case x.Stage == coming:
		x.Stage, x.Until = waiting, now+telephone.Patience
	case works.Kind == territory.Crossing && now >= x.Until && m.phone.CallOf(works.Name) == "":
		c := foreignCrew{m, x}
		m.phone.Ring(c.Speaker(), phone.Foreign, "%s Can you let us across?", c.whereabouts())
	}
}

// foreignCrew is the crew of a foreign train, on the telephone at a crossing.
type foreignCrew struct {
	m *Movements
	x *foreigner
}

// Party returns the crew of the foreign train at the crossing of that name, or nil.
func (m *Movements) Party(name string) telephone.Party {
	for _, x := range m.Foreigners {
		if works := &m.t.Works[x.Works]; works.Kind == territory.Crossing && strings.EqualFold(works.Name, name) {
			return foreignCrew{m, x}
		}
	}
	return nil
}

func (c foreignCrew) Speaker() phone.Message {
	works := &c.m.t.Works[c.x.Works]
	return phone.Message{Party: works.Name, Who: "Conductor, " + works.Name, Station: c.m.t.ControlPoints[works.ControlPoint].Station,
		Place: works.At, Track: territory.None, Signal: territory.None, Direction: unit.Neither}
}

func (c foreignCrew) whereabouts() string {
	works := &c.m.t.Works[c.x.Works]
	signal := fmt.Sprint("signal ", c.m.t.ControlPoints[works.ControlPoint].SignalLever, c.m.t.Practice.Hand(c.x.Way))
	where := [...]string{coming: "coming up to", waiting: "stopped at", crossing: "past"}[c.x.Stage]
	return fmt.Sprintf("We are %s %s at %s, going %s.", where, signal, works.Label, territory.Compass(c.x.Way))
}

func (c foreignCrew) Hear(o phone.Order) (string, phone.Order, error) {
	switch o.Kind {
	case phone.Ask:
		return c.whereabouts(), phone.Order{}, nil
	case phone.OK, phone.Wait, phone.Go:
		if c.x.Stage == waiting {
			c.x.Until = c.m.plant.Now + telephone.RingAgainAfter
		}
		return "We will go when we get the signal.", phone.Order{}, nil
	default:
		return "", phone.Order{}, errors.New("another railroad's crew crosses only on its signal; it can be asked, or told to wait")
	}
}

func (foreignCrew) Act(phone.Order) string { return "" }
