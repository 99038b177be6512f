package compiler

import (
	"cmp"
	"fmt"
	"slices"
)

// track is what the compiler knows of a stretch.
type track struct {
	stretchPlan

	lane   *lane
	plants [2]*plant
}

// cutStretches divides each lane at its plants.
func (c *compiler) cutStretches() {
	for _, l := range c.lanes {
		west, from := l.joins[westward], l.ends[westward]
		for _, p := range l.plants {
			c.addTrack(l, [2]*plant{west, p}, from, p.ends[westward])
			west, from = p, p.ends[eastward]
		}
		c.addTrack(l, [2]*plant{west, l.joins[eastward]}, from, l.ends[eastward])
	}
	slices.SortStableFunc(c.tracks, func(a, b *track) int { return cmp.Compare(a.Ends[westward], b.Ends[westward]) })
	c.numberParts()
	for i, t := range c.tracks {
		id := stretchID(i)
		c.Stretches = append(c.Stretches, t.stretchPlan)
		if t.Kind != blockStretch {
			c.Stations[t.Station].Stretches = append(c.Stations[t.Station].Stretches, id)
			continue
		}
		for _, end := range directions() {
			c.ControlPoints[t.ControlPoints[end]].Block = id
		}
	}
}

func (c *compiler) addTrack(l *lane, plants [2]*plant, west, east feet) {
	t := &track{lane: l, plants: plants, stretchPlan: stretchPlan{
		Branch: l.branch, Ends: [2]feet{west, east}, Lane: l.row,
		Exits: [2]signalID{none, none}, ControlPoints: [2]controlPointID{none, none}, OS: [2]circuitID{none, none},
	}}
	var stations []stationID
	for end, p := range plants {
		if p != nil {
			t.ControlPoints[end] = p.lever
			stations = append(stations, c.ControlPoints[p.lever].Station)
		}
	}
	t.Station = stations[0]
	name := c.Stations[t.Station].Name
	is := part{kind: l.kind, name: l.name, label: l.label, barred: l.barred}
	if i := slices.IndexFunc(l.parts, func(p part) bool { return west < p.at && p.at < east }); i >= 0 {
		is = l.parts[i]
	}
	t.Name, t.Label = hyphenated(name)+"."+is.name, fmt.Sprintf("the %s at %s", is.label, name)
	t.Kind, t.Barred = is.kind, is.barred
	if len(stations) == 1 {
		t.Kind = leadStretch
	} else if stations[0] != stations[1] {
		t.Kind, t.Station = blockStretch, none
		t.Name = c.ControlPoints[t.ControlPoints[westward]].Name + ".block"
		t.Label = fmt.Sprintf("the block between %s and %s", name, c.Stations[stations[1]].Name)
	}
	if t.Kind == mainStretch && c.Stations[t.Station].FreightYard {
		t.OutsideCTC = c.stations[t.Station].Get("yard").Get("outside-ctc").Bool(false)
	}
	c.tracks = append(c.tracks, t)
}

// numberParts tells apart the stretches of a track that switches divide: "Clear-Creek.main.1" is the westmost.
func (c *compiler) numberParts() {
	parts, counted := map[string]int{}, map[string]int{}
	for _, t := range c.tracks {
		parts[t.Name]++
	}
	for _, t := range c.tracks {
		if parts[t.Name] < 2 {
			continue
		}
		counted[t.Name]++
		divider := "inner switches"
		if c.stations[t.Station].Get("crossovers").Given() {
			divider = "crossovers"
		}
		switch n := counted[t.Name]; n {
		case 1:
			t.Label += " west of the " + divider
		case parts[t.Name]:
			t.Label += " east of the " + divider
		default:
			t.Label += " between the " + divider
		}
		t.Name = fmt.Sprintf("%s.%d", t.Name, counted[t.Name])
	}
}
