package layout

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/panel/view/internal/label"
)

// Measures of what stands beside the true railroad.
const (
	// HeadPitch is from the middle of one searchlight to the next on its mast.
	HeadPitch = 12
	// WaysideLength is from the top of a signal to the foot of its mast.
	WaysideLength = 29
	// PlateSize is the width of the plate that bears a letter A.
	PlateSize = 9
)

const (
	waysidePitch  = WaysideLength + 3
	waysideOffset = 12
	numberSize    = 10
	houseHeight   = 18
	// dwarfLength is one searchlight and its base.
	dwarfLength = HeadPitch + 3
)

// Wayside is a signal, lying along its track on the engineman's right, with its top at the joint where it stands.
type Wayside struct {
	Name, Label string
	X, Y        int
	// Facing is -1 or 1 as it governs trains moving left or right.
	Facing int
	// Percent is its size, which is under 100 only where signals stand too close for that.
	Percent int
	// Length is from its top to its foot, at full size.
	Length int
	// Heads is the most searchlights that it may light at once.
	Heads     int
	Automatic bool
	Dwarf     bool
	// PlateA is from its top to the middle of its letter A, or 0 if it has none.
	PlateA int
	// MarkedP is true of a signal that a detector controls.
	MarkedP bool
	// LitS is true if its lower unit may be a letter S.
	LitS bool
	// Number has no text where there is no room for it.
	Number label.Text
}

// Box returns the room that the signal takes.
func (w Wayside) Box() label.Box {
	length := w.Length * w.Percent / 100
	return label.Around(w.X-w.Facing*length/2, w.Y, length, HeadPitch*w.Percent/100)
}

// HeadDrop returns how far the middle of its nth searchlight is from its top. More than two crowd together, to stay on
// the mast.
func (w Wayside) HeadDrop(n int) int { return HeadPitch/2 + n*HeadPitch*3/max(3, w.Heads+1) }

// House is a control point's relay house, which stands over its column.
type House struct {
	Name, Label, Number string
	X                   int
}

func (s *surveyor) standSignals() {
	heads := 1
	for _, a := range s.t.Practice.Aspects {
		heads = max(heads, len(a.Lights))
	}
	for i := range s.t.Signals {
		signal := &s.t.Signals[i]
		l, facing := s.lines[signal.Segment], s.machine.facing(signal.Direction)
		joint := [2]point{l[0], l[len(l)-1]}[signal.Direction]
		side := facing
		if signal.SetBack != 0 {
			joint.x, side = s.machine.mastX(signal), 1
		}
		w := Wayside{
			Name: signal.Name, X: joint.x, Y: joint.y + side*waysideOffset, Facing: facing,
			Label:   fmt.Sprintf("Signal %s, %sward, MP %s", signal.Name, signal.Direction, s.t.Milepost(signal.Mast())),
			Percent: 100 * s.spacing[signal.Stretch] / waysidePitch, Heads: heads, Automatic: !signal.Controlled(),
			Length: WaysideLength,
		}
		w.Dwarf = s.t.Practice.SidingDwarfs && signal.Controlled() && s.t.Stretches[signal.Stretch].Kind == territory.Siding
		if w.Dwarf {
			w.Label += ", a dwarf"
		}
		if w.MarkedP = s.t.MarkedP(territory.SignalID(i)); w.MarkedP {
			w.Label += ", marked P"
		} else if w.Dwarf {
			w.Length = dwarfLength
		}
		if s.t.Practice.MarkedA && signal.Controlled() {
			s.hangPlateA(&w, signal)
		}
		w.LitS = signal.Controlled() && s.t.HandThrown(signal.ControlPoint) && (signal.SetBack != 0 || signal.Lane != 0)
		s.Signals = append(s.Signals, w)
		s.claims = append(s.claims, w.Box())
	}
}

// hangPlateA sets the letter under the lowest searchlight, and lengthens the signal if that leaves it no room.
func (s *surveyor) hangPlateA(w *Wayside, signal *territory.Signal) {
	unitsFor := func(c territory.Condition) int { return len(s.t.Practice.Aspects[signal.Shows[c]].Lights) }
	units := unitsFor(territory.AbsoluteStop)
	if slices.ContainsFunc(signal.Routes, func(id territory.RouteID) bool { return s.t.Routes[id].Diverging }) {
		units = max(units, unitsFor(territory.DivergeThenStop))
	}
	w.Label += ", marked A"
	w.PlateA = w.HeadDrop(units-1) + (HeadPitch+PlateSize)/2
	foot := w.PlateA + PlateSize/2 + 2
	if w.MarkedP {
		foot += PlateSize
	}
	w.Length = max(w.Length, foot)
}

// numberSignals sets each number at the foot of its mast in a station, and beside the mast out on the line.
func (s *surveyor) numberSignals() {
	for i := range s.Signals {
		w := &s.Signals[i]
		length := w.Length * w.Percent / 100
		foot := point{w.X - w.Facing*(length+3+label.Width(w.Name, numberSize)/2), w.Y}
		beside := point{w.X - w.Facing*length/2, w.Y + w.Facing*HeadPitch}
		if s.t.Signals[i].SetBack != 0 {
			beside.y = w.Y + HeadPitch
		}
		if s.t.Stretches[s.t.Signals[i].Stretch].Kind == territory.Block {
			w.Number = s.letter(w.Name, beside, foot)
		} else {
			w.Number = s.letter(w.Name, foot, beside)
		}
	}
}

func (s *surveyor) buildHouses() {
	for i := range s.t.ControlPoints {
		cp := &s.t.ControlPoints[i]
		number := cp.Prefix + strconv.Itoa(cmp.Or(cp.SignalLever, cp.SwitchLever))
		s.Houses = append(s.Houses, House{
			Name: cp.Name, Label: "Relay house " + number + ", at " + cp.Label, Number: number, X: s.machine.scale.xs[cp.At],
		})
	}
}
