package field

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/internal/maintenance"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Office is the control point that SendMaintainer takes for the office itself.
const Office territory.ControlPointID = maintenance.Office

// SendMaintainer sends whichever maintainer can be soonest at a control point, or at the Office.
func (f *Field) SendMaintainer(job territory.ControlPointID) { f.forces.SendMaintainer(job) }

// SendOperator sends an operator from the office to work a control point locally.
func (f *Field) SendOperator(id territory.ControlPointID) error { return f.forces.SendOperator(id) }

// AddGang makes a foreman ring for track and time. Slow, unless it is 0, is the speed that the track is good for
// when the gang is done.
func (f *Field) AddGang(name string, track territory.StretchID, time unit.Seconds, slow unit.MPH) error {
	if _, err := f.party(name); err == nil {
		return fmt.Errorf("there is already someone called %s; give the foreman another name", name)
	}
	f.forces.AddGang(name, track, time, slow)
	return nil
}

// Slow puts a slow order on a track, or with a limit of 0 takes it off.
func (f *Field) Slow(track territory.StretchID, limit unit.MPH) {
	f.fleet.SlowOrders = slices.DeleteFunc(f.fleet.SlowOrders, func(o train.SlowOrder) bool { return o.Track == track })
	if limit > 0 {
		f.fleet.SlowOrders = append(f.fleet.SlowOrders, train.SlowOrder{Track: track, Limit: limit})
	}
	f.faults.Apply()
}

// Worker is a maintainer, an operator or a track gang. Party is the name that commands use, Who the name given on the
// telephone, Doing a phrase, and Place where on the line.
type Worker = maintenance.Worker

// Workers returns the maintainers, the operators and then the gangs.
func (v View) Workers() []Worker { return v.f.forces.Workers() }

// Jobs returns where a maintainer has been sent, and whether that maintainer is the office's own.
func (v View) Jobs(party string) (jobs []territory.ControlPointID, inOffice bool) {
	return v.f.forces.Jobs(party)
}

// Attended reports whether a maintainer has been sent to either end of the block that some works are in.
func (v View) Attended(id territory.WorksID) bool { return v.f.forces.Attended(id) }
