package failure

import (
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/internal/codeline"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Damage is the sum of every fault at one moment. It is worked out afresh whenever one comes or goes, so two faults
// on one device can be mended in any order.
type Damage struct {
	f          *Faults
	plant      interlocking.Damage
	line       codeline.Trouble
	conditions train.Conditions
	office     code.Office
	ailments   map[string]train.Ailment
	// flat marks the relay houses with no battery.
	flat []bool
	// dangers runs parallel to conditions.Hazards.
	dangers    []Danger
	deadPhones []territory.StationID
	works      worksDamage
	// again is when the sum will next change by itself, or 0.
	again unit.Seconds
}

// Apply gives every device the state that the faults, and what people have done, put it in.
func (f *Faults) Apply() {
	d := &Damage{f: f, plant: interlocking.NewDamage(f.t), line: codeline.NewTrouble(f.t),
		ailments: map[string]train.Ailment{}, flat: make([]bool, len(f.t.ControlPoints))}
	d.conditions.SlowOrders = f.fleet.SlowOrders
	for _, fault := range f.Standing {
		fault.Failure().strike(d, fault)
		d.changesAt(fault.Until)
	}
	f.railroad.AddDamage(d)
	d.spreadPower()
	d.reachWorks()
	d.office.Standby = f.Standby
	f.Dangers, f.DeadPhones, f.ChangeAt = d.dangers, d.deadPhones, d.again
	f.line.ToOffice.Office = &d.office
	f.line.Suffer(d.line)
	f.plant.Suffer(d.plant)
	f.plant.Settle()
	f.fleet.Suffer(d.conditions, func(t *train.Train) train.Ailment { return d.ailments[t.ID] })
	f.railroad.Damaged()
}

func (d *Damage) changesAt(at unit.Seconds) {
	if at > d.f.plant.Now && (d.again == 0 || at < d.again) {
		d.again = at
	}
}

// after reports whether a fault has stood for some time.
func (d *Damage) after(f *Fault, time unit.Seconds) bool {
	d.changesAt(f.Since + time)
	return d.f.plant.Now >= f.Since+time
}

// spreadPower stops what a relay house with a flat battery feeds. The rectifier alone cannot run a switch motor.
func (d *Damage) spreadPower() {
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

// worksDamage is the works that the faults have tripped, and those that they have put out of order.
type worksDamage struct{ tripped, failed []territory.WorksID }

// reachWorks passes the damage to the special works.
func (d *Damage) reachWorks() {
	for i := range d.f.t.Works {
		id := territory.WorksID(i)
		if d.f.plant.Works[id].Failed = slices.Contains(d.works.failed, id); d.f.t.Works[id].Kind.Detects() {
			d.f.plant.Bar(id, slices.Contains(d.works.tripped, id))
		}
	}
}

// PutOnHand adds a switch that a crew has put on hand.
func (d *Damage) PutOnHand(id territory.SwitchID) { d.plant.Switches[id] |= interlocking.OnHand }
