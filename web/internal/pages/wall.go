package pages

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

// WallData is a class as it stands.
type WallData struct {
	Class store.Class
	// Address is where trainees are to go.
	Address string
	Rows    []WallRow
}

// WallRow is one shift of a class. Its Standing and Ended are as of Now.
type WallRow struct {
	store.Summary
	Now    unit.Seconds
	Paused bool
	// Latest is false for a shift whose trainee has a newer one.
	Latest bool
	// Left is true if its trainee is at the desk of a newer one.
	Left      bool
	Connected []training.Seat
}

// InUse reports whether a command to the whole class is for this shift.
func (r WallRow) InUse() bool { return !r.Ended && (r.Latest || r.Attended() && !r.Left || !r.Paused) }

// Attended reports whether any dispatcher is connected.
func (r WallRow) Attended() bool { return slices.ContainsFunc(r.Connected, training.Seat.Dispatches) }

func (r WallRow) working() bool { return r.Attended() && !r.Left && !r.relieved() }

// relieved reports whether the whole line is at a desk that nobody is connected to.
func (r WallRow) relieved() bool {
	seat, whole := strings.CutSuffix(r.Standing.Handed, " the whole line\n")
	return whole && !slices.Contains(r.Connected, training.Seat(seat))
}

func (r WallRow) presence() string {
	switch {
	case r.working():
		return "At the desk"
	case r.Left:
		return "Gone to a later try"
	case r.Attended():
		return "Only watching"
	case len(r.Connected) > 0:
		return "Away, but watched"
	}
	return "Away"
}

// HandedOver says what each desk but the trainee's has of the railroad.
func (r WallRow) HandedOver() (sentences []string) {
	for line := range strings.Lines(r.Standing.Handed) {
		seat, part, _ := strings.Cut(strings.TrimSpace(line), " ")
		_, number, _ := strings.Cut(seat, "-")
		switch {
		case training.Seat(seat) == training.Automatic:
			sentences = append(sentences, "The automatic dispatcher has "+part)
		case slices.Contains(r.Connected, training.Seat(seat)):
			sentences = append(sentences, fmt.Sprintf("Desk %s has %s", number, part))
		default:
			sentences = append(sentences, fmt.Sprintf("Desk %s has %s, and nobody is there", number, part))
		}
	}
	return sentences
}

// wallSpeeds returns the speeds to choose from, which include the one in force.
func wallSpeeds(current int) []int {
	speeds := []int{1, 2, 4, 15, 60, current}
	slices.Sort(speeds)
	return slices.Compact(speeds)
}

func className(c store.Class) string { return cmp.Or(c.Name, c.Title) }

func classTerms(c store.Class) string {
	lamps := map[panel.Scheme]string{panel.NormallyDark: "normally dark", panel.Conventional: "conventional"}
	state := map[bool]string{true: "allowed", false: "off"}
	return fmt.Sprintf("%s · seed %d · %s lamps · Why? %s · clock %s · handing over %s",
		c.Title, c.Seed, lamps[c.Lamps], state[c.Allow.Why], state[c.Allow.Clock], state[c.Allow.Hand])
}

// spacedCode parts a join code in the middle, to be read out.
func spacedCode(code string) string { return code[:len(code)/2] + " " + code[len(code)/2:] }

func wholeMinutes(s unit.Seconds) string { return fmt.Sprintf("%d min", s/unit.Minute) }

// failureGroup is the failures that strike one kind of thing, and those things.
type failureGroup struct {
	heading  string
	failures []field.Failure
	targets  []failureTarget
}

// failureTarget is a name as it is typed, and as it is shown.
type failureTarget struct{ name, label string }

func failureLabel(f field.Failure) string {
	if f.WrongSide {
		return f.ID + " (wrong-side) · " + f.Cause
	}
	return f.ID + " · " + f.Cause
}

// failureGroups offers every failure that the territory can have, with the targets that all the shifts begun like the model have.
func failureGroups(model *training.Shift) []failureGroup {
	headings := map[field.TargetKind]string{
		field.OnTrack: "Track", field.OnSwitch: "Switches", field.OnControlPoint: "Control points", field.OnSignal: "Signals",
		field.OnWorks: "Special works", field.OnSpur: "Spurs", field.OnTrain: "Trains", field.OnLamp: "The machine", field.OnNothing: "The office and the weather",
	}
	var groups []failureGroup
	t := model.Setup().Scenario.Territory
	for _, f := range field.Failures() {
		targets := failureTargets(model, f)
		if !f.Possible(t) || f.Target == field.OnSwitch && len(targets) == 0 {
			continue
		}
		i := slices.IndexFunc(groups, func(g failureGroup) bool {
			return g.failures[0].Target == f.Target && slices.Equal(g.targets, targets)
		})
		if i < 0 {
			i, groups = len(groups), append(groups, failureGroup{heading: headings[f.Target], targets: targets})
		}
		groups[i].failures = append(groups[i].failures, f)
	}
	return groups
}

func failureTargets(model *training.Shift, f field.Failure) []failureTarget {
	t := model.Setup().Scenario.Territory
	var targets []failureTarget
	offer := func(name, note string) {
		targets = append(targets, failureTarget{name, strings.TrimSuffix(name+" · "+note, " · ")})
	}
	switch f.Target {
	case field.OnTrack:
		for i := range t.Sections {
			offer(t.Sections[i].Name, sectionPlace(t, &t.Sections[i]))
		}
	case field.OnSwitch:
		for i, cp := range t.ControlPoints {
			if cp.Switch != territory.None && f.Suits(t, territory.ControlPointID(i)) == nil {
				offer(cp.Name, fmt.Sprintf("switch %s, %s", cp.SwitchNumber(), cp.Label))
			}
		}
	case field.OnControlPoint:
		for i, cp := range t.ControlPoints {
			if f.Suits(t, territory.ControlPointID(i)) == nil {
				offer(cp.Name, cp.Label)
			}
		}
	case field.OnSignal:
		for _, signal := range t.Signals {
			offer(signal.Name, fmt.Sprintf("%sward on %s", signal.Direction, t.Stretches[signal.Stretch].Label))
		}
	case field.OnWorks:
		for _, works := range t.Works {
			if f.Fits(works.Kind) {
				offer(works.Name, string(works.Kind))
			}
		}
	case field.OnSpur:
		for _, name := range t.SpurNames() {
			offer(name, "")
		}
	case field.OnTrain:
		for _, train := range model.LineUp() {
			offer(train.Train, fmt.Sprintf("%s, %s to %s", train.Class, train.From, train.To))
		}
	case field.OnLamp:
		for _, lamp := range panel.New(t, model.Setup().Lamps).Lamps() {
			offer(lamp, "")
		}
	default:
	}
	return targets
}

func sectionPlace(t *territory.Territory, s *territory.Section) string {
	if s.Stretch != territory.None {
		return t.Stretches[s.Stretch].Label
	}
	return "the OS at " + t.ControlPoints[t.Circuits[s.Circuits[0]].ControlPoint].Label
}
