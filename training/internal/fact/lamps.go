package fact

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

// LampNames are what a fact calls the lamps of a column, written as a choice in a form.
const LampNames = "normal|reverse|transit|os|code|time|stop|east|west|enter|leave|leave-siding|block|traffic-east|traffic-west|power"

func (c *Checker) lampFact(args language.Args) (Check, error) {
	cp := &c.t.ControlPoints[args[0].ControlPoint()]
	key := LampKey(c.t, cp, args[1].Text)
	if key == "" {
		return nil, fmt.Errorf("%s has no %s lamp", cp.Name, args[1].Text)
	}
	return is(args[2].Text, "that lamp was", func() string { return cmp.Or(c.panel.Face()[key], "dark") }), nil
}

func (c *Checker) darkFact(language.Args) (Check, error) {
	return func() (bool, string) {
		face := c.panel.Face()
		lit := slices.DeleteFunc(slices.Sorted(maps.Keys(face)), func(key string) bool {
			return face[key] != panel.Lit && face[key] != panel.Flashing
		})
		return len(lit) == 0, either(len(lit) == 0, "no lamp was lit", "these were lit: "+strings.Join(lit, ", "))
	}, nil
}

// LampKey returns the panel's key for one of [LampNames], or nothing if the control point has no such lamp.
func LampKey(t *territory.Territory, cp *territory.ControlPoint, name string) string {
	switch name {
	case "normal", "reverse", "transit":
		return either(cp.SwitchLever != 0, panel.Key(cp.Name, panel.Part(name)), "")
	case "time", "stop", "east", "west":
		return either(cp.SignalLever != 0, panel.Key(cp.Name, panel.Part(name)), "")
	case "power":
		return either(t.Practice.PowerOffLamp, panel.Key(cp.Name, panel.LampPower), "")
	case "code":
		return panel.Key(cp.Name, panel.LampCode)
	case "os":
		return panel.Key(t.Sections[t.Circuits[cp.OS].Section].Name, panel.LampTrack)
	case "enter", "leave", "leave-siding":
		if id, err := t.FindSignal(cp.Name + "." + name); err == nil {
			return panel.Key(t.Signals[id].Name, panel.LampClear)
		}
		return ""
	}
	block, err := t.FindTrack(cp.Name + ".block")
	switch {
	case err != nil:
		return ""
	case name == "block":
		return panel.Key(t.Sections[t.Circuits[block.Circuits[0]].Section].Name, panel.LampTrack)
	}
	return panel.Key(t.Stretches[block.Stretch].Name, panel.Part(name))
}

// PartShown returns the part of the face that a fact is about, if it is about a column's lamp or lever.
func (c *Checker) PartShown(fact string) (key, state string) {
	forms := []language.Form{language.NewForm(lampForm), language.NewForm(leverForm)}
	i, args, err := c.office.Match(forms, fact)
	if err != nil || i < 0 || args.Resolve(c.t) != nil {
		return "", ""
	}
	cp, part, state := &c.t.ControlPoints[args[0].ControlPoint()], args[1].Text, args[2].Text
	if forms[i].Verb() == "lever" {
		return panel.Key(cp.Name, panel.Part(part)), either(state == "N", "", state)
	}
	return LampKey(c.t, cp, part), either(state == "dark", panel.Dark, state)
}
