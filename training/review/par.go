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
}

// NewPar runs the automatic dispatcher over the shift's span. It keeps only what a debrief and a graph read.
func NewPar(ctx context.Context, s *Shift) (*Par, error) {
	par := &Par{Until: s.Until}
	var err error
	par.Refused, err = training.RunPar(s.Setup, s.Commands, s.Until, func(records training.Records) error {
		par.Commands, par.OS = append(par.Commands, records.Commands...), append(par.OS, records.OS...)
		for _, e := range records.Events {
			switch e.Kind {
			case training.EventFace, training.EventPen, training.EventBell, training.EventSwitch, training.EventNotice, training.EventTalk, training.EventTag:
			default:
				par.Events = append(par.Events, e)
			}
		}
		return ctx.Err()
	})
	return par, err
}

// shift returns par as a shift like the one that it was made from.
func (p *Par) shift(of *Shift) *Shift {
	return &Shift{Records: p.Records, ID: of.ID, Title: of.Title, Setup: of.Setup, Until: p.Until}
}
