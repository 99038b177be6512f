package field

import (
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/internal/codeline"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// These are estimates.
const (
	houseBattery  = 8 * unit.Hour
	officeBattery = 2 * unit.Hour
	standbyDelay  = 2 * unit.Minute
)

// damage is the sum of every fault at one moment. It is worked out afresh whenever one comes or goes, so two faults
// on one device can be mended in any order.
type damage struct {
	f          *Field
	plant      interlocking.Damage
	line       codeline.Trouble
	conditions train.Conditions
	office     code.Office
	ailments   map[string]train.Ailment
	// flat marks the relay houses with no battery.
	flat []bool
	// dangers runs parallel to conditions.Hazards.
	dangers    []danger
	deadPhones []territory.StationID
	works      worksDamage
	// again is when the sum will next change by itself, or 0.
	again unit.Seconds
}

// applyFaults gives every device the state that the faults, the crews and the gangs have put it in.
func (f *Field) applyFaults() {
	d := &damage{f: f, plant: interlocking.NewDamage(f.t), line: codeline.NewTrouble(f.t),
		ailments: map[string]train.Ailment{}, flat: make([]bool, len(f.t.ControlPoints))}
	d.conditions.SlowOrders = f.fleet.SlowOrders
	for _, fault := range f.state.Faults {
		fault.kind().strike(d, fault)
		d.changesAt(fault.Until)
	}
	for _, hand := range f.state.Hands {
		d.plant.Switches[hand.Switch] |= interlocking.OnHand
	}
	for _, g := range f.state.Gangs {
		d.placeGang(g)
	}
	d.spreadPower()
	d.reachWorks()
	d.office.Standby, f.state.Witness.everywhere = f.state.Standby, true
	f.state.Dangers, f.state.DeadPhones, f.state.FaultsChangeAt = d.dangers, d.deadPhones, d.again
	f.line.ToOffice.Office = &d.office
	f.line.Suffer(d.line)
	f.plant.Suffer(d.plant)
	f.plant.Settle()
	f.fleet.Suffer(d.conditions, func(t *train.Train) train.Ailment { return d.ailments[t.ID] })
	f.settle()
}

func (d *damage) changesAt(at unit.Seconds) {
	if at > d.f.plant.Now && (d.again == 0 || at < d.again) {
		d.again = at
	}
}

// after reports whether a fault has stood for some time.
func (d *damage) after(f *fault, time unit.Seconds) bool {
	d.changesAt(f.Since + time)
	return d.f.plant.Now >= f.Since+time
}

func onCircuit(wrong interlocking.Fault) func(*damage, *fault) {
	return func(d *damage, f *fault) { d.plant.Circuits[f.Of] |= wrong }
}

func onSwitch(wrong interlocking.Fault) func(*damage, *fault) {
	return func(d *damage, f *fault) { d.plant.Switches[d.f.t.ControlPoints[f.Of].Switch] |= wrong }
}

func onSignal(wrong interlocking.Fault) func(*damage, *fault) {
	return func(d *damage, f *fault) { d.plant.Signals[f.Of] |= wrong }
}

func onSpur(wrong interlocking.Fault) func(*damage, *fault) {
	return func(d *damage, f *fault) { d.plant.Spurs[f.Of] |= wrong }
}

func onTrain(wrong train.Ailment) func(*damage, *fault) {
	return func(d *damage, f *fault) { d.ailments[f.Name] |= wrong }
}

func (d *damage) breakRail(f *fault) {
	d.plant.Circuits[f.Of] |= interlocking.Broken
	d.addDanger(territory.CircuitID(f.Of), false, danger{Kind: brokenRail, Limit: d.f.t.Practice.Restricted})
}

func (d *damage) flicker(f *fault) {
	if d.changesAt(f.FlipAt); f.Open {
		d.plant.Circuits[f.Of] |= interlocking.Broken
	}
}

func (d *damage) burnFilament(f *fault) {
	if signal := &d.f.t.Signals[f.Of]; d.f.t.Stretches[signal.Stretch].Kind == territory.Block && !signal.Controlled() {
		d.conditions.Dim = append(d.conditions.Dim, territory.SignalID(f.Of))
	} else {
		d.plant.Signals[f.Of] |= interlocking.TopOut
	}
}

func (d *damage) cutPower(f *fault) {
	house := d.f.t.House(territory.ControlPointID(f.Of))
	d.plant.Houses[house] |= interlocking.PowerOff
	d.flat[house] = d.flat[house] || d.after(f, houseBattery)
}

func (d *damage) flattenBattery(f *fault) { d.flat[d.f.t.House(territory.ControlPointID(f.Of))] = true }

// spreadPower takes a house's want of power to all that it feeds. The rectifier alone cannot run a switch motor.
func (d *damage) spreadPower() {
	for i := range d.f.t.ControlPoints {
		cp, house := &d.f.t.ControlPoints[i], d.f.t.House(territory.ControlPointID(i))
		if !d.flat[house] {
			continue
		}
		if cp.Switch != territory.None {
			d.plant.Switches[cp.Switch] |= interlocking.NoMotor
		}
		if d.plant.Houses[house]&interlocking.PowerOff == 0 {
			continue
		}
		d.plant.Houses[house] |= interlocking.Dead
		d.line.CutOff[i] = true
		for _, signal := range cp.Signals {
			d.plant.Signals[signal] |= interlocking.Unpowered
		}
	}
}

func (d *damage) cutOff(lost func(*territory.ControlPoint) bool) {
	for i := range d.f.t.ControlPoints {
		d.line.CutOff[i] = d.line.CutOff[i] || lost(&d.f.t.ControlPoints[i])
	}
}

func (d *damage) killStation(f *fault) { d.line.CutOff[f.Of] = true }

func (d *damage) cutLine(f *fault) {
	d.cutInStandby(f)
	d.cutOff(func(cp *territory.ControlPoint) bool { return d.f.beyondCut(f, cp) })
}

func (f *Field) beyondCut(cut *fault, cp *territory.ControlPoint) bool {
	at := f.t.ControlPoints[cut.Of].At
	if cp.Prefix != f.t.ControlPoints[cut.Of].Prefix {
		return false // A terminal has wires of its own.
	}
	if at >= f.t.Stations[f.t.Office].At {
		return cp.At >= at
	}
	return cp.At <= at
}

// cutInStandby does so once for a fault, so that the office can switch it back. A line with no carrier has no standby.
func (d *damage) cutInStandby(f *fault) {
	if hasCarrier(d.f.t) {
		d.f.state.Standby, f.Transferred = d.f.state.Standby || !f.Transferred, true
	}
}

func hasCarrier(t *territory.Territory) bool {
	return slices.ContainsFunc(t.CodeSections, func(s territory.CodeSection) bool { return s.Carrier })
}

func (f Failure) ofCarrier() bool { return f.ID == "carrier" || f.ID == "carrier-both" }

func (d *damage) makeNoise(f *fault) { d.line.Noisy[d.f.t.ControlPoints[f.Of].CodeSection] = true }

func (d *damage) failCarrier(f *fault) {
	if d.after(f, standbyDelay) {
		d.cutInStandby(f)
	}
	if !d.f.state.Standby {
		d.failCarriers(f)
	}
}

func (d *damage) failCarriers(f *fault) {
	if d.after(f, standbyDelay) {
		d.cutInStandby(f)
	}
	d.cutOff(func(cp *territory.ControlPoint) bool { return cp.CodeSection == d.f.t.ControlPoints[f.Of].CodeSection })
}

func (d *damage) burnLamp(f *fault) { d.office.Burnt = append(d.office.Burnt, f.Name) }

func (d *damage) cutOfficePower(f *fault) {
	d.office.OnBattery, d.office.Dead = true, d.after(f, officeBattery)
	d.cutOff(func(*territory.ControlPoint) bool { return d.office.Dead })
}

func (d *damage) killTelephone(f *fault) {
	d.deadPhones = append(d.deadPhones, d.f.t.ControlPoints[f.Of].Station)
}

func (d *damage) befog(*fault) { d.conditions.Fog = true }

func (d *damage) ice(*fault) {
	d.line.Noisy = slices.Repeat([]bool{true}, len(d.line.Noisy))
	for i := range d.plant.Switches {
		d.plant.Switches[i] |= interlocking.Sluggish
	}
}
