package rehearsal

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training/internal/record"
	"github.com/highball/highball/training/internal/scenario"
)

// rehearseOpening looks for a jam among the trains that stand on the line before the dispatcher can do anything.
func rehearseOpening(plan *scenario.Plan, begin Begin) []Doubt {
	var opening scenario.Plan
	for _, b := range plan.Trains {
		if b.Due == 0 && b.After == "" {
			b.Stops = slices.DeleteFunc(slices.Clone(b.Stops), func(stop field.Stop) bool { return !stop.Final })
			b.Worked = 0
			opening.Trains = append(opening.Trains, b)
		}
	}
	if !opposed(opening.Trains) {
		return nil
	}
	shift, err := begin(opening)
	if err != nil || shift.HandOver() != nil {
		return nil
	}
	roster, spent := shift.Roster(), effort(0)
	for moved := unit.Seconds(0); shift.Now() < moved+standstill; shift.Step() {
		if !spent.allowsStep(shift) || roster.AllIn() {
			return nil
		}
		if slices.ContainsFunc(shift.Drain(), func(e record.Event) bool { return e.Kind == event.KindPassed }) {
			moved = shift.Now()
		}
	}
	var stuck []scenario.Train
	var labels []string
	for _, b := range roster.Bookings {
		if b.Running() && b.Placed && !b.Extra {
			stuck, labels = append(stuck, b.Train), append(labels, unit.TrainLabel(b.ID))
		}
	}
	if !opposed(stuck) {
		return nil
	}
	last := len(labels) - 1
	return []Doubt{{"trains", slices.IndexFunc(plan.Trains, func(b scenario.Train) bool { return b.ID == stuck[last].ID }), fmt.Sprintf(
		"%s and %s are jammed from the start, with no track left on which they can meet; start one elsewhere or later, unless one is meant to back up",
		strings.Join(labels[:last], ", "), labels[last])}}
}

func opposed(trains []scenario.Train) bool {
	return slices.ContainsFunc(trains, func(b scenario.Train) bool { return b.Direction != trains[0].Direction })
}
