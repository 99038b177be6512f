package training

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
)

const lampNames = "normal|reverse|transit|os|code|time|stop|east|west|enter|leave|leave-siding|block|traffic-east|traffic-west|power"

func (b *Bystander) lampFact(args language.Args) (look, error) {
	cp := &b.t.ControlPoints[args[0].ControlPoint()]
	key := b.lampKey(cp, args[1].Text)
	if key == "" {
		return nil, fmt.Errorf("%s has no %s lamp", cp.Name, args[1].Text)
	}
	return is(args[2].Text, "that lamp was", func() string { return cmp.Or(b.shift.Face()[key], "dark") }), nil
}

// lampKey returns nothing if the control point has no such lamp.
func (b *Bystander) lampKey(cp *territory.ControlPoint, name string) string {
	switch name {
	case "normal", "reverse", "transit":
		return either(cp.SwitchLever != 0, panel.Key(cp.Name, panel.Part(name)), "")
	case "time", "stop", "east", "west":
		return either(cp.SignalLever != 0, panel.Key(cp.Name, panel.Part(name)), "")
	case "power":
		return either(b.t.Practice.PowerOffLamp, panel.Key(cp.Name, panel.LampPower), "")
	case "code":
		return panel.Key(cp.Name, panel.LampCode)
	case "os":
		return panel.Key(b.t.Sections[b.t.Circuits[cp.OS].Section].Name, panel.LampTrack)
	case "enter", "leave", "leave-siding":
		if id, err := b.t.FindSignal(cp.Name + "." + name); err == nil {
			return panel.Key(b.t.Signals[id].Name, panel.LampClear)
		}
		return ""
	}
	block, err := b.t.FindTrack(cp.Name + ".block")
	switch {
	case err != nil:
		return ""
	case name == "block":
		return panel.Key(b.t.Sections[b.t.Circuits[block.Circuits[0]].Section].Name, panel.LampTrack)
	}
	return panel.Key(b.t.Stretches[block.Stretch].Name, panel.Part(name))
}

func (b *Bystander) darkFact(language.Args) (look, error) {
	return func() (bool, string) {
		face := b.shift.Face()
		lit := slices.DeleteFunc(slices.Sorted(maps.Keys(face)), func(key string) bool {
			return face[key] != panel.Lit && face[key] != panel.Flashing
		})
		return len(lit) == 0, either(len(lit) == 0, "no lamp was lit", "these were lit: "+strings.Join(lit, ", "))
	}, nil
}
