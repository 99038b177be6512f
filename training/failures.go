package training

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
)

const (
	// anything leaves a failure's kind or target to the seed.
	anything = "any"
	// spell is how long weather lasts that was left to the seed.
	spell = 2 * unit.Hour
)

func failureVerbs() []verb {
	const help = "Make something fail. KIND and TARGET may be any"
	return []verb{
		{form: "fail KIND [for DURATION]", help: "Make the office or the weather fail", access: instructorOnly, check: checkFailure, run: (*Shift).fail},
		{form: "fail KIND TARGET [for DURATION]", help: help, access: instructorOnly, check: checkFailure, run: (*Shift).fail},
		{form: "repair KIND [TARGET]", help: "Mend a failure at once", access: instructorOnly, check: checkFailure, run: (*Shift).repair},
	}
}

func failureIDs() []string {
	var ids []string
	for _, kind := range field.Failures() {
		ids = append(ids, kind.ID)
	}
	return ids
}

// failureWords picks a failure's parts out of any of its forms.
func failureWords(args language.Args) (kind, target string, lasts unit.Seconds) {
	for _, arg := range args[1:] {
		if arg.Slot == language.Duration {
			lasts = arg.Seconds()
		} else if arg.Given() {
			target = arg.Text
		}
	}
	return args[0].Text, target, lasts
}

func checkFailure(s *Shift, o order) error {
	id, target, _ := failureWords(o.args)
	kind, known := field.FindFailure(id)
	switch {
	case strings.EqualFold(id, anything) && target != "" && !strings.EqualFold(target, anything):
		return errors.New("a failure of any kind can have no target; write fail any")
	case strings.EqualFold(id, anything) || known && strings.EqualFold(target, anything):
		return nil
	case !known:
		return fmt.Errorf("there is no failure %q; use %s", id, strings.Join(failureIDs(), ", "))
	}
	_, err := s.findTarget(kind, target)
	return err
}

func (s *Shift) findTarget(kind field.Failure, name string) (field.Target, error) {
	if kind.Target == field.OnNothing {
		if name != "" && !strings.EqualFold(name, panel.Office) {
			return field.Target{}, fmt.Errorf("%s has no target; write only its kind", kind.ID)
		}
		return field.Target{}, nil
	}
	if name == "" {
		return field.Target{}, fmt.Errorf("%s needs a target: %s, or any", kind.ID, strings.Replace("a "+string(kind.Target), "a works", "special works", 1))
	}
	switch kind.Target {
	case field.OnTrack:
		track, err := s.t.FindTrack(name)
		if err != nil {
			return field.Target{}, err
		}
		return field.Target{Of: int32(track.Circuits[0])}, nil
	case field.OnSignal:
		id, err := s.t.FindSignal(name)
		return field.Target{Of: int32(id)}, err
	case field.OnSpur:
		id, err := s.t.FindSpur(name)
		return field.Target{Of: int32(id)}, err
	case field.OnTrain:
		return field.Target{Name: name}, language.CheckTrainID(name)
	case field.OnWorks:
		return s.findWorks(kind, name)
	case field.OnLamp:
		return s.findLamp(name)
	default:
		id, err := s.t.FindControlPoint(name)
		if err == nil && kind.Target == field.OnSwitch && s.t.ControlPoints[id].Switch == territory.None {
			err = fmt.Errorf("%s has no switch", s.t.ControlPoints[id].Name)
		}
		if err == nil {
			err = kind.Suits(s.t, id)
		}
		return field.Target{Of: int32(id)}, err
	}
}

// findLamp takes a lamp's key, in which a control point may go by its lever's number, or a track or a signal.
func (s *Shift) findLamp(name string) (field.Target, error) {
	key := name
	if owner, part, found := strings.Cut(name, "/"); found {
		if id, err := s.t.FindControlPoint(owner); err == nil {
			key = panel.Key(s.t.ControlPoints[id].Name, panel.Part(part))
		}
	} else if track, err := s.t.FindTrack(name); err == nil {
		key = panel.Key(s.t.Sections[s.t.Circuits[track.Circuits[0]].Section].Name, panel.LampTrack)
	} else if id, err := s.t.FindSignal(name); err == nil {
		key = panel.Key(s.t.Signals[id].Name, panel.LampClear)
	}
	lamps := s.panel.Lamps()
	if i := slices.IndexFunc(lamps, func(lamp string) bool { return strings.EqualFold(lamp, key) }); i >= 0 {
		return field.Target{Name: lamps[i]}, nil
	}
	return field.Target{}, fmt.Errorf("the machine has no lamp %q; name a track, a controlled signal, or a lamp like %s", name, lamps[1])
}

