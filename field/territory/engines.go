package territory

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
)

// FindEngine returns the index of the railroad's engine with that id, however it is typed.
func (p *Practice) FindEngine(id string) (int, error) {
	ids := make([]string, len(p.Engines))
	for i := range p.Engines {
		ids[i] = p.Engines[i].ID
	}
	if i, _ := typed.Find(id, ids); i >= 0 {
		return i, nil
	}
	return 0, fmt.Errorf("the %s has no engine %q; use one of %s", p.Name, id, strings.Join(ids, ", "))
}

// EngineFor returns the index of the engine that a class of train gets here, unless its scenario names another.
func (t *Territory) EngineFor(class unit.Class) int {
	if engine, assigned := t.assigned[class]; assigned {
		return engine
	}
	return max(0, slices.IndexFunc(t.Practice.Engines, func(e Engine) bool { return slices.Contains(e.Hauls, class) }))
}

// Holds returns how many cars fit on a length of track, behind the usual freight engine.
func (t *Territory) Holds(track unit.Feet) int {
	return int((track - t.Practice.Engines[t.EngineFor(unit.Freight)].Length) / t.Practice.CarLength)
}

func (c *compiler) readEngines() {
	classes := []string{string(unit.Freight), string(unit.Passenger), string(unit.Local), string(unit.Light)}
	engines := c.root.Get("engines").Keys(classes...)
	c.assigned = map[unit.Class]int{}
	for _, class := range classes {
		v := engines.Get(class)
		if !v.Given() {
			continue
		}
		engine, err := c.Practice.FindEngine(v.Text(""))
		if err != nil {
			v.Fail("%v", err)
		}
		c.assigned[unit.Class(class)] = engine
	}
}
