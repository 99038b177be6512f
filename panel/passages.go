package panel

import (
	"cmp"
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// patience is how long after an OS lamp goes out the office waits for the lamp beyond, which may come in on a busier
// section of the code line. After that, what lit the OS was no train.
const patience = 2 * unit.Minute

// passage is a train that seems to be going through an interlocking.
type passage struct {
	Train string
	Route territory.RouteID
	// Left is StillOn while any of the route's OS lamps is lit.
	Entered, Left unit.Seconds
	// Through is true once the lamp beyond has lit, and the tag has moved.
	Through bool
	// Unsignaled is true if the signal was not clear, and the lamp beyond was already lit. Nothing will show that the
	// train has gone on, except the lamp behind going out.
	Unsignaled bool
	// Last is true if the train has since been reported in.
	Last bool
}

// beginPassage works out which train has lit an OS lamp, if any has. It is the one facing the signal that was last
// clear, or else any that the switches would let in.
func (p *Panel) beginPassage(os territory.CircuitID) {
	crossing := func(o *passage) bool { return o.Left == StillOn && slices.Contains(p.t.Routes[o.Route].OS, os) }
	if slices.ContainsFunc(p.Passages, crossing) {
		return
	}
	for _, signaled := range [...]bool{true, false} {
		for _, id := range p.t.Circuits[os].Routes {
			r := &p.t.Routes[id]
			levers := &p.Columns[p.t.Signals[r.Signal].ControlPoint]
			t := p.leadingTag(r.From, r.Direction)
			if t == nil || !p.lined(r) || (signaled && levers.Route != id) {
				continue
			}
			p.Passages = slices.DeleteFunc(p.Passages, func(o *passage) bool { return o.Train == t.Train && !o.Through })
			p.Passages = append(p.Passages, &passage{Train: t.Train, Route: id, Entered: p.Now, Left: StillOn,
				Unsignaled: !signaled && p.occupied(r.Ahead.Circuits[0])})
			levers.Route = territory.None
			return
		}
	}
}

// followPassages moves the tags, and closes the records, that the track lamps now call for.
func (p *Panel) followPassages() {
	var done []*passage
	for _, o := range p.Passages {
		r := &p.t.Routes[o.Route]
		if o.Left == StillOn && !p.anyOccupied(r.OS) {
			o.Left = p.Now
		}
		if !o.Through && p.wentOn(o, r) {
			o.Through = true
			p.moveTag(p.findTag(o.Train), r.To)
			p.plotPassage(o)
		}
		if o.Through && o.Left != StillOn {
			done = append(done, o)
		}
	}
	for _, o := range done {
		p.finish(o)
	}
}

func (p *Panel) wentOn(o *passage, r *territory.Route) bool {
	if o.Unsignaled && !o.Last {
		return o.Left != StillOn || !p.occupied(p.t.Segments[p.t.Signals[r.Signal].Segment].Circuit)
	}
	return o.Last || p.occupied(r.Ahead.Circuits[0])
}

func (p *Panel) finish(o *passage) {
	// A terminal's own switches have no place on the dispatcher's sheet.
	if record := p.record(o); !p.t.ControlPoints[record.ControlPoint].Local() {
		p.Records, p.finished = append(p.Records, record), append(p.finished, record)
	}
	p.Passages = slices.DeleteFunc(p.Passages, func(other *passage) bool { return other == o })
	if o.Last {
		p.Arrive(o.Train)
	}
}

func (p *Panel) record(o *passage) OS {
	r, track := &p.t.Routes[o.Route], "main"
	if p.t.Stretches[r.From].Kind == territory.Siding || p.t.Stretches[r.To].Kind == territory.Siding {
		track = "siding"
	}
	return OS{Train: o.Train, Class: p.findTag(o.Train).Class, ControlPoint: p.t.Signals[r.Signal].ControlPoint,
		Direction: r.Direction, Track: track, Entered: o.Entered, Left: o.Left}
}

func (p *Panel) giveUpPassages() {
	p.Passages = slices.DeleteFunc(p.Passages, func(o *passage) bool {
		return !o.Through && !o.Last && o.Left != StillOn && p.Now-o.Left > patience
	})
}

// dropPassages forgets where a train seemed to be going, because the office has been told better.
func (p *Panel) dropPassages(train string) {
	if t := p.findTag(train); t != nil {
		p.Passages = slices.DeleteFunc(p.Passages, func(o *passage) bool { return o.Train == t.Train })
	}
}

// Recording reports whether an OS record has been begun, and waits for its lamp to go out.
func (p *Panel) Recording() bool {
	return slices.ContainsFunc(p.Passages, func(o *passage) bool {
		return o.Through && o.Left == StillOn && !p.t.LocalSignal(p.t.Routes[o.Route].Signal)
	})
}

// OS returns every OS record so far, in the order that the trains entered.
func (p *Panel) OS() []OS {
	records := slices.Clone(p.Records)
	for _, o := range p.Passages {
		if o.Through && !p.t.LocalSignal(p.t.Routes[o.Route].Signal) {
			records = append(records, p.record(o))
		}
	}
	slices.SortStableFunc(records, func(a, b OS) int { return cmp.Compare(a.Entered, b.Entered) })
	return records
}
