package review

import (
	"context"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// Par is the automatic dispatcher's record of a shift's own trains and failures.
type Par struct {
	training.Records

	Until unit.Seconds
	// Refused has the instructor's commands that could not be given to him.
	Refused []training.Command
	// Reliefs has a par for each time that the desk took over from another person. Each is the shift as it went until
	// From, and the automatic dispatcher's from then on, so nobody is charged for the state in which he found the line.
	Reliefs []Par
	From    unit.Seconds
}

// mostReliefs bounds the work of judging a desk that changed hands again and again. The last runs on to the end.
const mostReliefs = 8

// NewPar runs the automatic dispatcher over the shift's span. It keeps only what a debrief and a graph read.
func NewPar(ctx context.Context, s *Shift) (*Par, error) {
	par := &Par{Until: s.Until}
	var err error
	if par.Refused, err = training.RunPar(s.Setup, s.Commands, s.Until, par.keeper(ctx)); err != nil {
		return par, err
	}
	return par.For(ctx, s)
}

// For returns par with the reliefs of the shift's Seat, in place of any that it has.
func (p *Par) For(ctx context.Context, s *Shift) (*Par, error) {
	par, duty := *p, s.duty()
	par.Reliefs = nil
	moments := s.takeOvers(duty)
	moments = moments[:min(len(moments), mostReliefs)]
	for i, from := range moments {
		relief := Par{From: from, Until: s.Until}
		if i+1 < len(moments) {
			relief.Until = moments[i+1]
		}
		var err error
		if relief.Refused, err = training.RunRelief(s.Setup, s.Commands, from, relief.Until, relief.keeper(ctx)); err != nil {
			return nil, err
		}
		par.Reliefs = append(par.Reliefs, relief)
	}
	return &par, nil
}

// At returns the par that the work after a moment is set against.
func (p *Par) At(at unit.Seconds) *Par {
	for i := len(p.Reliefs) - 1; i >= 0; i-- {
		if p.Reliefs[i].From <= at {
			return &p.Reliefs[i]
		}
	}
	return p
}

func (p *Par) keeper(ctx context.Context) func(training.Records) error {
	return func(records training.Records) error {
		p.Commands, p.OS = append(p.Commands, records.Commands...), append(p.OS, records.OS...)
		for _, e := range records.Events {
			switch e.Kind {
			case training.EventFace, training.EventPen, training.EventBell, training.EventSwitch, training.EventNotice, training.EventTalk, training.EventTag:
			default:
				p.Events = append(p.Events, e)
			}
		}
		return ctx.Err()
	}
}

// standIn is what the automatic dispatcher made of a desk's stations and hours.
type standIn struct {
	tally    Tally
	headway  headway
	delay    map[string]unit.Seconds
	meets    []Meet
	failures []Failure
	refused  []training.Command
}

func (p *Par) standIn(s *Shift, d duty) standIn {
	his := standIn{delay: map[string]unit.Seconds{}}
	pars := append([]Par{*p}, p.Reliefs...)
	for i, par := range pars {
		until := s.Until + 1
		if i+1 < len(pars) {
			until = pars[i+1].From
		}
		part := d.within(par.From, until)
		// What came before a relief is the shift's own record, and none of it is his.
		commands := without(par.Commands, func(c training.Command) bool { return c.At < par.From })
		record := &Shift{Records: training.Records{Commands: commands, Events: par.Events, OS: par.OS}, Setup: s.Setup, Until: par.Until}
		his.add(record.deskOf(part))
		for _, c := range par.Refused {
			if len(part.postings) > 0 && c.At < until && c.At <= part.postings[len(part.postings)-1].until {
				his.refused = append(his.refused, c)
			}
		}
	}
	his.tally.Trains = len(his.delay)
	return his
}

func (his *standIn) add(d *desk) {
	w, h, t := d.work(), d.headway(), &his.tally
	his.meets, his.failures = append(his.meets, w.Meets...), append(his.failures, w.Failures...)
	his.headway = headway{his.headway.signals + h.signals, his.headway.meets + h.meets}
	for _, delay := range w.Delay {
		his.delay[delay.Train] += delay.Total
	}
	t.Arrived += w.Tally.Arrived
	t.TrainTime += w.Tally.TrainTime
	t.Delay += w.Tally.Delay
	t.Meets += w.Tally.Meets
	t.NonStop += w.Tally.NonStop
	t.Late += w.Tally.Late
	t.TakenAway += w.Tally.TakenAway
	t.Lost += w.Tally.Lost
	t.Calls += w.Tally.Calls
	t.TiedUp += w.Tally.TiedUp
}
