package telephone

import (
	"fmt"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/lineup"
)

const (
	// helperCallTime is how long it takes to get a light engine and its crew ready.
	helperCallTime  = 15 * unit.Minute
	slowestOrderMPH = 5
)

// SendOperator carries out "send operator CP".
func (p *Telephone) SendOperator(args language.Args) error {
	return p.field.SendOperator(args[0].ControlPoint())
}

// SendMaintainer carries out "send maintainer CP" and "send maintainer office".
func (p *Telephone) SendMaintainer(args language.Args) error {
	job := field.Office
	if len(args) > 0 {
		job = args[0].ControlPoint()
	}
	p.field.SendMaintainer(job)
	return nil
}

// SendHelper calls a light engine, from the yard behind the train unless another station is named.
func (p *Telephone) SendHelper(args language.Args) error {
	train, err := p.office.Booked(args[0].Text)
	if err != nil {
		return err
	}
	track, _, tagged := p.panel.TagOf(train.ID)
	if !tagged {
		return fmt.Errorf("%s has no tag on the diagram, so there is nowhere to send a helper", unit.TrainLabel(train.ID))
	}
	from, d := lineup.LastStation(p.t, train.Direction.Opposite()), unit.West
	if args[1].Given() {
		from = args[1].Station()
	}
	at, ends := p.t.Stations[from].At, p.t.Stretches[track].Ends
	if at < ends[unit.West] {
		d = unit.East
	}
	if d == unit.West && at <= ends[unit.East] || len(p.t.Stations[from].Stretches) == 0 {
		return fmt.Errorf("no engine can start from %s for that train; name a station with a siding, beyond it or behind it", p.t.Stations[from].Name)
	}
	b := p.office.AddLightEngine(from, lineup.LastStation(p.t, d), p.office.Now()+helperCallTime)
	p.field.Help(b.ID, train.ID)
	p.office.Notify(b.ID, "Helper %s will be ready at %s at %s. Run it out to %s, and it will couple on.",
		b.ID, p.t.Stations[b.From].Name, p.office.Clock(b.Due).Format("15:04"), unit.TrainLabel(train.ID))
	return nil
}

// Slow carries out "slow TRACK N" and "slow TRACK off".
func (p *Telephone) Slow(args language.Args) error {
	track, err := args[0].Stretch()
	if err != nil {
		return err
	}
	var limit unit.MPH
	if len(args) > 1 {
		if limit, err = p.slowLimit(args[1]); err != nil {
			return err
		}
	}
	if err := p.judge.Slow(track, limit); err != nil {
		return err
	}
	p.field.Slow(track, limit)
	return nil
}

// AddForeman carries out "foreman ID TRACK for DURATION [slow N]".
func (p *Telephone) AddForeman(args language.Args) error {
	track, err := args[1].Stretch()
	if err != nil {
		return err
	}
	if _, err := p.office.Booked(args[0].Text); err == nil {
		return fmt.Errorf("%s is a train's name; give the foreman another", args[0].Text)
	}
	limit, err := p.slowLimit(args[3])
	if err != nil {
		return err
	}
	return p.field.AddGang(args[0].Text, track, args[2].Seconds(), limit)
}

// slowLimit reads the speed of a slow order, which is 0 if it was left out.
func (p *Telephone) slowLimit(arg language.Arg) (unit.MPH, error) {
	limit := unit.MPH(arg.Int(0))
	if arg.Given() && (limit < slowestOrderMPH || limit > p.t.PassengerLimit) {
		return 0, fmt.Errorf("a slow order is from %d to %d mph", slowestOrderMPH, p.t.PassengerLimit)
	}
	return limit, nil
}
