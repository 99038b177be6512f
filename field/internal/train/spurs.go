package train

import (
	"math"
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// UntilTold is the WorkUntil of a train that stands at a spur. Its work there is the conductor's business.
const UntilTold unit.Seconds = math.MaxInt32

// planSpurStop stops the engine at a spur's points, if the rails lead there.
func (f *Fleet) planSpurStop(t *Train, spur *territory.Spur) {
	points := t.along(spur.At)
	if points > t.Head+farthestLook {
		return
	}
	at := t.HeadSegment()
	for at != territory.None && t.exit(f.t.Segments[at].Ends) < points {
		at = f.beyond(at, t.Direction)
	}
	if at == spur.Segment || slices.Contains(t.Segments, spur.Segment) {
		t.Plan.StopAt = points
		t.Plan.Targets = append(t.Plan.Targets, Target{At: points})
	}
}

// SpotAt works out where a train would lie on coming out of a spur: over the points, and wholly within their stretch.
func (f *Fleet) SpotAt(c Consist, spur *territory.Spur, d unit.Direction) (*Train, error) {
	const spare = 100
	stretch := &f.t.Stretches[spur.Stretch]
	toEnd := (stretch.Ends[d] - spur.At) * d.Sign()
	return f.Spot(c, stretch.Exits[d], min(toEnd, stretch.Length()-c.Length(f.t.Practice)-spare))
}
