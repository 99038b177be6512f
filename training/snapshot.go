package training

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/gzipped"
	"github.com/highball/highball/panel"
)

// storedFormat is the version of papers and snapshots. Both are JSON, compressed with gzip.
const storedFormat = 1

// papers is what never changes in a shift.
type papers struct {
	Format    int
	Territory territory.Source
	// Scenario is the text of its file, or empty for an empty railroad.
	Scenario string
	Setup    Setup
}

type snapshot struct {
	Format       int
	Shift        *state
	Field, Panel json.RawMessage
}

// Papers returns the shift's own copy of its territory, scenario and setup, for [Restore].
func (s *Shift) Papers() []byte {
	text, err := json.Marshal(papers{storedFormat, s.t.Source, s.setup.Scenario.Source, s.setup})
	if err != nil {
		panic(err) // They are only strings and numbers.
	}
	return gzipped.Pack(text)
}

// Snapshot returns the shift's whole state, for [Restore]. Records that have not been drained are not part of it.
func (s *Shift) Snapshot() ([]byte, error) {
	shift, shiftErr := json.Marshal(&s.state)
	railroad, fieldErr := s.field.MarshalJSON()
	machine, panelErr := s.panel.MarshalJSON()
	if err := errors.Join(shiftErr, fieldErr, panelErr); err != nil {
		return nil, err
	}
	// The encoder would read each part through again, and copy it.
	return gzipped.Pack(fmt.Appendf(nil, `{"Format":%d,"Shift":`, storedFormat), shift, []byte(`,"Field":`), railroad, []byte(`,"Panel":`), machine, []byte("}")), nil
}

// Restore returns a shift as it was at a snapshot. It goes on exactly as the first would have.
func Restore(papers, packed []byte) (*Shift, error) {
	return Compiler(territory.Compile).Restore(papers, packed)
}

// Compiler stands in for [territory.Compile]. A territory is never changed, so one that remembers lets shifts share it.
type Compiler func(territory.Source) (*territory.Territory, error)

// ReadPapers returns the setup that [Shift.Papers] saved, with its scenario and territory as they were then.
func (compile Compiler) ReadPapers(packed []byte) (Setup, error) {
	var p papers
	if err := unpack(packed, &p, &p.Format); err != nil {
		return Setup{}, fmt.Errorf("reading the papers: %w", err)
	}
	t, err := compile(p.Territory)
	if err != nil {
		return Setup{}, err
	}
	if p.Setup.Scenario = EmptyScenario(t); p.Scenario != "" {
		p.Setup.Scenario, err = ParseScenario("scenario", []byte(p.Scenario), func(string) (*territory.Territory, error) { return t, nil })
	}
	return p.Setup, err
}

// Restore is [Restore] with this compiler.
func (compile Compiler) Restore(papers, packed []byte) (*Shift, error) {
	setup, err := compile.ReadPapers(papers)
	if err != nil {
		return nil, err
	}
	s := &Shift{setup: setup, t: setup.Scenario.Territory}
	saved := snapshot{Shift: &s.state}
	if err := unpack(packed, &saved, &saved.Format); err != nil {
		return nil, fmt.Errorf("reading the snapshot: %w", err)
	}
	if s.field, err = field.Restore(s.t, saved.Field); err != nil {
		return nil, err
	}
	if s.panel, err = panel.Restore(s.t, setup.Lamps, saved.Panel); err != nil {
		return nil, err
	}
	return s, nil
}

// Replay gives recorded commands again, each at its time, and goes on until a moment. What they record is discarded,
// since it was recorded the first time. Later commands are ignored, and a skip that would pass the moment is cut short.
func (s *Shift) Replay(commands []Command, until unit.Seconds) error {
	s.replaying, s.replayUntil = true, until
	defer func() { s.replaying = false }()
	runTo := func(at unit.Seconds) {
		for s.state.Now < at && s.state.Ended == "" {
			s.Step()
		}
		s.Drain()
	}
	for _, c := range commands {
		if c.Seat == Automatic {
			continue // He gives them again himself.
		}
		if c.At > until {
			break
		}
		runTo(c.At)
		if _, err := s.Do(c.Seat, c.Text); err != nil {
			return fmt.Errorf("command %d, %q: %w", c.Seq, c.Text, err)
		}
	}
	runTo(until)
	return nil
}

// unpack decodes into v, of which format is a field.
func unpack(packed []byte, v any, format *int) error {
	err := gzipped.Decode(packed, v)
	if *format > storedFormat {
		return fmt.Errorf("format %d is from a newer release, and this one reads up to %d; upgrade Highball", *format, storedFormat)
	}
	return err
}
