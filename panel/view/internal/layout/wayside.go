package layout

import (
	"cmp"
	"fmt"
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
)

const (
	waysidePitch  = WaysideLength + 3
	waysideOffset = 12
	numberSize    = 10
	houseHeight   = 18
)

// Wayside is a signal, lying along its track on the engineman's right, with its top at the joint where it stands.
type Wayside struct {
	Name, Label string
	X, Y        int
	// Facing is -1 or 1 as it governs trains moving left or right.
	Facing int
	// Percent is its size, which is under 100 only where signals stand too close for that.
	Percent int
	// Heads is the most searchlights that it may light at once.
	Heads     int
	Automatic bool
	// MarkedP is true of a signal that a detector controls.
	MarkedP bool
	// LitS is true if its lower unit may be a letter S.
	LitS bool
	// Number has no text where there is no room for it.
	Number label.Text
}

// Box returns the room that the signal takes.
func (w Wayside) Box() label.Box {
	length := WaysideLength * w.Percent / 100
	return label.Around(w.X-w.Facing*length/2, w.Y, length, HeadPitch*w.Percent/100)
}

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
		}
		if w.MarkedP = s.t.MarkedP(territory.SignalID(i)); w.MarkedP {
			w.Label += ", marked P"
		}
		w.LitS = signal.Controlled() && s.t.HandThrown(signal.ControlPoint) && (signal.SetBack != 0 || signal.Lane != 0)
		s.Signals = append(s.Signals, w)
		s.claims = append(s.claims, w.Box())
	}
}

// numberSignals sets each number at the foot of its mast in a station, and beside the mast out on the line.
func (s *surveyor) numberSignals() {
	for i := range s.Signals {
		w := &s.Signals[i]
		length := WaysideLength * w.Percent / 100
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
