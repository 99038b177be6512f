package train

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	// In fog a signal is read at fogSighting and a train seen at fogVision. A second filament is read at dimSighting.
	fogSighting, fogVision, dimSighting unit.Feet = 600, 500, 600
	// slippingPercent is the share of its pull that a slipping engine keeps.
	slippingPercent = 30
)

// Ailment is a set of things that are wrong with a train or its crew.
type Ailment uint8

// The ailments.
const (
	// Parted has broken its air hose, which sets the brakes in emergency.
	Parted Ailment = 1 << iota
	HotBox
	DeadEngine
	Slipping
	// Careless comes up to his next red signal too fast to stop.
	Careless
	// Mishears gets his next authority wrong.
	Mishears
)

// Hazard is a place on the track that matters to a train which runs over it.
type Hazard struct {
	Segment territory.SegmentID
	At      unit.Feet
	// InSight is true of something that an engineman can see, and will try to stop for.
	InSight bool
}

// SlowOrder is a speed limit that the dispatcher has put on a track.
type SlowOrder struct {
	Track territory.StretchID
	Limit unit.MPH
}

// Conditions are what every train meets on the line.
type Conditions struct {
	Fog bool
	// Dim lists the signals that are burning on their second filament.
	Dim        []territory.SignalID
	Hazards    []Hazard
	SlowOrders []SlowOrder
}

// Suffer puts the line under these conditions, and gives each train its ailment.
func (f *Fleet) Suffer(c Conditions, ailment func(*Train) Ailment) {
	if f.Conditions, f.Vision = c, clearVision; c.Fog {
		f.Vision = fogVision
	}
	for _, t := range f.Trains {
		t.Ailment = ailment(t)
		f.Refit(t)
	}
}

// Refit has a train's engineman take stock, because his train or his orders have changed.
func (f *Fleet) Refit(t *Train) {
	t.body = f.bodyOf(t)
	f.plan(t)
}

// bodyOf allows for helpers, for a train that is doubling a hill, and for the state of its own engine.
func (f *Fleet) bodyOf(t *Train) body {
	own := int64(100)
	switch {
	case t.Ailment&DeadEngine != 0:
		own = 0
	case t.Ailment&Slipping != 0 && !t.Doubling: // A crew that is doubling sands the rail by hand.
		own = slippingPercent
	}
	if t.Doubling {
		// Half the train at a time is as good as twice the engines.
		cuts := int64(2 + t.MoreCuts)
		own = cuts*own + (cuts-1)*100*int64(t.Helpers)
	}
	return newBody(f.t, &t.Consist, own)
}

// Disabled reports whether the train cannot go on until something is mended.
func (t *Train) Disabled() bool {
	return t.Ailment&(Parted|HotBox) != 0 || t.Ailment&DeadEngine != 0 && t.Helpers == 0
}

func (f *Fleet) sighting(id territory.SignalID) unit.Feet {
	sighting := f.t.Signals[id].Sighting
	if f.Fog {
		sighting = min(sighting, fogSighting)
	}
	if slices.Contains(f.Dim, id) {
		sighting = min(sighting, dimSighting)
	}
	return sighting
}

// limit returns the speed limit on a segment, or 0.
func (f *Fleet) limit(segment *territory.Segment) unit.MPH {
	for _, order := range f.SlowOrders {
		if order.Track == f.t.Circuits[segment.Circuit].Stretch && (segment.Limit == 0 || order.Limit < segment.Limit) {
			return order.Limit
		}
	}
	return segment.Limit
}

// Gap returns how far ahead of a train a hazard lies.
func (t *Train) Gap(h Hazard) Micro { return t.along(h.At) - t.Head }

// HazardInSight returns how far off the engineman can see something on his track that he must stop for.
func (f *Fleet) HazardInSight(t *Train) (gap Micro, seen bool) {
	gap = never
	for _, h := range f.Hazards {
		if ahead := t.Gap(h); h.InSight && ahead > 0 && slices.Contains(t.Plan.Watch, f.t.Segments[h.Segment].Circuit) {
			gap = min(gap, ahead)
		}
	}
	return gap, gap <= feet(f.Vision)
}

// meetHazards tells of each hazard that the head has run over since it was at a place.
func (f *Fleet) meetHazards(t *Train, from Micro) {
	for i, h := range f.Hazards {
		if at := t.along(h.At); from < at && at <= t.Head && slices.Contains(t.Segments, h.Segment) {
			f.tell(t, MetHazard, int32(i))
		}
	}
}

// Straddles reports whether a train stands over a switch's points.
func (f *Fleet) Straddles(t *Train, id territory.SwitchID) bool {
	return slices.ContainsFunc(t.Segments[:len(t.Segments)-1], func(s territory.SegmentID) bool {
		return f.t.Segments[s].Next[t.Direction].Switch == id
	})
}
