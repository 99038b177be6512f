package training

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

func worksVerbs() []verb {
	return []verb{
		{
			form: "foreign WORKS [north|south] [for DURATION]", help: "Bring a foreign train up to a crossing or an interlocking, or a boat up to a drawbridge",
			access: instructorOnly, check: checkForeign, run: (*Shift).addForeigner,
		},
		{form: "recorder WORKS", help: "Read the latest of a crossing's own recorder", access: coaching, asks: true, run: (*Shift).readRecorder},
	}
}

func checkForeign(s *Shift, o order) error {
	if w := &s.t.Works[o.args[0].Works()]; w.Kind != territory.Crossing && !w.Kind.Shared() {
		return fmt.Errorf("nothing foreign comes to %s; name a crossing, an interlocking or a drawbridge", w.Label)
	}
	return nil
}

func (s *Shift) addForeigner(o order) (string, error) {
	way := unit.Neither
	for _, d := range unit.Directions() {
		if o.args[1].Text == territory.Compass(d) {
			way = d
		}
	}
	return "", s.field.AddForeigner(o.args[0].Works(), way, o.args[2].Seconds())
}

func (s *Shift) readRecorder(o order) (string, error) {
	id := o.args[0].Works()
	if w := &s.t.Works[id]; w.Kind != territory.Crossing {
		return "", fmt.Errorf("there is no recorder at %s; only a crossing has one", w.Label)
	}
	var marks []string
	for _, mark := range s.field.View().Recorder(id) {
		marks = append(marks, s.Clock(mark.At).Format("15:04:05")+" "+cmp.Or(mark.Shows, "at rest")+".")
	}
	return cmp.Or(strings.Join(marks, " "), "No pen has moved."), nil
}

func (s *Shift) findWorks(kind field.Failure, name string) (field.Target, error) {
	id, err := s.t.FindWorks(name)
	if err == nil && !kind.Fits(s.t.Works[id].Kind) {
		err = fmt.Errorf("%s cannot happen to %s; use %s", kind.ID, s.t.Works[id].Label, cmp.Or(strings.Join(s.worksFor(kind), ", "), "another failure"))
	}
	return field.Target{Of: int32(id)}, err
}

func (s *Shift) worksFor(kind field.Failure) (names []string) {
	for i := range s.t.Works {
		if kind.Fits(s.t.Works[i].Kind) {
			names = append(names, s.t.Works[i].Name)
		}
	}
	return names
}

// spareTrains turns a slide or a fire that was left to chance into a false alarm, if a train is too near to be stopped.
func (s *Shift) spareTrains(kind field.Failure, on field.Target) field.Failure {
	if kind.Target != field.OnWorks || !s.t.Works[on.Of].Kind.Detects() {
		return kind
	}
	if w := &s.t.Works[on.Of]; s.beyondSaving(w.Circuit) || len(s.field.View().On(w.Block)) > 0 {
		kind, _ = field.FindFailure("detector")
	}
	return kind
}

// alarm is a tripped detector that the machine shows.
type alarm struct {
	Works territory.WorksID
	Since unit.Seconds
	// Guarded is when both ends of its block were last seen blocked, or when it began.
	Guarded unit.Seconds
	// Sent is true once a maintainer has been sent or his want has been judged, and Open once the want of blocking has.
	Sent, Open bool
	// Desk is the seat that has the detector. One that takes it over has the whole time to act.
	Desk Seat
}

// judgeAlarms gives the dispatcher a few minutes from a detector's lamp to block and to send the maintainer.
func (s *Shift) judgeAlarms() {
	book, now := &s.state.Book, s.state.Now
	for i := range s.t.Works {
		id, w := territory.WorksID(i), &s.t.Works[i]
		if !w.Kind.Detects() {
			continue
		}
		n := slices.IndexFunc(book.Alarms, func(a alarm) bool { return a.Works == id })
		switch lit := s.panel.Indicates(territory.WorksBarred, int32(id)); {
		case lit && n < 0:
			book.Alarms = append(book.Alarms, alarm{Works: id, Since: now, Guarded: now})
		case lit:
			s.judgeAlarm(&book.Alarms[n], w)
		case n >= 0:
			book.Alarms = slices.Delete(book.Alarms, n, n+1)
		}
	}
}

func (s *Shift) judgeAlarm(a *alarm, w *territory.Works) {
	ends, now := s.t.Stretches[w.Block].ControlPoints, s.state.Now
	desk := s.state.Desks[s.t.Nearest(w.At)]
	if a.Desk != "" && a.Desk != desk {
		a.Since, a.Guarded = now, now
	}
	if a.Desk = desk; s.panel.Blocked(ends[unit.West]) && s.panel.Blocked(ends[unit.East]) {
		a.Guarded = now
	}
	if !a.Open && now-a.Guarded >= noticing {
		a.Open = true
		// The ends may be at two desks, and each answers for its own.
		open := ends[unit.West]
		if s.panel.Blocked(open) {
			open = ends[unit.East]
		}
		s.breach(s.state.Desks[s.t.ControlPoints[open].Station], breachOf(trippedDetector, "With %s tripped, %s and %s were not both blocked.",
			w.Label, s.columnInWords(ends[unit.West]), s.columnInWords(ends[unit.East])))
	}
	if a.Sent = a.Sent || s.field.View().Attended(a.Works); !a.Sent && now-a.Since >= noticing {
		a.Sent = true
		s.breach(desk, breachOf(trippedDetector, "No maintainer was sent to %s, which had been tripped for %s.", w.Label, noticing))
	}
}

// judgePastAlarm looks for a train that has been let past a signal which a detector holds at red.
func (s *Shift) judgePastAlarm(e field.Event) {
	for _, a := range s.state.Book.Alarms {
		id, _ := s.t.FindSignal(e.Value) // The field names only its own signals.
		if since := s.state.Now - a.Since; since >= noticing && s.t.Protects(id, a.Works) {
			s.breach(s.answersFor(e), breachOf(trippedDetector, "%s was let past signal %s, when %s had been tripped for %s.",
				unit.TrainLabel(e.Subject), e.Value, s.t.Works[a.Works].Label, since))
		}
	}
}

// hazardAtWorks says what special works make it unsafe to take a route, if any do.
func (s *Shift) hazardAtWorks(route *territory.Route) string {
	for i := range s.t.Works {
		w := &s.t.Works[i]
		if (w.Block == route.To || slices.Contains(route.OS, w.Circuit)) && s.field.View().Against(territory.WorksID(i)) != "" {
			return s.field.View().Against(territory.WorksID(i))
		}
	}
	return ""
}
