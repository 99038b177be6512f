package training

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training/internal/desks"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/record"
)

func isForbidden(err error) bool {
	refusal, refused := errors.AsType[*Error](err)
	return refused && refusal.Code == Forbidden
}

// splitLine has train A at Goodwin for Desk 1, and train B at Gage for Desk 2. The desks meet in Goodwin.E.block.
func splitLine(t *testing.T) *Shift {
	t.Helper()
	s := beginWith(t, "trains: {id: W, from: Canadian, to: Waynoka, ready: '19:00'}")
	gage, err := s.t.FindControlPoint("Gage.E")
	must(t, err)
	give(t, s, "allow why on; allow clock on; hand Shattuck Waynoka to dispatcher-2; train A freight east before 52R cars 20")
	for _, id := range s.t.ControlPoints[gage].Signals {
		if signal := &s.t.Signals[id]; signal.Direction.String() == "east" {
			give(t, s, "train B freight east before "+signal.Name+" cars 20")
			break
		}
	}
	return s
}

// fillIn writes a form with every name from one desk, but for the odd word, which is from the other.
func fillIn(t *testing.T, form []string, named map[string][2]string, desk, odd int) string {
	t.Helper()
	plain := map[string]string{"DURATION": "10m", "N": "15", "TEXT": "hello", "SEAT": "dispatcher-3"}
	words := slices.Clone(form)
	for i, word := range words {
		switch names, isNamed := named[word]; {
		case isNamed && i == odd:
			words[i] = names[1-desk]
		case isNamed:
			words[i] = names[desk]
		case word == strings.ToUpper(word) && !strings.Contains(word, "|"):
			if words[i] = plain[word]; words[i] == "" {
				t.Fatalf("%q: this test does not know whose a %s is", form, word)
			}
		default:
			words[i], _, _ = strings.Cut(word, "|")
		}
	}
	return strings.Join(words, " ")
}

func TestEveryVerbIsRefusedFromTheWrongDesk(t *testing.T) {
	s, second := splitLine(t), DispatcherSeat(2)
	gage, err := s.t.FindControlPoint("Gage.E")
	must(t, err)
	// For each slot that names something, one at each desk.
	named := map[string][2]string{
		"CP": {"52", "Gage.E"}, "TRACK": {"Goodwin.main", "Gage.main"}, "STATION": {"Higgins", "Gage"}, "TRAIN": {"A", "B"}, "PARTY": {"A", "B"},
		"SIGNAL": {"52R", s.t.Signals[s.t.ControlPoints[gage].Signals[0]].Name}, "WORKS": {},
	}
	for _, w := range s.t.Works {
		works := named["WORKS"]
		works[slices.Index([]Seat{Dispatcher, second}, s.state.Desks[s.t.ControlPoints[w.ControlPoint].Station])] = w.Name
		named["WORKS"] = works
	}
	// These name nothing, and are for the whole office.
	anybodys := []string{
		"test on|off", "standby on|off", "send maintainer office", "take back", "hint", "hand back", "take over",
		"pause", "resume", "speed N", "skip DURATION", "next", "end",
	}
	for _, v := range verbs() {
		if v.access == instructorOnly {
			continue
		}
		form := strings.Fields(strings.NewReplacer("[", "", "]", "").Replace(v.form))
		write := func(desk, odd int) string { return fillIn(t, form, named, desk, odd) }
		tried := false
		for i, word := range form {
			for desk, seat := range []Seat{Dispatcher, second} {
				if named[word][1-desk] == "" {
					continue
				}
				tried = true
				line, other := write(desk, i), []string{"Desk 2", "Desk 1"}[desk]
				if _, err := s.Do(seat, line); !isForbidden(err) || !strings.Contains(err.Error(), other) {
					t.Errorf("%q from %s gave %v", line, seat, err)
				}
				if _, _, err := s.read([]Seat{second, Dispatcher}[desk], write(1-desk, -1)); err != nil {
					t.Errorf("%q from its own desk gave %v", write(1-desk, -1), err)
				}
			}
		}
		if !tried && !slices.Contains(anybodys, v.form) && form[0] != "coach" {
			t.Errorf("%q names nothing that is at a desk; if it is for the whole office, list it", v.form)
		}
	}
	for _, line := range []string{"detain W", "start W Gage.main", "tag W Gage.main", "ask maintainer-" + territory.Hyphenated(strings.TrimPrefix(s.Truth().Workers()[0].Who, "Maintainer, "))} {
		may(t, s, second, line, false)
	}
	may(t, s, second, "ask maintainer-office", true)
	give(t, s, "train 23 passenger east before 42R")
	for _, line := range []string{"tell No. 23 wait", "ask no.23", "tag No. 23 off", "tell a wait"} {
		may(t, s, second, line, false)
	}
}

