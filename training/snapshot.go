package training

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/gzipped"
	"github.com/highball/highball/internal/playback"
	"github.com/highball/highball/internal/stored"
	"github.com/highball/highball/internal/stored/shiftform"
	"github.com/highball/highball/internal/version"
	"github.com/highball/highball/panel"
)

var (
	setupCopier = stored.NewCopier[Setup, shiftform.Setup]()
	stateCopier = stored.NewCopier[state, shiftform.Shift]()
)

// Papers returns the shift's inputs, for [Restore]: its own copy of its territory, plan, scenario and setup.
func (s *Shift) Papers() []byte {
	return gzipped.Pack(shiftform.InputsFormat.Encode(&shiftform.Inputs{
		Engine: version.Engine, Territory: shiftform.Source(s.t.Kept()), Scenario: s.setup.Scenario.Source, Setup: *setupCopier.Store(&s.setup),
	}))
}

// Snapshot returns the shift's whole state, for [Restore]. Records that have not been drained are not part of it.
func (s *Shift) Snapshot() ([]byte, error) {
	railroad, fieldErr := s.field.MarshalJSON()
	machine, panelErr := s.panel.MarshalJSON()
	if err := errors.Join(fieldErr, panelErr); err != nil {
		return nil, err
	}
	return shiftform.Snapshot{Shift: shiftform.Format.Encode(stateCopier.Store(&s.state)), Field: railroad, Panel: machine}.Pack(), nil
}

// Restore returns a shift as it was at a snapshot. It goes on exactly as the first would have.
func Restore(inputs, packed []byte) (*Shift, error) {
	return Compiler(territory.Compile).Restore(inputs, packed)
}

// Compiler stands in for [territory.Compile]. A territory is never changed, so one that remembers lets shifts share it.
type Compiler func(territory.Source) (*territory.Territory, error)

// ReadPapers returns the setup that [Shift.Papers] saved, with its scenario and territory as they were then.
func (compile Compiler) ReadPapers(packed []byte) (Setup, error) {
	var text json.RawMessage
	if err := gzipped.Decode(packed, &text); err != nil {
		return Setup{}, fmt.Errorf("reading the papers: %w", err)
	}
	p, err := shiftform.InputsFormat.Decode(text)
	if err != nil {
		return Setup{}, err
	}
	t, err := compile(territory.Source(p.Territory))
	if err != nil {
		return Setup{}, err
	}
	setup := Setup{Scenario: EmptyScenario(t)}
	if setupCopier.Restore(&setup, &p.Setup); p.Scenario != "" {
		setup.Scenario, err = ParseScenario("scenario", []byte(p.Scenario), func(string) (*territory.Territory, error) { return t, nil })
	}
	return setup, err
}

// Restore is [Restore] with this compiler.
func (compile Compiler) Restore(inputs, packed []byte) (*Shift, error) {
	setup, err := compile.ReadPapers(inputs)
	if err != nil {
		return nil, err
	}
	saved, err := shiftform.Unpack(packed)
	if err != nil {
		return nil, err
	}
	form, err := shiftform.Format.Decode(saved.Shift)
	if err != nil {
		return nil, err
	}
	s := &Shift{setup: setup, t: setup.Scenario.Territory}
	stateCopier.Restore(&s.state, form)
	if s.field, err = field.Restore(s.t, saved.Field); err != nil {
		return nil, err
	}
	if s.panel, err = panel.Restore(s.t, setup.Lamps, saved.Panel); err != nil {
		return nil, err
	}
	s.openRooms()
	return s, nil
}

// Replay gives recorded commands again, each at its time, and goes on until a moment. What they record is discarded,
// since it was recorded the first time. Later commands are ignored, and a skip that would pass the moment is cut short.
func (s *Shift) Replay(commands []Command, until unit.Seconds) error {
	s.replaying, s.replayUntil = true, until
	defer func() { s.replaying = false }()
	err := playback.Run(s, commands[:playback.Through(commands, until)], until, func(c Command) error {
		s.Drain()
		if _, err := s.Do(c.Seat, c.Text); err != nil {
			return fmt.Errorf("command %d, %q: %w", c.Seq, c.Text, err)
		}
		return nil
	})
	s.Drain()
	return err
}
