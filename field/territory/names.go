package territory

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
)

// index finds things by name.
type index struct {
	controlPoints catalog[ControlPointID]
	signals       catalog[SignalID]
	tracks        catalog[Track]
	works         catalog[WorksID]
}

// Track is what the name of a track refers to.
type Track struct {
	// Circuits begin with the one nearest the control point that was named, or else with the westmost.
	Circuits []CircuitID
	// Stretch holds the first circuit. It is None for an OS.
	Stretch StretchID
}

// Hyphenated returns a name as it is typed in a command.
func Hyphenated(name string) string { return strings.ReplaceAll(name, " ", "-") }

// fold returns the key by which no two things of a kind may be named alike.
func fold(name string) string { return strings.ToLower(norm.NFC.String(Hyphenated(name))) }

func (t *Territory) indexNames() {
	t.names = index{newCatalog[ControlPointID](), newCatalog[SignalID](), newCatalog[Track](), newCatalog[WorksID]()}
	for i := range t.Signals {
		name := t.Signals[i].Name
		number := strings.TrimRight(name, "LRABC")
		t.names.signals.add(name, SignalID(i), "signal "+name, number+" "+name[len(number):])
	}
	for i := range t.Sections {
		t.names.tracks.add(t.Sections[i].Name, Track{t.Sections[i].Circuits, t.Sections[i].Stretch})
	}
	for i := range t.Stretches {
		s := &t.Stretches[i]
		t.names.tracks.add(s.Name, Track{s.Circuits, StretchID(i)}, s.Label)
		if whole := strings.TrimRight(s.Name, "0123456789"); strings.HasSuffix(whole, ".") && s.Kind != Lead {
			whole = strings.TrimSuffix(whole, ".")
			track, begun := t.names.tracks.named[fold(whole)]
			if !begun {
				track.Stretch = StretchID(i)
			}
			track.Circuits = slices.Concat(track.Circuits, s.Circuits)
			t.names.tracks.add(whole, track)
		}
	}
	for i := range t.ControlPoints {
		cp := &t.ControlPoints[i]
		t.indexControlPoint(cp.Name, ControlPointID(i), cp.Label, t.endName(cp))
		for lever, number := range []string{cp.SwitchNumber(), cp.SignalNumber()} {
			if number != cp.Prefix+"0" {
				t.indexControlPoint(number, ControlPointID(i), "lever "+number, [...]string{"switch ", "signal "}[lever]+number)
			}
		}
	}
	for i, w := range t.Works {
		t.names.works.add(w.Name, WorksID(i), w.Label)
	}
}

// endName returns "Goodwin west" for the outer end of a station, and otherwise nothing.
func (t *Territory) endName(cp *ControlPoint) string {
	station := t.Stations[cp.Station].Name
	if cp.Outward == unit.Neither || cp.Name != Hyphenated(station)+"."+"WE"[cp.Outward:cp.Outward+1] {
		return ""
	}
	return station + " " + cp.Outward.String()
}

// indexControlPoint enters one of a control point's names, and the names of the signals and tracks that begin with it.
func (t *Territory) indexControlPoint(name string, id ControlPointID, aliases ...string) {
	cp := &t.ControlPoints[id]
	t.names.controlPoints.add(name, id, aliases...)
	t.names.tracks.add(name+".os", Track{[]CircuitID{cp.OS}, None})
	if cp.Outward == unit.Neither {
		return
	}
	end := &t.ControlPoints[t.House(id)]
	if end.Block == None {
		t.indexInnerSignals(name, cp, end)
		return
	}
	circuits := slices.Clone(t.Stretches[end.Block].Circuits)
	if cp.Outward == unit.West {
		slices.Reverse(circuits)
	}
	t.names.tracks.add(name+".block", Track{append(circuits, t.Stretches[end.Block].Over...), end.Block})
	for _, signal := range end.Signals {
		s := &t.Signals[signal]
		switch {
		case s.Stretch == end.Block:
			t.names.signals.add(name+".enter", signal)
			distant := slices.IndexFunc(s.Behind, func(b SignalID) bool { return t.Signals[b].Distant })
			if distant < 0 {
				distant = slices.IndexFunc(s.Behind, func(b SignalID) bool { return !t.Signals[b].Extra && t.Signals[b].Lane == 0 })
			}
			if distant >= 0 {
				t.names.signals.add(name+".distant", s.Behind[distant])
			}
		case s.Direction == cp.Outward && s.Lane == 0:
			t.names.signals.add(name+".leave", signal)
		case s.Direction == cp.Outward && t.leavesOver(s, cp.Switch):
			t.names.signals.add(name+".leave-siding", signal)
		}
	}
}

