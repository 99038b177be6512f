package field

import (
	"errors"
	"fmt"
	"slices"
	"strings"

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

// AddForeigner brings a foreign train up to a crossing or an interlocking, or a boat up to a drawbridge. A way of
// Neither is left to chance, and a time of 0 is the usual one.
func (f *Field) AddForeigner(id territory.WorksID, way unit.Direction, takes unit.Seconds) error {
	works := &f.t.Works[id]
	if f.foreignerAt(id) != nil {
		return fmt.Errorf("something is at %s already; wait until it has crossed", works.Label)
	}
	if stream := chance.New(f.state.Seed, fmt.Sprint(works.Name, f.plant.Now)); way == unit.Neither {
		way = unit.Direction(chance.Between(&stream, 0, 1))
	}
	if takes == 0 && works.Kind == territory.Drawbridge {
		takes = drawTime
	} else if takes == 0 {
		takes = crossingTime
	}
	added := &foreigner{Works: id, Way: way, Stage: waiting, Takes: takes}
	if works.Kind == territory.Crossing {
		added.Stage, added.Until = coming, f.plant.Now+approachTime
		f.plant.Approach(id, way)
	}
	f.state.Works.Foreigners, f.state.Witness.stirred = append(f.state.Works.Foreigners, added), true
	f.settle()
	return nil
}

func (f *Field) foreignerAt(id territory.WorksID) *foreigner {
	for _, each := range f.state.Works.Foreigners {
		if each.Works == id {
			return each
		}
	}
	return nil
}

func (f *Field) moveForeigner(x *foreigner) {
	works, now := &f.t.Works[x.Works], f.plant.Now
	switch {
	case x.Stage == crossing:
		if now >= x.Until && (works.Kind == territory.Crossing || !f.plant.Works[x.Works].Failed) {
			f.state.Works.Foreigners = slices.DeleteFunc(f.state.Works.Foreigners, func(other *foreigner) bool { return other == x })
			f.plant.Bar(x.Works, false)
			f.faults.Apply()
		}
	case x.Stage == coming && now < x.Until:
	case works.Kind.Shared() && f.plant.Take(x.Works), works.Kind == territory.Crossing && f.plant.HomeClear(x.Works, x.Way):
		if x.Stage, x.Until = crossing, now+x.Takes; works.Kind == territory.Crossing {
			f.plant.Cross(x.Works)
			f.phone.Withdraw(works.Name)
		}
		f.faults.Apply()
	case x.Stage == coming:
		x.Stage, x.Until = waiting, now+telephone.Patience
	case works.Kind == territory.Crossing && now >= x.Until && f.phone.CallOf(works.Name) == "":
		c := foreignCrew{f, x}
		f.phone.Ring(c.Speaker(), phone.Foreign, "%s Can you let us across?", c.whereabouts())
	}
}

// foreignCrew is the crew of a foreign train, on the telephone at a crossing.
type foreignCrew struct {
	f *Field
	x *foreigner
}

func (f *Field) foreignParty(name string) telephone.Party {
	for _, x := range f.state.Works.Foreigners {
		if works := &f.t.Works[x.Works]; works.Kind == territory.Crossing && strings.EqualFold(works.Name, name) {
			return foreignCrew{f, x}
		}
	}
	return nil
}

func (c foreignCrew) Speaker() phone.Message {
	works := &c.f.t.Works[c.x.Works]
	return phone.Message{Party: works.Name, Who: "Conductor, " + works.Name, Station: c.f.t.ControlPoints[works.ControlPoint].Station,
		Place: works.At, Track: territory.None, Signal: territory.None, Direction: unit.Neither}
}

func (c foreignCrew) whereabouts() string {
	works := &c.f.t.Works[c.x.Works]
	signal := fmt.Sprint("signal ", c.f.t.ControlPoints[works.ControlPoint].SignalLever, c.f.t.Practice.Hand(c.x.Way))
	where := [...]string{coming: "coming up to", waiting: "stopped at", crossing: "past"}[c.x.Stage]
	return fmt.Sprintf("We are %s %s at %s, going %s.", where, signal, works.Label, territory.Compass(c.x.Way))
}

func (c foreignCrew) Hear(o phone.Order) (string, phone.Order, error) {
	switch o.Kind {
	case phone.Ask:
		return c.whereabouts(), phone.Order{}, nil
	case phone.OK, phone.Wait, phone.Go:
		if c.x.Stage == waiting {
			c.x.Until = c.f.plant.Now + telephone.RingAgainAfter
		}
		return "We will go when we get the signal.", phone.Order{}, nil
	default:
		return "", phone.Order{}, errors.New("another railroad's crew crosses only on its signal; it can be asked, or told to wait")
	}
}

func (foreignCrew) Act(phone.Order) string { return "" }
