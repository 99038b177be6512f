package review

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/training"
)

// typist types values into commands. Each is cued and then canceled, so the railroad is left as it was.
type typist struct {
	t *testing.T
	s *training.Shift
}

// word gives a command, and returns the nth word of it as it was recorded.
func (p typist) word(n int, line string) string {
	p.t.Helper()
	c, err := p.s.Do(training.Instructor, "after 1h "+line)
	if err != nil {
		p.t.Errorf("%s: %v", line, err)
		return ""
	}
	cues := p.s.Cues()
	_, err = p.s.Do(training.Instructor, "cancel "+strconv.Itoa(cues[len(cues)-1].Number))
	must(p.t, err)
	return strings.Fields(c.Text)[2+n]
}

func TestEveryPlaceCanBeTypedAsItIsPrinted(t *testing.T) {
	for _, id := range territory.IDs() {
		line, err := territory.Builtin(id)
		must(t, err)
		if named, err := territory.Builtin(line.Name); err != nil || named.ID != id {
			t.Errorf("%s is not found as %q: %v", id, line.Name, err)
		}
		if practice, err := territory.BuiltinPractice(line.Practice.Name); err != nil || practice.Name != line.Practice.Name {
			t.Errorf("the railroad %q is not found: %v", line.Practice.Name, err)
		}
		s, err := training.New(training.Setup{Scenario: training.EmptyScenario(line)})
		must(t, err)
		p := typist{t, s}
		same := func(printed string, got, want int) {
			if got != want {
				t.Errorf("%s: %q was read as number %d, not %d", id, printed, got, want)
			}
		}
		for i, station := range line.Stations {
			for _, printed := range []string{station.Name, strings.ToUpper(station.Name)} {
				got, _ := line.FindStation(p.word(4, "send helper No. 1 from "+printed))
				same(printed, int(got), i)
			}
		}
		p.controlPoints(line, same)
		for i, signal := range line.Signals {
			for _, printed := range []string{signal.Name, "signal " + signal.Name} {
				got, _ := line.FindSignal(p.word(5, "train No. 1 freight east before "+printed))
				same(printed, int(got), i)
			}
		}
		for i, track := range line.Stretches {
			for _, printed := range []string{track.Name, track.Label, strings.TrimPrefix(track.Label, "the ")} {
				got, _ := line.FindTrack(p.word(2, "fail track-occupied "+printed+" for 5 min"))
				same(printed, int(got.Stretch), i)
			}
		}
		p.worksAndSpurs(line, same)
	}
}

func TestEveryDurationCanBeTypedAsItIsPrinted(t *testing.T) {
	for length := unit.Seconds(1); length < 3*unit.Day; length += 1 + length/100 {
		shown := length
		if length >= unit.Hour {
			shown -= length % unit.Minute
		}
		for printed, want := range map[string]unit.Seconds{
			length.String(): shown, phone.Spell(length): length, (time.Duration(length) * time.Second).String(): length,
		} {
			if got, err := typed.Duration(printed); got != want || err != nil {
				t.Errorf("%q was read as %d s, %v; want %d", printed, got, err, want)
			}
		}
	}
}

var (
	printedTime     = regexp.MustCompile(`\b\d\d:\d\d(:\d\d)?`)
	printedDuration = regexp.MustCompile(`\b\d+ (h|min|s|hours|minutes)\b( (and )?\d+ (min|s|minutes)\b)?`)
	printedTrain    = regexp.MustCompile(`No\. \d+\b( main)?`)
)