// indexInnerSignals names the signals of an interlocking that lies within its station.
func (t *Territory) indexInnerSignals(name string, cp, house *ControlPoint) {
	for _, signal := range house.Signals {
		switch s := &t.Signals[signal]; {
		case s.Direction != cp.Outward:
			t.names.signals.add(name+".enter", signal)
		case s.Lane == 0:
			t.names.signals.add(name+".leave", signal)
		case t.leavesOver(s, cp.Switch):
			t.names.signals.add(name+".leave-siding", signal)
		}
	}
}

func (t *Territory) leavesOver(s *Signal, thrown SwitchID) bool {
	return slices.Contains(t.Routes[s.Routes[0]].Switches, Setting{thrown, Reverse}) && t.Stretches[s.Stretch].Kind == Siding &&
		t.Routes[s.Routes[0]].Switches[0].Switch == thrown
}

// FindStation returns the station of that name, however it is typed.
func (t *Territory) FindStation(name string) (StationID, error) {
	names := make([]string, len(t.Stations))
	for i := range t.Stations {
		names[i] = t.Stations[i].Name
	}
	if i, err := typed.Find(name, names); i >= 0 || err != nil {
		return StationID(i), err
	}
	return None, fmt.Errorf("there is no station %q; they run from %s to %s", name, t.Stations[0].Name, t.Stations[len(t.Stations)-1].Name)
}

// isStation reports whether what was typed stands for the station of that name.
func (t *Territory) isStation(text, name string) bool {
	id, err := t.FindStation(text)
	return err == nil && t.Stations[id].Name == name
}

func orNone[ID ~int32](id ID, err error) (ID, error) {
	if err != nil {
		return None, err
	}
	return id, nil
}

// FindControlPoint returns the control point with that name, label or lever number.
func (t *Territory) FindControlPoint(name string) (ControlPointID, error) {
	if id, found, err := t.names.controlPoints.find(name); found || err != nil {
		return orNone(id, err)
	}
	cp := t.example(name)
	return None, fmt.Errorf("there is no control point %q; use a name like %s, or a lever number like %d", name, cp.Name, cp.SignalLever)
}

// FindSignal returns the signal with that number, or named for its place: "Goodwin.W.enter", ".leave",
// ".leave-siding" or ".distant".
func (t *Territory) FindSignal(name string) (SignalID, error) {
	if id, found, err := t.names.signals.find(name); found || err != nil {
		return orNone(id, err)
	}
	cp := t.example(name)
	return None, fmt.Errorf("there is no signal %q; use a number like %s, or a place like %s.enter, .leave, .leave-siding or .distant",
		name, t.Signals[cp.Signals[0]].Name, cp.Name)
}

// FindTrack returns the track with that label, or that name: a stretch's, a section's, or a control point's with ".os" or ".block".
// A colon and a number choose one of its circuits, as in [Territory.CircuitName].
func (t *Territory) FindTrack(name string) (Track, error) {
	whole, number, single := strings.Cut(name, ":")
	track, found, err := t.names.tracks.find(whole)
	if err != nil {
		return Track{Stretch: None}, err
	}
	if found {
		if !single {
			return track, nil
		}
		if n, err := strconv.Atoi(number); err == nil && n >= 1 && n <= len(track.Circuits) {
			return Track{track.Circuits[n-1 : n], t.Circuits[track.Circuits[n-1]].Stretch}, nil
		}
		return Track{Stretch: None}, fmt.Errorf("%s has no circuit %q; they are numbered from 1 to %d", whole, number, len(track.Circuits))
	}
	cp := t.example(name)
	return Track{Stretch: None}, fmt.Errorf("there is no track %q; use a name like %s.os, %s.block or %s.main",
		name, cp.Name, cp.Name, Hyphenated(t.Stations[cp.Station].Name))
}

// CircuitName names one track circuit: "Goodwin.W.os", or "Goodwin.E.block:3".
func (t *Territory) CircuitName(id CircuitID) string {
	section := &t.Sections[t.Circuits[id].Section]
	if len(section.Circuits) == 1 {
		return section.Name
	}
	return section.Name + ":" + strconv.Itoa(slices.Index(section.Circuits, id)+1)
}

// example chooses a control point to show in an error: the one nearest to what was typed, or else the first.
func (t *Territory) example(typed string) *ControlPoint {
	lever, _ := strconv.Atoi(strings.TrimRight(fold(typed), "lrabc"))
	station, _, _ := strings.Cut(fold(typed), ".")
	for i := range t.ControlPoints {
		cp := &t.ControlPoints[i]
		if len(cp.Signals) > 0 && !cp.Local() && (cp.SignalLever == lever || strings.HasPrefix(fold(cp.Name), station)) {
			return cp
		}
	}
	return &t.ControlPoints[0]
}
