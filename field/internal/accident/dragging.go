package accident

import (
	"slices"

	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// wiringUpTime is how long a crew takes over dragging equipment. It is an estimate.
const wiringUpTime = 15 * unit.Minute

// dragger is a train whose dragging equipment has struck a detector.
type dragger struct {
	Train   string
	Works   territory.WorksID
	Tripped bool
}

// MindDraggers trips each detector that has been struck, and has the crew look their train over once it stands.
func (a *Accidents) MindDraggers() {
	for i := len(a.Draggers) - 1; i >= 0; i-- {
		d, t := a.Draggers[i], a.fleet.Find(a.Draggers[i].Train)
		if a.Draggers[i].Tripped = true; !d.Tripped {
			kind, _ := failure.Find(failure.Detector)
			a.faults.Fail(kind, failure.Target{Of: int32(d.Works)}, 0)
		}
		if t != nil && t.Speed > 0 {
			continue
		}
		if a.Draggers = slices.Delete(a.Draggers, i, i+1); t != nil {
			t.Crew.BusyUntil = max(t.Crew.BusyUntil, a.plant.Now+wiringUpTime)
			a.faults.MendTrain(failure.DraggingEquipment, t.ID)
			a.phone.Report(a.phone.Conductor(t), phone.Reply, "We have a brake beam down, %s. We need about %s to wire it up.", a.fleet.Whereabouts(t), telephone.About(wiringUpTime))
		}
	}
}
