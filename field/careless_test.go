package field_test

import (
	"slices"
	"strconv"

	"pgregory.net/rapid"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// district is a few neighboring stations, on which a test crowds all its moves.
type district struct {
	stations []territory.StationID
	columns  []territory.ControlPointID
	routes   []territory.RouteID
	// targets lists what can fail there, but for trains and the panel's lamps.
	targets map[field.TargetKind][]int32
}

func drawDistrict(t *rapid.T) district {
	// Rapid favors small numbers, so they are scattered over the line.
	middle := territory.StationID(1 + rapid.IntRange(0, 9999).Draw(t, "station")*7919%(len(line.Stations)-2))
	d := district{stations: []territory.StationID{middle - 1, middle, middle + 1}, targets: map[field.TargetKind][]int32{}}
	west, east := line.Stations[middle-1].At-unit.Mile, line.Stations[middle+1].At+unit.Mile
	add := func(kind field.TargetKind, i int, at unit.Feet) {
		if west <= at && at <= east {
			d.targets[kind] = append(d.targets[kind], int32(i))
		}
	}
	for i, cp := range line.ControlPoints {
		if slices.Contains(d.stations, cp.Station) {
			d.columns, d.routes = append(d.columns, territory.ControlPointID(i)), append(d.routes, cp.Routes...)
		}
		if add(field.OnControlPoint, i, cp.At); cp.Switch != territory.None {
			add(field.OnSwitch, i, cp.At)
		}
	}
	for i := range line.Circuits {
		add(field.OnTrack, i, line.Circuits[i].Ends[unit.West])
	}
	for i := range line.Signals {
		add(field.OnSignal, i, line.Signals[i].At)
	}
	for i := range line.Spurs {
		add(field.OnSpur, i, line.Spurs[i].At)
	}
	for i := range line.Works {
		add(field.OnWorks, i, line.Works[i].At)
	}
	return d
}

// move is something that a careless dispatcher or instructor does.
type move func(*railroad)

func pick[T any](list []T, n int) T { return list[n%len(list)] }

func (d district) drawMove(t *rapid.T, i int) move {
	way, id := unit.Direction(rapid.IntRange(0, 1).Draw(t, "direction")), strconv.Itoa(i)
	consist := rapid.SampledFrom([]field.Consist{
		freight(id, 40, 1500), freight(id, 100, 3000), {ID: id, Class: unit.Passenger, Cars: 10, Tons: 750}, {ID: id, Class: unit.Light},
	}).Draw(t, "consist")
	n := rapid.IntRange(0, 9999).Draw(t, "which")
	switch rapid.SampledFrom([]string{"lead", "wait", "route", "lead", "wait", "offer", "code", "place", "aside"}).Draw(t, "move") {
	case "offer":
		return func(r *railroad) { r.Offer(consist, pick(d.stations, n), way) }
	case "place":
		at := field.Placement{Before: line.Routes[pick(d.routes, n)].Signal,
			Short: unit.Feet(rapid.IntRange(0, 20).Draw(t, "short") * 450), Speed: unit.MPH(n % 70)}
		return func(r *railroad) { _ = r.Place(consist, at) } // It may refuse, but must not make the line unsafe.
	case "code":
		c := code.Control{ControlPoint: pick(d.columns, n), Switch: territory.Position(way),
			Signal: unit.Direction(rapid.IntRange(0, 2).Draw(t, "signal"))}
		for _, word := range line.ControlPoints[c.ControlPoint].Toggles {
			if rapid.Bool().Draw(t, word) {
				c.Toggles |= code.Toggle(word)
			}
		}
		return func(r *railroad) { r.Send(c) }
	case "route":
		return func(r *railroad) { r.lineRoute(&line.Routes[pick(d.routes, n)]) }
	case "lead":
		return func(r *railroad) { r.leadTrains(n) }
	case "aside":
		return func(r *railroad) { d.workAside(r, id, way, n) }
	}
	return func(r *railroad) { r.run(unit.Seconds(1 + n%400)) }
}

// leadTrains lines some route from the next controlled signal ahead of each train.
func (r *railroad) leadTrains(choice int) {
	for _, t := range r.View().Trains() {
		if signal := exitAhead(t); signal != territory.None {
			r.lineRoute(&line.Routes[pick(line.Signals[signal].Routes, choice)])
		}
	}
	r.run(45)
}

func exitAhead(t field.Train) territory.SignalID {
	if on := line.Circuits[line.Segments[t.Segments[len(t.Segments)-1]].Circuit].Stretch; on != territory.None {
		return line.Stretches[on].Exits[t.Direction]
	}
	return territory.None
}

// workAside brings foreign trains and boats, and sends engines into spurs and out of them. Any of it may be refused.
func (d district) workAside(r *railroad, id string, way unit.Direction, n int) {
	for _, works := range d.targets[field.OnWorks] {
		_ = r.AddForeigner(territory.WorksID(works), way, 0)
	}
	if len(d.targets[field.OnSpur]) == 0 {
		return
	}
	spur := territory.SpurID(pick(d.targets[field.OnSpur], n))
	for _, t := range r.View().Trains() {
		_ = r.GiveSpurWork(t.ID, spur, unit.Minute)
	}
	if !r.setOut {
		r.SetOut(field.Consist{ID: id, Class: unit.Light}, spur, way, 0)
		r.setOut = true
	}
	r.run(5)
	r.Send(code.Control{ControlPoint: line.Spurs[spur].Column, Signal: unit.Neither, Toggles: code.Lock})
	for _, call := range r.Calls() {
		_ = r.Tell(call.Party, phone.Order{Kind: phone.Go})
	}
}

// drawFailure makes something fail, for a while or for good.
func (d district) drawFailure(t *rapid.T, kinds []field.Failure) move {
	n := rapid.IntRange(0, 9999).Draw(t, "failure") * 7919
	kind, lasts := pick(kinds, n), rapid.SampledFrom([]unit.Seconds{20, 0, 3, 200, 900}).Draw(t, "lasts")
	targets := slices.DeleteFunc(slices.Clone(d.targets[kind.Target]), func(of int32) bool {
		return kind.Target == field.OnWorks && !kind.Fits(line.Works[of].Kind) ||
			kind.Target == field.OnSwitch && kind.Suits(line, territory.ControlPointID(of)) != nil
	})
	return func(r *railroad) {
		on := field.Target{}
		switch trains := r.View().Trains(); {
		case kind.Target == field.OnTrain && len(trains) > 0:
			on.Name = pick(trains, n/len(kinds)).ID
		case len(targets) > 0:
			on.Of = pick(targets, n/len(kinds))
		case kind.Target != field.OnNothing:
			return
		}
		must(0, r.Fail(kind, on, lasts))
	}
}

// drawAuthority talks some train by its next signal, with no thought for what lies beyond.
func drawAuthority(t *rapid.T) move {
	n := rapid.IntRange(0, 99).Draw(t, "authorized")
	return func(r *railroad) {
		if trains := r.View().Trains(); len(trains) > 0 {
			train := pick(trains, n)
			if signal := exitAhead(train); signal != territory.None && r.Tell(train.ID, phone.Order{Kind: phone.Pass, Signal: signal, Second: territory.None}) == nil {
				_ = r.Tell(train.ID, phone.Order{Kind: phone.Correct}) // The telephone may be dead.
			}
		}
	}
}