func TestAShiftsTimesAndTrainsCanBeTypedAsTheyArePrinted(t *testing.T) {
	for _, id := range territory.IDs() {
		setup := builtin(t, id)
		late := *setup.Scenario
		late.Start = late.Start.Truncate(24 * time.Hour).Add(23 * time.Hour)
		setup.Scenario, setup.Automatic = &late, true
		s, err := training.New(setup)
		must(t, err)
		_, err = s.Do(training.Instructor, "skip 2 hours")
		must(t, err)
		record := &Shift{Records: s.Drain(), Setup: setup, Until: s.Now()}
		record.OS = s.OS()
		p, sheet := typist{t, s}, NewSheet(record, nil)

		for _, l := range s.LineUp() {
			if got := p.word(1, "detain "+l.Label); got != l.Train {
				t.Errorf("%s: %q was read as %q", id, l.Label, got)
			}
		}
		for _, party := range s.Parties() {
			if got := p.word(1, "tell "+party.Who+" ok"); !strings.EqualFold(got, party.Party) {
				t.Errorf("%s: %q was read as %q, not %q", id, party.Who, got, party.Party)
			}
		}

		moments := []Moment{sheet.From, sheet.Until}
		for _, train := range sheet.Trains {
			moments = append(moments, train.Called, train.Finished)
			for _, at := range train.Times {
				moments = append(moments, at.Arrived, at.Departed)
			}
		}
		read := func(day time.Time, printed string, want time.Time) {
			c, err := typed.TimeOn(day, printed)
			if got := day.Truncate(24 * time.Hour).Add(time.Duration(c.Seconds()) * time.Second); err != nil || !got.Equal(want) {
				t.Errorf("%s: %q on %v was read as %v, %v; want %v", id, printed, day, got, err, want)
			}
		}
		for _, m := range slices.DeleteFunc(moments, Moment.IsZero) {
			for _, page := range []Day{sheet.Day(1), sheet.Day(2)} {
				read(page.Date, page.Time(m), m.Clock.Truncate(time.Minute))
			}
			read(late.Start, (&Debrief{From: sheet.From}).Time(m), m.Clock)
			read(late.Start, m.Clock.Format(RailroadTime), m.Clock)
			read(late.Start, m.Clock.Format("Jan 2 15:04"), m.Clock.Truncate(time.Minute))
		}

		p.log(id)
	}
}

func (p typist) controlPoints(line *territory.Territory, same func(printed string, got, want int)) {
	t, s, id := p.t, p.s, line.ID
	for i, cp := range line.ControlPoints {
		spellings := []string{cp.Name, cp.Label}
		// The columns at one end of a large station can share a label.
		if slices.ContainsFunc(line.ControlPoints, func(other territory.ControlPoint) bool { return other.Label == cp.Label && other.Name != cp.Name }) {
			if _, err := s.Do(training.Instructor, "code "+cp.Label); err == nil || !strings.Contains(err.Error(), cp.Name) {
				t.Errorf("%s: %q gave %v; want it refused, with %s offered", id, cp.Label, err, cp.Name)
			}
			spellings = spellings[:1]
		}
		for _, printed := range spellings {
			got, _ := line.FindControlPoint(p.word(2, "repair code-noise "+printed))
			same(printed, int(got), i)
		}
	}
}

func (p typist) worksAndSpurs(line *territory.Territory, same func(printed string, got, want int)) {
	for i, works := range line.Works {
		for _, printed := range []string{works.Name, works.Label} {
			got, _ := line.FindWorks(printed)
			same(printed, int(got), i)
		}
	}
	for i, spur := range line.Spurs {
		got, _ := line.FindSpur(p.word(2, "work No. 1 "+spur.Name+" for 5 min"))
		same(spur.Name, int(got), i)
	}
}

// log types back the times, durations and trains in what has been said.
func (p typist) log(id string) {
	t, s := p.t, p.s
	for _, n := range s.Notices() {
		for _, printed := range printedTime.FindAllString(n.Text, -1) {
			p.word(1, "at "+printed+" say so")
		}
		for _, printed := range printedDuration.FindAllString(n.Text, -1) {
			p.word(3, "fail fog for "+printed)
		}
		for _, printed := range printedTrain.FindAllString(n.Text, -1) {
			if !strings.HasSuffix(printed, "main") && unit.TrainLabel(p.word(1, "hold "+printed)) != printed {
				t.Errorf("%s: %q was read as another train", id, printed)
			}
		}
	}
}
