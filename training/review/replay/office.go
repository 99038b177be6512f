package replay

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"sort"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
)

// Face returns the lamps and levers at the end of a second.
func (l *Timeline) Face(at unit.Seconds) panel.Face {
	face := maps.Clone(l.restingFace)
	for key, h := range l.histories[training.EventFace] {
		if e := h.last(at); e != nil && e.Value == "" {
			delete(face, key)
		} else if e != nil {
			face[key] = e.Value
		}
	}
	return face
}

// Tags returns the tags on the diagram at the end of a second, in the order that the panel gives them.
func (l *Timeline) Tags(at unit.Seconds) []panel.Tag {
	// The first onto a track has gone farthest along it, unless another was put ahead of it.
	var line []panel.Tag
	for _, e := range l.standing(training.EventTag, at, "") {
		moved := event.ReadTag(e.Value)
		tag := panel.Tag{Train: e.Subject, Label: unit.TrainLabel(e.Subject), Track: moved.Track, Direction: moved.Direction, Class: moved.Class}
		i := slices.IndexFunc(line, func(other panel.Tag) bool { return other.Train == moved.AheadOf && other.Track == tag.Track })
		if i < 0 {
			i = len(line)
		}
		line = slices.Insert(line, i, tag)
	}
	rank := func(tag panel.Tag) int {
		if tag.Direction == unit.East.String() {
			return -slices.Index(line, tag)
		}
		return slices.Index(line, tag)
	}
	return slices.SortedFunc(slices.Values(line), func(a, b panel.Tag) int {
		return cmp.Or(l.stretch(a.Track)-l.stretch(b.Track), rank(a)-rank(b))
	})
}

// stretch returns the index of the stretch with a name, or -1.
func (l *Timeline) stretch(name string) int {
	return slices.IndexFunc(l.t.Stretches, func(s territory.Stretch) bool { return s.Name == name })
}

// Entry is a line of a log: a command, or something said or noted.
type Entry struct {
	At unit.Seconds `json:"at"`
	// Who is a seat or a speaker. It is empty for a notice.
	Who  string `json:"who"`
	Text string `json:"text"`
}

// Commands returns up to so many commands that had been given by a moment, and so many that were still to come.
func (l *Timeline) Commands(at unit.Seconds, before, after int) []Entry {
	n := l.given(at)
	entries := []Entry{}
	for _, c := range l.commands[max(n-before, 0):min(n+after, len(l.commands))] {
		entries = append(entries, Entry{c.At, string(c.Seat), c.Text})
	}
	return entries
}

func (l *Timeline) given(at unit.Seconds) int {
	return sort.Search(len(l.commands), func(i int) bool { return l.commands[i].At > at })
}

// Talk is like [Timeline.Commands], for the telephone and the notices.
func (l *Timeline) Talk(at unit.Seconds, before, after int) []Entry {
	n := len(l.talk.upTo(at))
	entries := []Entry{}
	for _, e := range l.talk[max(n-before, 0):min(n+after, len(l.talk))] {
		entry := Entry{At: e.At, Text: e.Value}
		if e.Kind == training.EventTalk {
			entry.Who = e.Subject
		}
		entries = append(entries, entry)
	}
	return entries
}

// BeforeDispatcher returns the Seq of the last command before any that a dispatcher gave in a second. A shift that is
// tried again from there has his choice still to make.
func (l *Timeline) BeforeDispatcher(at unit.Seconds) int64 {
	n := l.given(at - 1)
	for n < l.given(at) && (l.commands[n].Seat == training.Instructor || l.commands[n].Seat == training.Automatic) {
		n++
	}
	return int64(n)
}

// Calls returns the calls that were waiting for an answer, each with its party and its topic.
func (l *Timeline) Calls(at unit.Seconds) []Entry {
	calls := []Entry{}
	for _, e := range l.standing(training.EventCall, at, field.CallAnswered, field.CallWithdrawn) {
		calls = append(calls, Entry{e.At, unit.TrainLabel(e.Subject), e.Value})
	}
	return calls
}

// Failures returns those that had not been mended, each in words.
func (l *Timeline) Failures(at unit.Seconds) []Entry {
	failures := []Entry{}
	for _, e := range l.standing(training.EventFault, at, field.FaultEnded) {
		failures = append(failures, Entry{e.At, "Failure", review.FailureTitle(l.t, e.Subject) + "."})
	}
	return failures
}

// Authorities returns those that were in force, a sentence each.
func (l *Timeline) Authorities(at unit.Seconds) []Entry {
	authorities := []Entry{}
	for _, e := range l.standing(training.EventAuthority, at, event.Ended) {
		a := event.ReadAuthority(e.Subject)
		text := fmt.Sprintf("%s may pass signal %s at Stop.", unit.TrainLabel(a.Party), a.Signal)
		if i := l.stretch(a.Track); a.Signal == "" && i >= 0 {
			text = fmt.Sprintf("Foreman %s has %s.", a.Party, l.t.Stretches[i].Label)
		}
		authorities = append(authorities, Entry{At: e.At, Text: text})
	}
	return authorities
}
