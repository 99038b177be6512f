package field

import (
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/internal/accident"
	"github.com/highball/highball/field/internal/activity"
	"github.com/highball/highball/field/internal/codeline"
	"github.com/highball/highball/field/internal/crew"
	"github.com/highball/highball/field/internal/excuse"
	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/foreign"
	"github.com/highball/highball/field/internal/handthrown"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/maintenance"
	"github.com/highball/highball/field/internal/meet"
	"github.com/highball/highball/field/internal/monitor"
	"github.com/highball/highball/field/internal/recorder"
	"github.com/highball/highball/field/internal/spur"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
)

// NeverReached is the value of an EventLost for a code that the line lost.
const NeverReached = "its code never reached the field station"

// Field is one territory's railroad.
type Field struct {
	t    *territory.Territory
	seed int64
	log  *eventLog

	// The machinery.
	plant  *interlocking.Plant
	line   *codeline.Line
	fleet  *train.Fleet
	phone  *telephone.Line
	faults *failure.Faults

	// The people, and what befalls them.
	crews      *crew.Crews
	switches   *handthrown.Switches
	spurs      *spur.Spurs
	forces     *maintenance.Forces
	foreigners *foreign.Movements
	accidents  *accident.Accidents

	// These only watch. The monitor is nil until it is started.
	meets    *meet.Watch
	activity *activity.Observer
	recorder *recorder.Recorder
	excuses  *excuse.Finder
	monitor  *monitor.Monitor

	// stations lists each control point's field stations.
	stations [][]territory.FieldStationID
	// changed holds the places at which something has just changed, for the monitor.
	changed []unit.Feet
}

// New returns an empty railroad at rest. Its first delivery tells the office how everything stands.
func New(t *territory.Territory) *Field {
	f := &Field{t: t, plant: interlocking.New(t), stations: make([][]territory.FieldStationID, len(t.ControlPoints))}
	f.line, f.fleet = codeline.New(t, f.plant.Bits), train.NewFleet(t, f.plant)
	for i, station := range t.FieldStations {
		f.stations[station.ControlPoint] = append(f.stations[station.ControlPoint], territory.FieldStationID(i))
	}
	f.log = newEventLog(t, f.plant)
	w := wiring{f.log, f}
	f.faults = failure.New(t, f.plant, f.line, f.fleet, w)
	f.phone = telephone.New(t, f.fleet, w)
	f.accidents = accident.New(t, f.plant, f.fleet, f.phone, f.faults, f.log)
	f.excuses = excuse.New(t, f.plant, f.fleet, f.faults)
	f.switches = handthrown.New(t, f.plant, f.fleet, f.phone, f.faults, w)
	f.spurs = spur.New(t, f.plant, f.fleet, f.phone, f.faults, f.log)
	f.crews = crew.New(t, f.plant, f.fleet, f.phone, f.faults, f.switches, w)
	f.forces = maintenance.New(t, f.plant, f.line, f.fleet, f.phone, f.faults, w)
	f.foreigners = foreign.New(t, f.plant, f.phone, w)
	f.meets = meet.New(t, f.fleet, f.log)
	rooms := informants{f.faults, f.switches, f.spurs, f.forces, f.foreigners}
	f.activity = activity.New(t, f.plant, f.line, f.fleet, rooms)
	f.recorder = recorder.New(t, f.plant, f.fleet, observed{rooms, f.activity}, f.log)
	return f
}

// Seed decides whatever is left to chance: a noisy line, a loose wire, how long someone takes.
func (f *Field) Seed(seed int64) { f.seed, f.line.Noise = seed, chance.New(seed, "noise") }

// Brief tells the office at once how every field station stands, as the dispatcher going off duty would have left
// the machine. It is for the start of a shift.
func (f *Field) Brief() { f.line.Flush() }

// Send puts a control on the code line.
func (f *Field) Send(c code.Control) {
	f.line.Send(codeline.Outbound{Control: c, Turn: territory.None})
	f.line.Start(f.plant.Now)
}

