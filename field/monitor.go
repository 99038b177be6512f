package field

import (
	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/monitor"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Monitor starts the safety monitor, whose findings are in View.Violations.
func (f *Field) Monitor() {
	f.monitor = monitor.New(f.t, ground{f.plant, f.fleet})
	f.monitor.Excuse, f.monitor.Misled, f.monitor.Across, f.monitor.HandSwitch = f.excuses.Excuse, f.excuses.Misled, f.across, f.handSwitch
}

// ground is the physical railroad, as the monitor sees it.
type ground struct {
	*interlocking.Plant
	*train.Fleet
}

func (g ground) Heading(id territory.CircuitID, d unit.Direction) bool {
	return g.TrainsOn(id) > 0 && g.AnyHeading(id, d)
}

// across tells the safety monitor what lies across a circuit, or has leave to, as it looks on the ground.
func (f *Field) across(circuit territory.CircuitID) string {
	for _, what := range f.faults.Dangers {
		if what.Kind == failure.AtWorks && what.Circuit == circuit && failure.Obstruction(&f.t.Works[what.Works]) != "" {
			return failure.Obstruction(&f.t.Works[what.Works])
		}
	}
	for _, id := range f.t.Circuits[circuit].Works {
		if derails := f.plant.Works[id].Crossing.Derails; derails.Open || derails.Lies == territory.Reverse {
			return f.t.Works[id].Label + ", whose derails are off"
		}
	}
	return ""
}

// handSwitch is a spur as the safety monitor sees it.
func (f *Field) handSwitch(id territory.SpurID) monitor.HandSwitch {
	s, dwarf := &f.plant.Spurs[id], f.plant.Dwarf(id)
	return monitor.HandSwitch{Free: s.Released, Inviting: dwarf != "" && dwarf != "red", Toward: s.Toward}
}
