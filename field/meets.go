package field

import (
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// meeting is two opposing trains that have passed each other, until both have left the station.
type meeting struct {
	// Trains and Left are by direction.
	Trains  [2]string
	Left    [2]bool
	Station territory.StationID
	// Stopped is true if either fell below 3 mph there, or on its way in, for anything but its own work.
	Stopped, Worked bool
}

// The values of an EventMeet, after the station's name and a colon.
const (
	MeetNonStop = "non-stop"
	// MeetAtWork is non-stop too: a train was standing for its own work, and was not held for the meet.
	MeetAtWork  = "at-work"
	MeetStopped = "stopped"
)

// watchMeets notes each meet on the line. One train waiting in a yard for another is not a meet.
func (f *Field) watchMeets() {
	for _, east := range f.fleet.Trains {
		if east.Direction != unit.East || !east.Departed {
			continue
		}
		head, rear := east.Ends()
		for _, west := range f.fleet.Trains {
			otherHead, otherRear := west.Ends()
			const reach = 1000 // Farther than two light engines can close between looks.
			if west.Direction == unit.West && west.Departed && head >= otherHead && rear-reach <= otherRear {
				f.beginMeeting([2]string{west.ID, east.ID}, f.t.Nearest((head+otherHead)/2))
			}
		}
	}
	kept := f.state.Meetings[:0]
	for _, m := range f.state.Meetings {
		if !f.followMeeting(&m) {
			kept = append(kept, m)
		}
	}
	f.state.Meetings = kept
}

func (f *Field) beginMeeting(trains [2]string, at territory.StationID) {
	for _, m := range f.state.Meetings {
		if m.Trains == trains {
			return
		}
	}
	if station := &f.t.Stations[at]; !station.Yard && station.SidingFeet > 0 {
		f.state.Meetings = append(f.state.Meetings, meeting{Trains: trains, Station: at})
	}
}

func (f *Field) followMeeting(m *meeting) (over bool) {
	station := &f.t.Stations[m.Station]
	for _, d := range unit.Directions() {
		t := f.fleet.Find(m.Trains[d])
		if m.Left[d] = m.Left[d] || t == nil; m.Left[d] {
			continue
		}
		back := d.Opposite()
		wayIn := f.t.Stretches[f.t.ControlPoints[station.Ends[back]].Block].Ends[back]
		m.Stopped = m.Stopped || t.Checked.Since(t, wayIn)
		m.Worked = m.Worked || t.Worked.Since(t, f.t.ControlPoints[station.Ends[back]].At)
		_, rear := t.Ends()
		m.Left[d] = (rear-f.t.ControlPoints[station.Ends[d]].At)*d.Sign() > 0
	}
	if m.Left != [2]bool{true, true} {
		return false
	}
	how := MeetNonStop
	if m.Stopped {
		how = MeetStopped
	} else if m.Worked {
		how = MeetAtWork
	}
	f.log.add(EventMeet, m.Trains[unit.East]+" "+m.Trains[unit.West], station.Name+":"+how)
	return true
}
