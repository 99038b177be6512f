package training

import (
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/auto"
)

func (s *Shift) hint(o order) (string, error) {
	desk := o.seat
	if !s.desks.Seated(desk) {
		desk = Instructor
	}
	adviser := auto.New(s.t, &auto.State{}, s.panel, &office{s: s, desk: desk})
	advice := adviser.Hint(s.state.Now, func(at unit.Seconds) string { return s.Clock(at).Format("15:04") }, pupil{s.field, s.panel})
	if calls := slices.DeleteFunc(s.Calls(), func(c Call) bool { return desk != Instructor && c.Desk != desk }); len(calls) > 0 {
		advice += " " + calls[0].Who + " is waiting on the telephone."
	}
	return advice, nil
}

// pupil is what the asker of a hint has done already. It may ask the field, since a hint is allowed only where why is.
type pupil struct {
	field *field.Field
	panel *panel.Panel
}

func (p pupil) Coded(id territory.ControlPointID) (reason string, coded bool) {
	levers := p.panel.Code(id)
	outlook := p.field.View().Outlook(levers)
	// A hint keeps its colon for the commands that follow it, so the reason must have none.
	return strings.ReplaceAll(p.field.Why(levers), ": ", ", because "), outlook.Held && !outlook.Sending || outlook.Coming
}

func (p pupil) LetOut(train string) bool { return p.field.View().LetOut(train) }
