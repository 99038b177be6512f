package failure

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
)

func (in *Injector) findTarget(kind field.Failure, name string) (field.Target, error) {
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
		track, err := in.t.FindTrack(name)
		if err != nil {
			return field.Target{}, err
		}
		return field.Target{Of: int32(track.Circuits[0])}, nil
	case field.OnSignal:
		id, err := in.t.FindSignal(name)
		return field.Target{Of: int32(id)}, err
	case field.OnSpur:
		id, err := in.t.FindSpur(name)
		return field.Target{Of: int32(id)}, err
	case field.OnTrain:
		return field.Target{Name: name}, language.CheckTrainID(name)
	case field.OnWorks:
		return in.findWorks(kind, name)
	case field.OnLamp:
		return in.findLamp(name)
	default:
		id, err := in.t.FindControlPoint(name)
		if err == nil && kind.Target == field.OnSwitch && in.t.ControlPoints[id].Switch == territory.None {
			err = fmt.Errorf("%s has no switch", in.t.ControlPoints[id].Name)
		}
		if err == nil {
			err = kind.Suits(in.t, id)
		}
		return field.Target{Of: int32(id)}, err
	}
}

// findLamp takes a lamp's key, in which a control point may go by its lever's number, or a track or a signal.
func (in *Injector) findLamp(name string) (field.Target, error) {
	key := name
	if owner, part, found := strings.Cut(name, "/"); found {
		if id, err := in.t.FindControlPoint(owner); err == nil {
			key = panel.Key(in.t.ControlPoints[id].Name, panel.Part(part))
		}
	} else if track, err := in.t.FindTrack(name); err == nil {
		key = panel.Key(in.t.Sections[in.t.Circuits[track.Circuits[0]].Section].Name, panel.LampTrack)
	} else if id, err := in.t.FindSignal(name); err == nil {
		key = panel.Key(in.t.Signals[id].Name, panel.LampClear)
	}
	lamps := in.panel.Lamps()
	if i := slices.IndexFunc(lamps, func(lamp string) bool { return strings.EqualFold(lamp, key) }); i >= 0 {
		return field.Target{Name: lamps[i]}, nil
	}
	return field.Target{}, fmt.Errorf("the machine has no lamp %q; name a track, a controlled signal, or a lamp like %s", name, lamps[1])
}

// Targets lists what a kind of failure could act on.
func (in *Injector) Targets(id string) []string {
	kind, _ := field.FindFailure(id)
	var names []string
	switch kind.Target {
	case field.OnTrack:
		for i := range in.t.Circuits {
			names = append(names, in.t.CircuitName(territory.CircuitID(i)))
		}
	case field.OnSwitch, field.OnControlPoint:
		for i := range in.t.ControlPoints {
			if cp := &in.t.ControlPoints[i]; (cp.Switch != territory.None || kind.Target != field.OnSwitch) && kind.Suits(in.t, territory.ControlPointID(i)) == nil {
				names = append(names, cp.Name)
			}
		}
	case field.OnSignal:
		return language.Names(in.t, language.Signal)
	case field.OnSpur:
		return in.t.SpurNames()
	case field.OnTrain:
		for _, t := range in.field.View().Trains() {
			names = append(names, t.ID)
		}
	case field.OnWorks:
		return in.worksFor(kind)
	case field.OnLamp:
		return in.panel.Lamps()
	case field.OnNothing:
	}
	return names
}

func (in *Injector) findWorks(kind field.Failure, name string) (field.Target, error) {
	id, err := in.t.FindWorks(name)
	if err == nil && !kind.Fits(in.t.Works[id].Kind) {
		err = fmt.Errorf("%s cannot happen to %s; use %s", kind.ID, in.t.Works[id].Label, cmp.Or(strings.Join(in.worksFor(kind), ", "), "another failure"))
	}
	return field.Target{Of: int32(id)}, err
}

func (in *Injector) worksFor(kind field.Failure) (names []string) {
	for i := range in.t.Works {
		if kind.Fits(in.t.Works[i].Kind) {
			names = append(names, in.t.Works[i].Name)
		}
	}
	return names
}
