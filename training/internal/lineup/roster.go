package lineup

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/auto"
	"github.com/highball/highball/training/internal/scenario"
)

// Booking is one train of the shift.
type Booking struct {
	scenario.Train

	Status Status
	// Placed is true once it has been put on the railroad.
	Placed bool
	// Called is true once it is in the record.
	Called bool
	// Asked are the stops that its scenario gives it. Its Stops also have those that the railroad requires.
	Asked []field.Stop
	// Districts are the helper districts on which it has yet to be helped, and Returns those whose helpers it is.
	Districts, Returns []int
	// OnDuty is when its crew went on duty, and Finished when its run ended.
	OnDuty, Finished unit.Seconds
	// Detained is true while the dispatcher is keeping it off the line.
	Detained bool
	// Clear is set while it is on a spur. StopsMade counts its Stops as far as the last spur that it has come to.
	Clear     *InClear
	StopsMade int
	// Starts counts its starts on the line, where the scenario lets a start break it in two.
	Starts int
	// Extra is true of a train that a command added.
	Extra bool

	// stops is Stops as the automatic dispatcher takes them.
	stops []auto.Stop
}

// Waiting reports whether the train has yet to come on to the line, and still may.
func (b *Booking) Waiting() bool { return !b.Placed && b.Status != Annulled }

// Running reports whether the train's run has yet to end, or to begin.
func (b *Booking) Running() bool { return b.Status != Arrived && b.Status != Annulled }

// Tag returns the train's tag, for a place on a track.
func (b *Booking) Tag(track territory.StretchID, d unit.Direction, at unit.Feet) panel.Train {
	return panel.Train{ID: b.ID, Class: b.Class, Direction: d, Track: track, Place: at}
}

// Roster is every train of the shift. It is drawn once and then stored, so a later release cannot change it.
type Roster struct {
	// Bookings are in the order that they are due.
	Bookings []*Booking
	// Finished counts the bookings at the front that have all arrived or been annulled.
	Finished int
	// HelpersOut counts, for each helper district, the engines that are not free at its foot.
	HelpersOut   []int
	LightEngines int
}

// NewRoster books trains, which are in the order that they are due.
func NewRoster(t *territory.Territory, trains []*scenario.Train) Roster {
	r := Roster{HelpersOut: make([]int, len(t.HelperDistricts))}
	for _, train := range trains {
		r.Bookings = append(r.Bookings, Book(t, *train))
	}
	return r
}

// Add enters a train after all that are due no later.
func (r *Roster) Add(b *Booking) {
	i := len(r.Bookings)
	for i > 0 && r.Bookings[i-1].Due > b.Due {
		i--
	}
	r.Bookings, r.Finished = slices.Insert(r.Bookings, i, b), min(r.Finished, i)
}

// Find returns the train with an id, in any letter case.
func (r *Roster) Find(id string) (*Booking, error) {
	// The trains that are asked for are those that are running or have just finished, so the search goes out from there.
	for n := range max(r.Finished, len(r.Bookings)-r.Finished) {
		for _, i := range [...]int{r.Finished + n, r.Finished - 1 - n} {
			if i >= 0 && i < len(r.Bookings) && strings.EqualFold(r.Bookings[i].ID, id) {
				return r.Bookings[i], nil
			}
		}
	}
	return nil, fmt.Errorf("there is no train %q in the line-up", id)
}

// AllIn reports whether every train has arrived or been annulled.
func (r *Roster) AllIn() bool { return r.Finished == len(r.Bookings) }

// AsAsked returns the scenario's trains as they were before the shift began. What a snapshot does not keep, or a letter
// may have changed, is taken from the same train among those drawn. Another release may have drawn other trains.
func (r *Roster) AsAsked(drawn []*scenario.Train) []scenario.Train {
	byID := map[string]*scenario.Train{}
	for _, train := range drawn {
		byID[train.ID] = train
	}
	var trains []scenario.Train
	for _, b := range r.Bookings {
		if b.Extra {
			continue
		}
		train := b.Train
		train.Stops = b.Asked
		if first := byID[b.ID]; first != nil && first.Due == b.Due {
			train.Opening, train.Worked, train.Direction, train.To = first.Opening, first.Worked, first.Direction, first.To
		}
		trains = append(trains, train)
	}
	return trains
}