func TestEveryNameOnEveryTerritoryIsAtADesk(t *testing.T) {
	for _, id := range territory.IDs() {
		line, err := territory.Builtin(id)
		must(t, err)
		s, err := New(Setup{Scenario: EmptyScenario(line)})
		must(t, err)
		for _, slot := range []language.Slot{language.ControlPoint, language.Signal, language.Track, language.Station, language.Works, "SPUR"} {
			for _, name := range s.names(slot, nil) {
				args := language.Args{{Text: name, Slot: slot}}
				must(t, args.Resolve(line))
				if s.desks.Check(DispatcherSeat(2), args, desks.Use{}) == nil {
					t.Errorf("%s: a desk with no stations may name %s", id, name)
				}
				if err := s.desks.Check(Dispatcher, args, desks.Use{Errand: true}); err != nil && slot != language.Signal {
					t.Errorf("%s: the only dispatcher may not name %s: %v", id, name, err)
				}
			}
		}
	}
}

func TestABlockBetweenTwoDesksIsAtBothAndACallAtOne(t *testing.T) {
	s, second := splitLine(t), DispatcherSeat(2)
	for _, seat := range []Seat{Dispatcher, second} {
		may(t, s, seat, "slow Goodwin.E.block 20", true)
	}
	may(t, s, DispatcherSeat(3), "slow Goodwin.E.block off", false)

	// Whichever desk the foreman's request rings at, his repeat goes to the one that gave him the track.
	for i, giver := range []Seat{Dispatcher, second} {
		name, other := []string{"Ames", "Boyd"}[i], []Seat{second, Dispatcher}[i]
		give(t, s, "foreman "+name+" Goodwin.E.block for 20m; skip 30s; tell "+name+" wait")
		may(t, s, giver, "tell "+name+" work Goodwin.E.block for 20m", true)
		if calls := s.Calls(); calls[len(calls)-1].Desk != giver {
			t.Errorf("the repeat for %s rings at %v", giver, calls)
		}
		if said := s.Notices()[len(s.Notices())-2]; said.From != record.DeskName(giver) {
			t.Errorf("the log has %v from %s", said, giver)
		}
		may(t, s, other, "tell "+name+" correct", false)
		may(t, s, giver, "tell "+name+" wrong", true)
	}
}

func TestATrainPassesFromDeskToDesk(t *testing.T) {
	s, second := splitLine(t), DispatcherSeat(2)
	give(t, s, "signal 52 east; code 52; signal 56 east; code 56")
	var seen []string
	for range 120 {
		give(t, s, "skip 15s")
		i := slices.IndexFunc(s.Parties(), func(p Party) bool { return p.Party == "A" })
		var desks []string
		for _, seat := range []Seat{Dispatcher, second} {
			_, _, err := s.read(seat, "tell A wait")
			offered := slices.ContainsFunc(s.Complete(seat, "tell "), func(c Completion) bool { return c.Line == "tell A" })
			if listed := slices.Contains(s.Parties()[i].Desks, seat); listed != (err == nil) || offered != listed {
				t.Fatalf("for %s, A is listed %t and offered %t, and a command gives %v", seat, listed, offered, err)
			}
			if err == nil {
				desks = append(desks, record.DeskName(seat))
			}
		}
		seen = append(seen, strings.Join(desks, " and "))
	}
	// It ends ringing from Desk 2's signal.
	if seen = slices.Compact(seen); !slices.Equal(seen, []string{"Desk 1", "Desk 1 and Desk 2", "Desk 2"}) {
		t.Errorf("it was at %q", seen)
	}
}