// targetNames lists what a kind of failure could act on.
func (s *Shift) targetNames(id string) []string {
	kind, _ := field.FindFailure(id)
	var names []string
	switch kind.Target {
	case field.OnTrack:
		for i := range s.t.Circuits {
			names = append(names, s.t.CircuitName(territory.CircuitID(i)))
		}
	case field.OnSwitch, field.OnControlPoint:
		for i := range s.t.ControlPoints {
			if cp := &s.t.ControlPoints[i]; (cp.Switch != territory.None || kind.Target != field.OnSwitch) && kind.Suits(s.t, territory.ControlPointID(i)) == nil {
				names = append(names, cp.Name)
			}
		}
	case field.OnSignal:
		return language.Names(s.t, language.Signal)
	case field.OnSpur:
		return s.t.SpurNames()
	case field.OnTrain:
		for _, t := range s.field.View().Trains() {
			names = append(names, t.ID)
		}
	case field.OnWorks:
		return s.worksFor(kind)
	case field.OnLamp:
		return s.panel.Lamps()
	case field.OnNothing:
	}
	return names
}

// drawFailure fills in what was left to the seed. The draw depends only on the moment, so two dispatchers on one seed
// meet the same failures, except that one of a train needs a train on the line.
func (s *Shift) drawFailure(id string) (field.Failure, string, error) {
	const tries = 50
	stream := chance.New(s.setup.Seed, "failure at "+strconv.Itoa(int(s.state.Now)))
	kinds := slices.DeleteFunc(field.Failures(), func(f field.Failure) bool { return f.WrongSide || !f.Possible(s.t) })
	if kind, named := field.FindFailure(id); named {
		kinds = []field.Failure{kind}
	}
	fresh := slices.DeleteFunc(s.field.View().Faults(), func(f field.Fault) bool { return f.Since != s.state.Now })
	for range tries {
		kind, target := kinds[chance.Between(&stream, 0, len(kinds)-1)], ""
		// Chance leaves a terminal alone, since the dispatcher could do nothing about it.
		if names := slices.DeleteFunc(s.targetNames(kind.ID), s.towers.IsLocal); len(names) > 0 {
			target = names[chance.Between(&stream, 0, len(names)-1)]
		} else if kind.Target != field.OnNothing {
			continue
		}
		if !slices.ContainsFunc(fresh, func(f field.Fault) bool { return f.Kind == kind.ID && f.Target == target }) {
			return kind, target, nil
		}
	}
	return field.Failure{}, "", fmt.Errorf("there is nothing left for %s to happen to", id)
}

func (s *Shift) fail(o order) (string, error) {
	id, target, lasts := failureWords(o.args)
	kind, named := field.FindFailure(id)
	drawn := !named || strings.EqualFold(target, anything)
	if drawn {
		var err error
		if kind, target, err = s.drawFailure(id); err != nil {
			return "", err
		}
	}
	if !named && lasts == 0 && (kind.ID == "fog" || kind.ID == "sleet") {
		lasts = spell
	}
	on, err := s.findTarget(kind, target)
	if err != nil {
		return "", err
	}
	if drawn && kind.ID == "broken-rail" && s.beyondSaving(territory.CircuitID(on.Of)) {
		kind, _ = field.FindFailure("track-occupied")
	}
	if drawn {
		kind = s.spareTrains(kind, on)
	}
	if err := s.field.Fail(kind, on, lasts); err != nil || !drawn {
		return "", err
	}
	return strings.TrimSpace("Failed: "+kind.ID+" "+target) + ".", nil
}

// beyondSaving reports whether a train might already be too near a circuit for anyone to stop it. Chance never breaks
// a rail there, since the wreck would teach nothing.
func (s *Shift) beyondSaving(id territory.CircuitID) bool {
	const near = 3 * unit.Mile
	ends := s.t.Circuits[id].Ends
	return slices.ContainsFunc(s.field.View().Trains(), func(t field.Train) bool {
		// Where one signal governs a whole block, a train that has passed it gets no more warning, however far off it is.
		unwarned := slices.ContainsFunc(s.t.Circuits[id].Signals, func(signal territory.SignalID) bool {
			over, sign := &s.t.Signals[signal], t.Direction.Sign()
			return over.Head == territory.TwoAspect && over.Direction == t.Direction && (t.Head-over.At)*sign > 0 && (ends[t.Direction]-t.Head)*sign > 0
		})
		return unwarned || t.Head > ends[unit.West]-near && t.Head < ends[unit.East]+near
	})
}

func (s *Shift) repair(o order) (string, error) {
	id, target, _ := failureWords(o.args)
	if kind, named := field.FindFailure(id); named && !strings.EqualFold(target, anything) {
		on, err := s.findTarget(kind, target)
		if err != nil {
			return "", err
		}
		return "", s.field.Repair(kind, on)
	}
	for _, fault := range s.field.View().Faults() {
		if kind, _ := field.FindFailure(fault.Kind); strings.EqualFold(id, anything) || strings.EqualFold(id, fault.Kind) {
			on, _ := s.findTarget(kind, fault.Target) // The field names only its own devices.
			_ = s.field.Repair(kind, on)
		}
	}
	return "", nil
}
