// Package cutoff works out, from a record alone, what the office knew when the record was cut off.
package cutoff

import (
	"cmp"
	"maps"
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

// OS returns the OS records that the panel had at the end of a record. A train's is stored only once it has cleared, so
// those of trains still on an OS are made from the bell and the tags: the OS rang, the tag went through it, and
// nothing has rung there or been recorded since.
func OS(t *territory.Territory, record training.Records) []panel.OS {
	o := office{t: t, rang: map[string]unit.Seconds{}, tags: map[string]tag{}, passages: map[string]panel.OS{}}
	// A hand-thrown switch has no OS to ring the bell. Its pen moves instead, after any tag that moves in that second.
	unlit := map[string]string{}
	for id, cp := range t.ControlPoints {
		if t.HandThrown(territory.ControlPointID(id)) {
			unlit[cp.Name] = t.Sections[t.Circuits[cp.OS].Section].Name
		}
	}
	events := slices.DeleteFunc(slices.Clone(record.Events), func(e training.Event) bool {
		return e.Kind != training.EventBell && e.Kind != training.EventTag && (e.Kind != training.EventPen || unlit[e.Subject] == "")
	})
	place := map[training.EventKind]int{training.EventPen: -1}
	slices.SortStableFunc(events, func(a, b training.Event) int { return cmp.Or(cmp.Compare(a.At, b.At), place[a.Kind]-place[b.Kind]) })
	for _, e := range events {
		switch e.Kind {
		case training.EventPen:
			o.ring(unlit[e.Subject], e.At)
		case training.EventBell:
			o.ring(e.Subject, e.At)
		case training.EventTag:
			o.moveTag(e.Subject, event.ReadTag(e.Value), e.At)
		default:
		}
	}
	all := slices.Clone(record.OS)
	for _, section := range slices.Sorted(maps.Keys(o.passages)) {
		open := o.passages[section]
		if !slices.ContainsFunc(record.OS, func(os panel.OS) bool { return os.ControlPoint == open.ControlPoint && os.Left >= open.Entered }) {
			all = append(all, open)
		}
	}
	slices.SortStableFunc(all, func(a, b panel.OS) int { return cmp.Compare(a.Entered, b.Entered) })
	return all
}

type office struct {
	t *territory.Territory
	// rang has when each section last rang the bell, and passages the train that then went through it.
	rang     map[string]unit.Seconds
	passages map[string]panel.OS
	tags     map[string]tag
}

type tag struct {
	track string
	since unit.Seconds
}

func (o *office) ring(section string, at unit.Seconds) {
	o.rang[section] = at
	delete(o.passages, section)
}

func (o *office) moveTag(train string, moved event.Tag, at unit.Seconds) {
	was := o.tags[train]
	if moved.Class == "" {
		delete(o.tags, train)
		maps.DeleteFunc(o.passages, func(_ string, os panel.OS) bool { return os.Train == train })
		return
	}
	o.tags[train] = tag{moved.Track, at}
	for i := range o.t.Routes {
		r := &o.t.Routes[i]
		from, to := &o.t.Stretches[r.From], &o.t.Stretches[r.To]
		if from.Name != was.track || to.Name != moved.Track || r.Direction.String() != moved.Direction || len(r.OS) == 0 || o.t.LocalSignal(r.Signal) {
			continue
		}
		section := o.t.Sections[o.t.Circuits[r.OS[0]].Section].Name
		entered, rang := o.rang[section]
		if !rang || entered < was.since {
			continue // The tag was moved by hand.
		}
		track := "main"
		if from.Kind == territory.Siding || to.Kind == territory.Siding {
			track = "siding"
		}
		o.passages[section] = panel.OS{
			Train: train, Class: moved.Class, ControlPoint: o.t.Signals[r.Signal].ControlPoint, Direction: r.Direction,
			Track: track, Entered: entered, Left: panel.StillOn,
		}
	}
}
