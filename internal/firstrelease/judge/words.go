package judge

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// The kinds of event that are read.
const (
	eventCalled   = "called"
	eventTrain    = "train"
	eventBreach   = "breach"
	eventAccident = "accident"
	eventLost     = "lost"
	eventCall     = "call"
	eventStanding = "standing"
	eventMeet     = "meet"
	eventFault    = "fault"
	eventCircuit  = "circuit"
	eventPassed   = "passed"
	eventAspect   = "aspect"
	eventAllIn    = "all-in"
	eventDesks    = "desks"
)

// The reasons that a train stands.
const (
	standingMeet    = "meet"
	standingBehind  = "following"
	standingFailure = "failure"
	standingGang    = "track-work"
	standingForeign = "foreign"
	standingSignal  = "signal"
	standingTold    = "told"
	standingHeld    = "held"
	standingWork    = "work"
	standingCrew    = "crew"
)

// The other values of events.
const (
	trainEntered  = "entered"
	trainArrived  = "arrived"
	trainCoupled  = "coupled"
	trainRemoved  = "removed"
	trainTiedUp   = "tied-up"
	neverReached  = "its code never reached the field station"
	callAnswered  = "answered"
	callWithdrawn = "withdrawn"
	meetStopped   = "stopped"
	faultBegan    = "began"
	faultEnded    = "ended"
)

const never unit.Seconds = -1

// span writes a length of time.
func span(s unit.Seconds) string {
	switch {
	case s < unit.Minute:
		return fmt.Sprintf("%d s", s)
	case s < unit.Hour && s%unit.Minute == 0:
		return fmt.Sprintf("%d min", s/unit.Minute)
	case s < unit.Hour:
		return fmt.Sprintf("%d min %d s", s/unit.Minute, s%unit.Minute)
	case s%unit.Hour < unit.Minute:
		return fmt.Sprintf("%d h", s/unit.Hour)
	}
	return fmt.Sprintf("%d h %d min", s/unit.Hour, s%unit.Hour/unit.Minute)
}

func trainLabel(id string) string {
	if strings.Trim(id, "0123456789") != "" {
		return id
	}
	return "No. " + id
}

func dispatches(seat training.Seat) bool {
	n, found := strings.CutPrefix(string(seat), "dispatcher")
	return found && (n == "" || len(n) == 2 && n[0] == '-' && n[1] >= '2' && n[1] <= '9')
}

func nearest(t *territory.Territory, at unit.Feet) territory.StationID {
	found := 0
	for i := 1; i < len(t.Stations) && t.Stations[i].At-at < at-t.Stations[i-1].At; i++ {
		found = i
	}
	return territory.StationID(found)
}

func without[T any](all []T, drop func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(all), drop)
}
