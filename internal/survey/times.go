package survey

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/haul"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/training"
)

const (
	// leeway is how late a train must be for its time to be called impossible.
	leeway = 2 * unit.Minute
	// longWait is longer than a train would be held, or a dispatcher left idle, on purpose.
	longWait = 6 * unit.Hour
)

// timetable looks over the times of a scenario's trains.
type timetable struct {
	scenario *training.Scenario
	workings []training.Working
	limits   *limitTable
}

func (t timetable) clock(at unit.Seconds) string {
	return t.scenario.Start.Add(time.Duration(at) * time.Second).Format("15:04")
}

func span(s unit.Seconds) string {
	if s < unit.Hour {
		return fmt.Sprintf("%d min", s/unit.Minute)
	}
	return fmt.Sprintf("%d h %02d", s/unit.Hour, s%unit.Hour/unit.Minute)
}

// warnings returns what is wrong with when a train is called, and with the times of its stops.
func (t timetable) warnings(w *training.Working, written yamlfile.Value) []Remark {
	var remarks []Remark
	warn := func(v yamlfile.Value, format string, args ...any) {
		remarks = append(remarks, Remark{Line: v.Line(), Warning: true, Text: fmt.Sprintf(format, args...)})
	}
	ready, perDay := written.Get("ready"), written.Get("per-day").List()
	clock, _ := typed.Time(ready.Text("")) // The file is good, and a time that is left out counts no days.
	switch {
	case w.Opening != nil:
		for _, key := range []string{"ready", "day", "after"} {
			if v := written.Get(key); v.Given() && (key == "after" || !written.Get("daily").Given() && (key == "day" || t.clock(0) != clock.String())) {
				warn(v, "%s is on the line as the shift begins, so its %s does nothing; take out that, or on-line", describe(w), key)
			}
		}
	case len(perDay) > 0 && perDay[len(perDay)-1].Int(0, 1, 1) == 0:
		warn(perDay[0], "this flow calls no trains; raise per-day, or take the flow out")
	case !written.Get("day").Given() && !clock.Counted && t.slipsToTomorrow(w):
		warn(ready, "%s is ready at %s, which is %s before the start, so it is not called until the next day; "+
			"change ready or start, or add day: 1 if that is meant", describe(w), t.clock(w.Due), span(unit.Day-w.Due))
	}
	stops := written.Get("stops").List()
	t.run(w, func(stop field.Stop, arrives, leaves unit.Seconds) {
		name := t.scenario.Territory.Stations[stop.Station].Name
		at := written
		if i := slices.IndexFunc(stops, func(v yamlfile.Value) bool { return t.names(v, stop) }); i >= 0 {
			at = stops[i].Get("leave")
		}
		switch {
		case w.ID == "":
			warn(at, "every train of this flow is held at %s until %s on the first day; give a leaving time only to a train under trains", name, t.clock(stop.Leave))
		case arrives > stop.Leave+leeway:
			warn(at, "%s cannot leave %s at %s, since at the speed limit it could not be there before %s; make the time later, or the train earlier",
				describe(w), name, t.clock(stop.Leave), t.clock(arrives))
		case stop.Leave > leaves+longWait:
			warn(at, "%s could be at %s by %s, and would stand there %s until %s; check the time, and AM and PM",
				describe(w), name, t.clock(arrives), span(stop.Leave-arrives), t.clock(stop.Leave))
		}
	})
	return remarks
}

func (t timetable) names(written yamlfile.Value, stop field.Stop) bool {
	id, err := t.scenario.Territory.FindStation(strings.TrimSpace(written.Get("station").Text("")))
	return err == nil && id == stop.Station
}

// slipsToTomorrow reports whether a train's time reads as one before the start: it is just before, or it falls on the
// next day long after every other train.
func (t timetable) slipsToTomorrow(w *training.Working) bool {
	if w.Due >= unit.Day-unit.Hour {
		return true
	}
	follows := func(other training.Working) bool { return other.Due < w.Due-longWait/2 && other.Due > w.Due-2*longWait }
	return w.Due >= 2*longWait && t.clock(w.Due) < t.clock(0) && !slices.ContainsFunc(t.workings, follows)
}

// run takes a train along at the speed limit, and gives the soonest that it could reach and leave each stop that has a time.
func (t timetable) run(w *training.Working, timed func(stop field.Stop, arrives, leaves unit.Seconds)) {
	if !slices.ContainsFunc(w.Stops, func(stop field.Stop) bool { return stop.Leave > 0 }) {
		return
	}
	line, sign := t.scenario.Territory, w.Direction.Sign()
	top, head, now := haul.Rate(line, w.Load(), 100).Top, standsAt(line, w.From, w.Direction), float64(w.Due)
	if w.Opening != nil {
		head = line.Signals[w.Opening.Before].At
	}
	for _, stop := range w.Stops {
		for ; (stop.Place(line)-head)*sign > 0; head += stride * sign {
			now += float64(stride) / float64(unit.Mile) * float64(unit.Hour) / float64(max(1, min(top, t.limits.at(w.Class, head))))
		}
		if stop.Leave > 0 {
			timed(stop, unit.Seconds(now), unit.Seconds(now)+stop.Dwell)
			// Each time is judged from the last, so that one slip makes one warning.
			now = float64(stop.Leave)
		} else {
			now += float64(stop.Dwell)
		}
	}
}
