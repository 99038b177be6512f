package training

import (
	"errors"
	"slices"
	"strings"

	"github.com/highball/highball/training/internal/failure"
	"github.com/highball/highball/training/internal/language"
)

const mostCompletions = 40

// Completion is a line that could be typed, and what it does.
type Completion struct {
	Line string `json:"line"`
	Help string `json:"help"`
}

// Usage lists the forms of command that a seat may give.
func Usage(seat Seat, practice bool) []Completion {
	var usage []Completion
	for _, v := range verbs() {
		if v.access.admits(seat, practice, Allowance{Why: practice, Clock: practice}) {
			usage = append(usage, Completion{v.form, v.help})
		}
	}
	return usage
}

// Complete returns the ways that the last word of a line could be finished. It tells a seat nothing that it could not
// see already, and offers nothing that is at another desk.
func (s *Shift) Complete(seat Seat, line string) []Completion {
	var all []Completion
	for _, begun := range language.Beginnings(s.words().forms, line, spelling{s}.word) {
		all = s.addCompletions(all, seat, begun)
	}
	return all
}

func (s *Shift) addCompletions(all []Completion, seat Seat, line string) []Completion {
	d := s.words()
	for i, v := range d.verbs {
		if !s.admits(seat, &v) {
			continue
		}
		for _, whole := range d.forms[i].Continue(line, s.names) {
			offered := slices.ContainsFunc(all, func(c Completion) bool { return strings.EqualFold(c.Line, whole) })
			if !offered && len(all) < mostCompletions && s.couldGive(seat, i, whole) {
				all = append(all, Completion{whole, v.help})
			}
		}
	}
	return all
}

// couldGive reports whether a line that begins a verb's form is, so far, one that a seat may give.
func (s *Shift) couldGive(seat Seat, verb int, line string) bool {
	d := s.words()
	args := d.forms[verb].Begun(line)
	if args.Resolve(s.t) == nil && s.desks.Check(seat, args, d.verbs[verb].use()) != nil {
		return false
	}
	_, _, err := s.read(seat, line)
	refusal, refused := errors.AsType[*Error](err)
	return !refused || refusal.Code != Forbidden
}

func (s *Shift) names(slot language.Slot, sofar language.Args) []string {
	switch slot {
	case "KIND":
		return failure.Kinds()
	case "TARGET":
		return s.failures.Targets(sofar[0].Text)
	case "SPUR":
		return s.t.SpurNames()
	case "PARTY":
		var names []string
		for _, p := range s.Parties() {
			names = append(names, p.Party)
		}
		return names
	case "SEAT":
		return []string{string(Dispatcher), string(DispatcherSeat(2)), string(DispatcherSeat(3)), string(Automatic)}
	case language.Train:
	default:
		return language.Names(s.t, slot)
	}
	var trains []string
	for _, b := range s.state.Roster.Bookings {
		if b.Status == Ready || b.Status == OnLine {
			trains = append(trains, b.ID)
		}
	}
	return trains
}