// Step lets one second pass.
func (f *Field) Step() {
	f.plant.Tick()
	f.line.Deliver(f.plant.Now)
	for _, o := range f.line.ToField {
		if f.recorder.ChangedAt(f.t.ControlPoints[o.Control.ControlPoint].At); o.Turn == territory.None {
			f.plant.Control(o.Control)
		} else {
			f.plant.Turned(o.Turn)
		}
	}
	for _, o := range f.line.Lost {
		f.plant.ControlPoints[o.Control.ControlPoint].Lost = NeverReached
		f.log.add(EventLost, f.t.ControlPoints[o.Control.ControlPoint].Name, NeverReached)
	}
	f.line.ToField, f.line.Lost = f.line.ToField[:0], f.line.Lost[:0]
	f.settle()
	f.fleet.Step()
	f.reportTrains()
	f.stepPeople()
	f.settle()
	f.line.Start(f.plant.Now)
}

// stepPeople is the part of a step that belongs to everyone but the enginemen.
func (f *Field) stepPeople() {
	f.faults.Step()
	f.spurs.Step()
	f.excuses.NoteHiddenTrains()
	if f.plant.Now%train.LookInterval != 0 {
		return
	}
	f.crews.Work()
	f.switches.Step()
	f.spurs.FindVisits()
	for _, t := range f.fleet.Trains {
		if f.activity.NoteStanding(t) {
			f.log.standing(t)
		}
		f.crews.Mind(t)
	}
	f.meets.Step()
	f.foreigners.Step()
	f.accidents.MindDraggers()
	f.forces.Step()
	f.phone.SayUnsaid()
}

// settle lets the signals answer whatever has changed, and passes the news to the code line and the record.
func (f *Field) settle() {
	f.plant.Settle()
	if len(f.plant.Changes) == 0 {
		return
	}
	f.changed = f.changed[:0]
	reported := int32(territory.None)
	for _, c := range f.plant.Changes {
		switch c.Kind {
		case interlocking.ReportsChanged:
			// The plant has settled, so a second reading of one relay house would be the same as the first.
			if c.Of == reported {
				continue
			}
			reported = c.Of
			f.recorder.ChangedAt(f.t.ControlPoints[c.Of].At)
			for _, station := range f.stations[c.Of] {
				f.line.Report(station, f.plant.Bits(station))
			}
		case interlocking.TrafficTurning:
			block := territory.StretchID(c.Of)
			far := f.t.Stretches[block].ControlPoints[f.plant.Traffic[block].Direction]
			f.line.Send(codeline.Outbound{Control: code.Control{ControlPoint: far}, Turn: block})
		case interlocking.WorksChanged:
			f.changed = append(f.changed, f.t.Works[c.Of].At)
		case interlocking.SpurChanged:
			f.changed = append(f.changed, f.t.Spurs[c.Of].At)
		case interlocking.SwitchChanged:
			f.fleet.Reconsider(territory.SwitchID(c.Of))
			fallthrough
		case interlocking.CircuitChanged, interlocking.SignalChanged, interlocking.ControlLost:
			f.log.plantChanged(c)
			f.changed = append(f.changed, f.placeOf(c))
		}
	}
	f.plant.Changes = f.plant.Changes[:0]
	f.recorder.ChangedAt(f.changed...)
	if len(f.changed) > 0 && f.monitor != nil {
		f.monitor.Look(f.plant.Now, f.changed...)
	}
}

func (f *Field) placeOf(c interlocking.Change) unit.Feet {
	switch c.Kind {
	case interlocking.CircuitChanged:
		return f.t.Circuits[c.Of].Ends[unit.West]
	case interlocking.SignalChanged:
		return f.t.Signals[c.Of].At
	case interlocking.SwitchChanged:
		return f.t.Switches[c.Of].Points[0].At
	default:
		return f.t.ControlPoints[c.Of].At
	}
}

// Deliver hands over what has reached the office and what has happened since it was last called. Neither function is
// called if it has nothing to hear, and neither may keep what it is given.
func (f *Field) Deliver(office func(code.Traffic), record func([]Event)) {
	f.recorder.Record()
	f.log.deliver(record)
	if traffic := &f.line.ToOffice; len(traffic.Indications)+len(traffic.Activity) > 0 || traffic.Office != nil {
		office(*traffic)
		*traffic = code.Traffic{Indications: traffic.Indications[:0], Activity: traffic.Activity[:0]}
	}
}

// Why says how a control point stands against its levers: what it is doing, or why it is not doing what they ask.
func (f *Field) Why(levers code.Control) string {
	if f.line.Sending(levers.ControlPoint) {
		return "The control is still on the code line. Each code takes " + f.t.Practice.CodeTime.String() + "."
	}
	if f.line.CutOff[levers.ControlPoint] {
		return "No code gets to or from this field station, so its lamps show only how it last stood."
	}
	return f.plant.Explain(levers)
}
