package version_test

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/version"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

func TestTheEngineChangesOnlyWithItsVersion(t *testing.T) {
	today, find := digests{"Engine", version.Engine, map[string]string{}}, keptTerritories(t)
	scenario := func(name string, text []byte) *training.Scenario {
		s, err := training.ParseScenario(name, text, find)
		must(t, err)
		return s
	}
	for name, text := range inputs(t, "scenarios") {
		day := scenario(name, text)
		today.cases["day/"+name] = workDay(t, training.Setup{Scenario: day, Seed: 1})
		today.cases["failures/"+name] = workDay(t, training.Setup{Scenario: day, Seed: 2, Span: 8 * unit.Hour, Lamps: panel.Conventional}, "every 60m fail any")
		today.cases["crowded/"+name] = workDay(t, training.Setup{Scenario: day, Seed: 3, Span: 3 * unit.Hour, Traffic: 150})
	}
	for name, text := range inputs(t, "lessons") {
		today.cases["lesson/"+name] = followLesson(t, scenario(name, text))
	}
	for name, text := range inputs(t, "drills") {
		today.cases["drill/"+name] = workDrill(t, string(text), find)
	}
	today.check(t)
}

// recorder runs a shift and digests what would be stored of it.
type recorder struct {
	*training.Shift

	hash hash.Hash
}

func begin(t *testing.T, setup training.Setup) recorder {
	t.Helper()
	s, err := training.New(setup)
	must(t, err)
	return recorder{s, sha256.New()}
}

// add names each field, so that a new one on a live struct changes no digest.
func (r recorder) add(records training.Records) {
	for _, c := range records.Commands {
		fmt.Fprintf(r.hash, "%d %d %s %s\n", c.Seq, c.At, string(c.Seat), c.Text)
	}
	var events []byte
	for _, e := range records.Events {
		for _, n := range [...]int64{e.Seq, int64(e.At), int64(e.Place), int64(e.Speed)} {
			events = binary.AppendVarint(events, n)
		}
		for _, text := range [...]string{string(e.Kind), e.Subject, e.Value} {
			events = append(append(events, text...), 0)
		}
	}
	r.hash.Write(events)
	for _, os := range records.OS {
		fmt.Fprintf(r.hash, "%s %s %d %d %s %d %d\n", os.Train, string(os.Class), os.ControlPoint, os.Direction, os.Track, os.Entered, os.Left)
	}
}

func (r recorder) digest() string {
	r.add(r.Drain())
	return fmt.Sprintf("%.8x", r.hash.Sum(nil))
}

// give takes a refusal as one more way for a case to come out: the command is then missing from the record.
func (r recorder) give(seat training.Seat, line string) { _, _ = r.Do(seat, line) }

func workDay(t *testing.T, setup training.Setup, script ...string) string {
	t.Helper()
	setup.Automatic = true
	r := begin(t, setup)
	for _, line := range script {
		_, err := r.Do(training.Instructor, line)
		must(t, err)
	}
	_, err := r.Run(func(records training.Records) error {
		r.add(records)
		return nil
	})
	must(t, err)
	return r.digest()
}

// followLesson does as the coach says, for as long as he says anything.
func followLesson(t *testing.T, lesson *training.Scenario) string {
	t.Helper()
	const mostMoves = 500
	r := begin(t, training.Setup{Scenario: lesson, Seed: 1, Practice: true})
	for range mostMoves {
		switch c := r.Coaching(); c.Stage {
		case training.Reading:
			r.give(training.Dispatcher, "coach next")
		case training.Doing:
			r.give(training.Dispatcher, lesson.Lesson.Steps[c.Step].Commands[c.Made])
		case training.Waiting:
			r.give(training.Dispatcher, "coach skip")
		default:
			return r.digest()
		}
	}
	return r.digest()
}

// workDrill gives a drill's commands and waits its waits. It judges none of its facts, which a later engine may
// rightly make false.
func workDrill(t *testing.T, text string, find training.TerritoryFinder) string {
	t.Helper()
	var d drill
	for line := range strings.Lines(text) {
		line, _, _ = strings.Cut(line, "#")
		switch words := strings.Fields(line); {
		case len(words) == 0:
		case words[0] == "territory":
			railroad, err := find(words[1])
			must(t, err)
			setup := training.Setup{Scenario: training.EmptyScenario(railroad), Seed: 1}
			if len(words) > 3 {
				setup.Lamps = panel.Scheme(words[3])
			}
			d.recorder = begin(t, setup)
			d.bystander = training.NewBystander(d.Shift)
		default:
			d.work(t, words[0], words[1:])
		}
	}
	return d.digest()
}

type drill struct {
	recorder

	bystander *training.Bystander
}

func (d drill) work(t *testing.T, verb string, rest []string) {
	t.Helper()
	var length string
	over := func() (bool, string) { return false, "" }
	switch verb {
	case "expect":
		return
	case "wait", "keep":
		length = rest[len(rest)-1]
	case "until":
		if length = "1h"; slices.Contains(rest, "within") {
			rest, length = rest[:len(rest)-2], rest[len(rest)-1]
		}
		// Under a later engine the fact may name a train that is not there.
		if look, err := d.bystander.Fact(strings.Join(rest, " ")); err == nil {
			over = look
		}
	case "refuse":
		d.give(training.Instructor, strings.Join(rest, " "))
		return
	default:
		d.give(training.Instructor, verb+" "+strings.Join(rest, " "))
		return
	}
	left, err := time.ParseDuration(length)
	must(t, err)
	for ; left > 0; left -= time.Second {
		records := d.Drain()
		for _, e := range records.Events {
			d.bystander.See(e)
		}
		d.add(records)
		if done, _ := over(); done {
			return
		}
		d.Step()
	}
}
