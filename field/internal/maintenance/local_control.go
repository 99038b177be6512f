package maintenance

import (
	"errors"
	"fmt"
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// operator is someone who is sent to a field station that the code line cannot reach, to work it on the spot.
type operator struct {
	Name         string
	ControlPoint territory.ControlPointID
	// Next is when he gets there, and afterward when he will next tell how a control has taken, or 0.
	Next unit.Seconds
	// Working is true once he has broken the seal.
	Working bool
	Levers  code.Control
}

// SendOperator sends an operator from the office to work a control point locally.
func (f *Forces) SendOperator(id territory.ControlPointID) error {
	cp := &f.t.ControlPoints[id]
	switch {
	case !f.t.Practice.LocalControl:
		return errors.New("this railroad's field stations have no local control; send the maintainer")
	case slices.ContainsFunc(f.Operators, func(o *operator) bool { return o.ControlPoint == id }):
		return fmt.Errorf("an operator has been sent to %s already", cp.Label)
	}
	o := &operator{Name: "operator-" + cp.Name, ControlPoint: id}
	o.Next = f.plant.Now + settingOutTime + driveTime(f.t.Stations[f.t.Office].At, cp.At)
	f.Operators = append(f.Operators, o)
	f.railroad.Sent(o.Name, cp.Label)
	f.phone.Report(leverman{f, o}.Speaker(), phone.Reply, "On my way to %s. I will be there in about %s.", cp.Label, telephone.About(o.Next-f.plant.Now))
	return nil
}

// leverman is an operator, on the telephone and at work.
type leverman struct {
	f *Forces
	o *operator
}

func (l leverman) Speaker() phone.Message {
	cp := &l.f.t.ControlPoints[l.o.ControlPoint]
	return phone.Message{Party: l.o.Name, Who: "Operator, " + cp.Name, Station: cp.Station, Place: cp.At,
		Track: territory.None, Signal: territory.None, Direction: unit.Neither, Order: phone.Order{ControlPoint: l.o.ControlPoint}}
}

func (l leverman) Hear(o phone.Order) (string, phone.Order, error) {
	var none phone.Order
	switch {
	case o.Kind == phone.OK || o.Kind == phone.Wait:
		return "", none, nil
	case o.Kind != phone.Ask && o.Kind != phone.Line:
		return "", none, errors.New("an operator can be asked how things stand, or told how to line them")
	case !l.o.Working && o.Kind == phone.Ask:
		return "I will be there in about " + telephone.About(l.o.Next-l.f.plant.Now) + ".", none, nil
	case !l.o.Working:
		return "", none, errors.New("the operator has not got there yet")
	case o.Kind == phone.Ask:
		return l.f.plant.Explain(l.o.Levers), none, nil
	}
	l.o.Levers = code.Control{ControlPoint: l.o.ControlPoint, Switch: o.Position, Signal: o.Direction}
	l.o.Next = l.f.plant.Now + l.f.t.Practice.SwitchTime + train.LookInterval
	l.f.plant.Control(l.o.Levers)
	return "", none, nil
}

func (leverman) Act(phone.Order) string { return "" }

// work reports whether the operator is finished. The seal may be broken only while the code line is dead.
func (l leverman) work() bool {
	f, o := l.f, l.o
	dead := f.line.CutOff[o.ControlPoint]
	switch {
	case o.Next > f.plant.Now || o.Working && dead && o.Next == 0:
		return false
	case !dead:
		f.phone.Report(l.Speaker(), phone.Sealed, "The code line is working here. The case is sealed, and I am coming in.")
		return true
	case !o.Working:
		o.Working, o.Levers = true, code.Control{ControlPoint: o.ControlPoint, Signal: unit.Neither}
		f.phone.Report(l.Speaker(), phone.LocalControl, "I have broken the seal. Tell me how to line the switch and the signals.")
	default:
		f.phone.Report(l.Speaker(), phone.Reply, "%s", f.plant.Explain(o.Levers))
	}
	o.Next = 0
	return false
}
