package failure

import (
	"slices"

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

func onCircuit(wrong interlocking.Fault) func(*Damage, *Fault) {
	return func(d *Damage, f *Fault) { d.plant.Circuits[f.Of] |= wrong }
}

func onSwitch(wrong interlocking.Fault) func(*Damage, *Fault) {
	return func(d *Damage, f *Fault) { d.plant.Switches[d.f.t.ControlPoints[f.Of].Switch] |= wrong }
}

func onSignal(wrong interlocking.Fault) func(*Damage, *Fault) {
	return func(d *Damage, f *Fault) { d.plant.Signals[f.Of] |= wrong }
}

func onSpur(wrong interlocking.Fault) func(*Damage, *Fault) {
	return func(d *Damage, f *Fault) { d.plant.Spurs[f.Of] |= wrong }
}

func onTrain(wrong train.Ailment) func(*Damage, *Fault) {
	return func(d *Damage, f *Fault) { d.ailments[f.Name] |= wrong }
}

func (d *Damage) breakRail(f *Fault) {
	d.plant.Circuits[f.Of] |= interlocking.Broken
	d.AddDanger(territory.CircuitID(f.Of), false, Danger{Kind: RailBreak, Limit: d.f.t.Practice.Restricted})
}

func (d *Damage) flicker(f *Fault) {
	if d.changesAt(f.FlipAt); f.Open {
		d.plant.Circuits[f.Of] |= interlocking.Broken
	}
}

func (d *Damage) burnFilament(f *Fault) {
	if signal := &d.f.t.Signals[f.Of]; d.f.t.Stretches[signal.Stretch].Kind == territory.Block && !signal.Controlled() {
		d.conditions.Dim = append(d.conditions.Dim, territory.SignalID(f.Of))
	} else {
		d.plant.Signals[f.Of] |= interlocking.TopOut
	}
}

func (d *Damage) cutPower(f *Fault) {
	house := d.f.t.House(territory.ControlPointID(f.Of))
	d.plant.Houses[house] |= interlocking.PowerOff
	d.flat[house] = d.flat[house] || d.after(f, houseBattery)
}

func (d *Damage) flattenBattery(f *Fault) { d.flat[d.f.t.House(territory.ControlPointID(f.Of))] = true }

func (d *Damage) cutOff(lost func(*territory.ControlPoint) bool) {
	for i := range d.f.t.ControlPoints {
		d.line.CutOff[i] = d.line.CutOff[i] || lost(&d.f.t.ControlPoints[i])
	}
}

func (d *Damage) killStation(f *Fault) { d.line.CutOff[f.Of] = true }

func (d *Damage) cutLine(f *Fault) {
	d.cutInStandby(f)
	d.cutOff(func(cp *territory.ControlPoint) bool { return d.f.beyondCut(f, cp) })
}

func (f *Faults) beyondCut(cut *Fault, cp *territory.ControlPoint) bool {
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
func (d *Damage) cutInStandby(f *Fault) {
	if hasCarrier(d.f.t) {
		d.f.Standby, f.Transferred = d.f.Standby || !f.Transferred, true
	}
}

func (d *Damage) makeNoise(f *Fault) { d.line.Noisy[d.f.t.ControlPoints[f.Of].CodeSection] = true }

func (d *Damage) failCarrier(f *Fault) {
	if d.after(f, standbyDelay) {
		d.cutInStandby(f)
	}
	if !d.f.Standby {
		d.failCarriers(f)
	}
}

func (d *Damage) failCarriers(f *Fault) {
	if d.after(f, standbyDelay) {
		d.cutInStandby(f)
	}
	d.cutOff(func(cp *territory.ControlPoint) bool { return cp.CodeSection == d.f.t.ControlPoints[f.Of].CodeSection })
}

func (d *Damage) burnLamp(f *Fault) { d.office.Burnt = append(d.office.Burnt, f.Name) }

func (d *Damage) cutOfficePower(f *Fault) {
	d.office.OnBattery, d.office.Dead = true, d.after(f, officeBattery)
	d.cutOff(func(*territory.ControlPoint) bool { return d.office.Dead })
}

func (d *Damage) killTelephone(f *Fault) {
	d.deadPhones = append(d.deadPhones, d.f.t.ControlPoints[f.Of].Station)
}

func (d *Damage) befog(*Fault) { d.conditions.Fog = true }

func (d *Damage) ice(*Fault) {
	d.line.Noisy = slices.Repeat([]bool{true}, len(d.line.Noisy))
	for i := range d.plant.Switches {
		d.plant.Switches[i] |= interlocking.Sluggish
	}
}

func (d *Damage) trip(f *Fault) { d.works.tripped = append(d.works.tripped, territory.WorksID(f.Of)) }

func (d *Damage) jam(f *Fault) { d.works.failed = append(d.works.failed, territory.WorksID(f.Of)) }

func (d *Damage) blockTrack(f *Fault) {
	d.trip(f)
	d.addWorksDanger(territory.WorksID(f.Of), true, "")
}

func (d *Damage) darkenFlashers(f *Fault) {
	d.jam(f)
	d.addWorksDanger(territory.WorksID(f.Of), false, "")
}

func (d *Damage) drag(f *Fault) {
	for i := range d.f.t.Works {
		if d.f.t.Works[i].Kind == territory.DraggingDetector {
			d.addWorksDanger(territory.WorksID(i), false, f.Name)
		}
	}
}