func TestCompletionsStayAtTheDesk(t *testing.T) {
	s := splitLine(t)
	for line, want := range map[string]bool{
		"slow Gage": true, "slow Higgins": false, "send maintainer Gage": true, "send maintainer Higg": false,
		"tell B ": true, "tell A ": false, "tag B Gage": true, "tag B Higg": false, "code 52": false, "hand Higg": false,
	} {
		if got := s.Complete(DispatcherSeat(2), line); len(got) > 0 != want {
			t.Errorf("%q is finished as %v", line, got)
		}
	}
}

func TestTheAutomaticDispatcherKeepsToHisDesk(t *testing.T) {
	s := splitLine(t)
	give(t, s, "hand Shattuck Waynoka to automatic; remove B; signal 52 east; code 52; signal 56 east; code 56; fail switch-motor Shattuck.W; fail code-line Gage.W")
	may(t, s, Dispatcher, "why Gage.W", true)
	may(t, s, Dispatcher, "send maintainer Gage.W", false)
	give(t, s, "train C freight east before 46RA cars 20; skip 6h")
	if calls := s.Calls(); len(calls) != 1 || calls[0].Party != "C" || calls[0].Desk != Dispatcher {
		t.Errorf("the calls are %v", calls)
	}
	if b, _ := s.booked("A"); b.Status != Arrived {
		t.Errorf("A is %s", b.Status)
	}
}

func TestALoneDispatcherHasAllButTheTowermansLevers(t *testing.T) {
	s := beginWith(t, "trains: {id: 7, from: Canadian, to: Waynoka, ready: '09:40'}")
	give(t, s, "allow why on; allow hand off; skip 20m")
	for _, line := range []string{
		"send maintainer C24", "why C24", "ask 7", "slow Canadian.approach 10", "tag 7 Canadian.approach",
		"hand Canadian Canadian to dispatcher", "code C24", "hand Canadian Canadian to automatic",
	} {
		may(t, s, Dispatcher, line, true)
	}
	if !slices.ContainsFunc(s.Notices(), func(n Notice) bool { return n.From == "Dispatcher" }) {
		t.Errorf("the log is %v", s.Notices())
	}
}

func TestHandingOverNeedsLeaveAndCanBeTakenBack(t *testing.T) {
	s, second := beginWith(t, ""), DispatcherSeat(2)
	give(t, s, "allow hand off")
	lines := []string{"hand Gage Waynoka to automatic", "hand Higgins Goodwin to dispatcher-2", "hand Canadian Canadian to dispatcher-3"}
	for _, line := range lines {
		may(t, s, Dispatcher, line, false)
	}
	give(t, s, "allow hand on")
	for _, line := range lines {
		may(t, s, Dispatcher, line, true)
	}
	give(t, s, "allow hand off; skip 1m")
	packed, err := s.Snapshot()
	must(t, err)
	s, err = Restore(s.Papers(), packed)
	must(t, err)
	may(t, s, second, "block 52", true)
	may(t, s, Dispatcher, "take back", true)
	desks := s.Desks()
	if len(desks) != 2 || !slices.Equal(desks[0].Interlockings, []string{"Canadian"}) || desks[1].Stations[0] != "Higgins" || s.Allowed().Hand {
		t.Errorf("only the desk that was worked should keep its stations: %v", desks)
	}
	if _, err := s.Do(Dispatcher, "take back"); err == nil {
		t.Error("stations were taken from a desk that is working them")
	}
	if give(t, s, "take back"); len(s.Desks()) != 1 {
		t.Errorf("the instructor left %v", s.Desks())
	}
}
