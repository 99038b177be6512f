package territory

import (
	"errors"
	"fmt"
	"reflect"
	"slices"

	"github.com/highball/highball/field/unit"
)

// checkPlan looks for damage in a loaded plan: a part that is missing, or an index that leads nowhere. It must accept
// whatever any release has compiled, so it does not hold a plan to the limits of a file.
func (t *Territory) checkPlan() error {
	if t.Practice == nil {
		return errors.New("it has no practice")
	}
	if t.Length > 10*maxLength {
		return fmt.Errorf("a length of %d ft is beyond any line's", t.Length)
	}
	if err := t.planBounds().check(reflect.ValueOf(t).Elem(), false); err != nil {
		return errors.New(err.Error()[1:])
	}
	return t.checkPlainIndexes()
}

// needed lists the fields that always have something: an index is not None, a list is not empty, a measure is above 0.
var needed = map[reflect.Type][]string{
	reflect.TypeFor[Territory](): {"Length", "PassengerLimit", "FreightLimit", "Office", "Stations", "ControlPoints", "Segments", "Circuits",
		"Sections", "Stretches", "Signals", "Routes", "CodeSections", "FieldStations"},
	reflect.TypeFor[Practice]():       {"CodeTime", "Medium", "Turnout", "Restricted", "YardSpeed", "CarLength", "Aspects", "Engines"},
	reflect.TypeFor[Engine]():         {"Tons", "Length", "Effort", "Horsepower", "Top"},
	reflect.TypeFor[ControlPoint]():   {"Station", "OS"},
	reflect.TypeFor[Segment]():        {"Circuit"},
	reflect.TypeFor[Circuit]():        {"Segments", "Section", "ControlPoint"},
	reflect.TypeFor[Section]():        {"Circuits"},
	reflect.TypeFor[Stretch]():        {"Circuits", "Sections"},
	reflect.TypeFor[Switch]():         {"ControlPoint", "Points", "Circuits"},
	reflect.TypeFor[Signal]():         {"Segment", "Stretch"},
	reflect.TypeFor[Route]():          {"Signal", "From", "To", "OS"},
	reflect.TypeFor[Setting]():        {"Switch"},
	reflect.TypeFor[FieldStation]():   {"ControlPoint"},
	reflect.TypeFor[HelperDistrict](): {"From", "To"},
	reflect.TypeFor[Spur]():           {"Stretch", "Circuit", "Segment"},
}

// bounds gives each type of index and of constant the number that it is below.
type bounds map[reflect.Type]int

func (t *Territory) planBounds() bounds {
	return bounds{
		reflect.TypeFor[StationID]():      len(t.Stations),
		reflect.TypeFor[ControlPointID](): len(t.ControlPoints),
		reflect.TypeFor[SegmentID]():      len(t.Segments),
		reflect.TypeFor[CircuitID]():      len(t.Circuits),
		reflect.TypeFor[SectionID]():      len(t.Sections),
		reflect.TypeFor[StretchID]():      len(t.Stretches),
		reflect.TypeFor[SwitchID]():       len(t.Switches),
		reflect.TypeFor[SignalID]():       len(t.Signals),
		reflect.TypeFor[RouteID]():        len(t.Routes),
		reflect.TypeFor[WorksID]():        len(t.Works),
		reflect.TypeFor[SpurID]():         len(t.Spurs),
		reflect.TypeFor[unit.Direction](): int(unit.Neither) + 1,
		reflect.TypeFor[Position]():       int(Reverse) + 1,
		reflect.TypeFor[CodedTrack]():     int(StaysAsLeft) + 1,
		reflect.TypeFor[Head]():           int(CallingOn) + 1,
		reflect.TypeFor[Pace]():           int(PaceMaximum) + 1,
		reflect.TypeFor[CallOnBy]():       int(ByLever) + 1,
		reflect.TypeFor[Condition]():      int(conditions),
		reflect.TypeFor[ReportKind]():     int(ReportKinds),
	}
}

// check goes through a value and all that it holds. The error begins with the way to the place: ".Routes[3].To".
func (b bounds) check(v reflect.Value, need bool) error {
	switch kind := v.Kind(); {
	case v.CanInt():
		return b.checkNumber(v, need)
	case kind == reflect.Pointer && !v.IsNil():
		return b.check(v.Elem(), need)
	case kind == reflect.Struct:
		return b.checkFields(v)
	case kind == reflect.Slice && need && v.Len() == 0:
		return errors.New(" is empty")
	case kind == reflect.Slice || kind == reflect.Array:
		for i := range v.Len() {
			// A list has no gaps, but either of a pair may be None.
			_, indexes := b[v.Type().Elem()]
			if err := b.check(v.Index(i), indexes && kind == reflect.Slice); err != nil {
				return fmt.Errorf("[%d]%w", i, err)
			}
		}
	}
	return nil
}

func (b bounds) checkFields(v reflect.Value) error {
	needs := needed[v.Type()]
	for i := range v.NumField() {
		name := v.Type().Field(i).Name
		if err := b.check(v.Field(i), slices.Contains(needs, name)); err != nil {
			return fmt.Errorf(".%s%w", name, err)
		}
	}
	return nil
}

func (b bounds) checkNumber(v reflect.Value, need bool) error {
	n := int(v.Int())
	limit, bounded := b[v.Type()]
	// Indexes are int32, and constants int8.
	absent := n == None && !need && v.Kind() == reflect.Int32
	if bounded && !absent && !within(n, limit) || !bounded && need && n <= 0 {
		return fmt.Errorf(" cannot be %d", n)
	}
	return nil
}

// checkPlainIndexes checks those whose type does not say what they index.
func (t *Territory) checkPlainIndexes() error {
	noAspect := func(i int) bool { return !within(i, len(t.Practice.Aspects)) }
	if slices.ContainsFunc(t.Practice.Shows[:], noAspect) {
		return errors.New("the practice shows an aspect that it does not have")
	}
	for i := range t.Signals {
		if s := &t.Signals[i]; slices.ContainsFunc(s.Shows[:], noAspect) {
			return fmt.Errorf("signal %s shows an aspect that the practice does not have", s.Name)
		}
	}
	for _, engine := range t.assigned {
		if !within(engine, len(t.Practice.Engines)) {
			return errors.New("trains are assigned an engine that the practice does not have")
		}
	}
	for i := range t.ControlPoints {
		if cp := &t.ControlPoints[i]; !within(cp.CodeSection, len(t.CodeSections)) {
			return fmt.Errorf("%s is on no section of the code line", cp.Name)
		}
	}
	for _, station := range t.FieldStations {
		if slices.ContainsFunc(station.Reports, func(r Report) bool { return !within(int(r.Of), t.reportable(r.Kind)) }) {
			return fmt.Errorf("%s reports something that is not there", t.ControlPoints[station.ControlPoint].Name)
		}
	}
	return nil
}

// reportable returns the length of the list that a kind of report indexes.
func (t *Territory) reportable(kind ReportKind) int {
	switch kind {
	case SwitchNormal, SwitchReverse, SidingChosen:
		return len(t.Switches)
	case SignalClear:
		return len(t.Signals)
	case TimeRunning, PowerOff:
		return len(t.ControlPoints)
	case Occupied:
		return len(t.Sections)
	case TrafficWest, TrafficEast:
		return len(t.Stretches)
	case SpurUnlocked:
		return len(t.Spurs)
	default:
		return len(t.Works)
	}
}

func within(i, length int) bool { return i >= 0 && i < length }
