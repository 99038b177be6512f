package chart

import (
	"fmt"
	"sort"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/panel/view/internal/label"
)

// Meet is where the lines of opposing trains cross.
type Meet struct {
	X, Y int
	// Made is true once the office has seen either train beyond the crossing. Until then it is only expected.
	Made  bool
	About string
}

// placeMeets marks every crossing on the plot, and returns the room that the marks take.
func (c *TrainGraph) placeMeets(start time.Time, traces []panel.Trace) label.Claims {
	var claims label.Claims
	for _, east := range traces {
		for _, west := range traces {
			if east.Direction != unit.East || west.Direction != unit.West {
				continue
			}
			at, ok := crossing(course(east), course(west))
			if !ok || at < c.from || at > c.to {
				continue
			}
			place := placeAt(course(east), at)
			meet := Meet{X: int(c.x(place) + 0.5), Y: int(c.y(at) + 0.5), Made: seenSince(east, at) || seenSince(west, at)}
			form := "%s and %s are due to meet near %s at %s"
			if meet.Made {
				form = "%s met %s at %s, %s"
			}
			meet.About = fmt.Sprintf(form, panel.TrainLabel(east.Train), panel.TrainLabel(west.Train),
				nearestStation(c.territory, place), start.Add(time.Duration(at)*time.Second).Format("15:04"))
			c.Meets = append(c.Meets, meet)
			claims = append(claims, label.Around(meet.X, meet.Y, 12, 12))
		}
	}
	return claims
}

// crossing finds when an eastward line passes a westward one. The gap between them only closes, so it can be bisected.
func crossing(east, west []panel.Point) (unit.Seconds, bool) {
	first, last := max(east[0].At, west[0].At), min(east[len(east)-1].At, west[len(west)-1].At)
	beyond := func(at unit.Seconds) bool { return placeAt(east, at) >= placeAt(west, at) }
	if first > last || beyond(first) || !beyond(last) {
		return 0, false
	}
	n := sort.Search(int(last-first), func(n int) bool { return beyond(first + unit.Seconds(n)) })
	return first + unit.Seconds(n), true
}

func seenSince(trace panel.Trace, at unit.Seconds) bool {
	return len(trace.Run) > 0 && trace.Run[len(trace.Run)-1].At >= at
}

func nearestStation(t *territory.Territory, place unit.Feet) string {
	distance := func(s *territory.Station) unit.Feet { return max(s.At-place, place-s.At) }
	nearest := &t.Stations[0]
	for i := range t.Stations {
		if s := &t.Stations[i]; distance(s) < distance(nearest) {
			nearest = s
		}
	}
	return nearest.Name
}
