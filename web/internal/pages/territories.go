package pages

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// offering is a territory and the scenarios on it.
type offering struct {
	*territory.Territory

	scenarios []*training.Scenario
}

// offerings groups scenarios by territory, in the order that a beginner should meet them: the first scenario's
// territory, the rest of its railroad, and then each other railroad by its mileposts. An ordinary day comes before the
// scenarios that upset it.
func offerings(scenarios []*training.Scenario) []offering {
	first := func(is bool) int {
		if is {
			return 0
		}
		return 1
	}
	opening := &territory.Territory{Practice: &territory.Practice{}}
	if i := slices.IndexFunc(scenarios, func(s *training.Scenario) bool { return s.ID == firstScenario }); i >= 0 {
		opening = scenarios[i].Territory
	}
	var all []offering
	for _, s := range slices.SortedStableFunc(slices.Values(scenarios), func(a, b *training.Scenario) int {
		at, bt := a.Territory, b.Territory
		return cmp.Or(
			first(at.ID == opening.ID)-first(bt.ID == opening.ID),
			first(at.Practice.ID == opening.Practice.ID)-first(bt.Practice.ID == opening.Practice.ID),
			cmp.Compare(at.Practice.Name, bt.Practice.Name), cmp.Compare(at.Milepost(0), bt.Milepost(0)), cmp.Compare(at.ID, bt.ID),
			first(a.ID == firstScenario)-first(b.ID == firstScenario), first(a.ID == at.ID)-first(b.ID == bt.ID))
	}) {
		if len(all) == 0 || all[len(all)-1].ID != s.Territory.ID {
			all = append(all, offering{Territory: s.Territory})
		}
		all[len(all)-1].scenarios = append(all[len(all)-1].scenarios, s)
	}
	return all
}

// The measures of a profile's drawing.
const (
	profileWidth, profileHeight = 520, 132
	profileTop, profileBottom   = 24, 104
	profileMargin               = 5
	// leastRelief keeps a level line from being drawn as hills.
	leastRelief unit.Feet = 1500
)

// profile draws a territory's grades the same way round as its machine.
type profile struct {
	*territory.Territory

	low, high unit.Feet
}

func newProfile(t *territory.Territory) profile {
	p := profile{t, t.Height(0), t.Height(0)}
	for _, e := range t.Profile {
		p.low, p.high = min(p.low, e.Height), max(p.high, e.Height)
	}
	return p
}

func (p profile) x(at unit.Feet) float64 {
	if p.Practice.Left == unit.East {
		at = p.Length - at
	}
	return profileMargin + float64(at)*(profileWidth-2*profileMargin)/float64(p.Length)
}

func (p profile) y(at unit.Feet) float64 {
	return profileBottom - float64(p.Height(at)-p.low)*(profileBottom-profileTop)/float64(max(p.high-p.low, leastRelief))
}

// rail returns the points of the line between two places.
func (p profile) rail(a, b unit.Feet) string {
	places := []unit.Feet{min(a, b)}
	for _, e := range p.Profile {
		if min(a, b) < e.At && e.At < max(a, b) {
			places = append(places, e.At)
		}
	}
	var points []string
	for _, at := range append(places, max(a, b)) {
		points = append(points, fmt.Sprintf("%.1f,%.1f", p.x(at), p.y(at)))
	}
	return strings.Join(points, " ")
}

// ground returns the points of the land under the line.
func (p profile) ground() string {
	const base = profileBottom + 8
	return fmt.Sprintf("%.1f,%d %s %.1f,%d", p.x(0), base, p.rail(0, p.Length), p.x(p.Length), base)
}

// end returns the yard at the left (0) or the right (1), with its height.
func (p profile) end(side int) string {
	s := &p.Stations[(side^int(p.Practice.Left))*(len(p.Stations)-1)]
	return fmt.Sprintf("%s, %d ft", s.Name, p.Height(s.At))
}

// summit returns the highest place, if it stands well above both yards and far enough from them for its name.
func (p profile) summit() (unit.Feet, bool) {
	const prominent = 100
	for _, e := range p.Profile {
		if e.Height == p.high && p.high >= max(p.Height(0), p.Height(p.Length))+prominent {
			return e.At, min(e.At, p.Length-e.At) > p.Length/8
		}
	}
	return 0, false
}

func (p profile) String() string {
	return fmt.Sprintf("The profile from %s to %s. It lies between %d and %d ft.", p.end(0), p.end(1), p.low, p.high)
}
