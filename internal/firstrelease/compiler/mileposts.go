package compiler

import "github.com/highball/highball/field/unit"

// rising is +1 if mileposts rise eastward, and -1 if they fall.
func (t *Territory) rising() int64 {
	if t.Stations[len(t.Stations)-1].Milepost < t.Stations[0].Milepost {
		return -1
	}
	return 1
}

func (t *Territory) place(m unit.Milepost) unit.Feet {
	return unit.Feet(rounded(int64(m-t.Stations[0].Milepost)*t.rising()*int64(unit.Mile), 1000))
}

// Milepost returns the railroad's name for a place on the line.
func (t *Territory) Milepost(at unit.Feet) unit.Milepost {
	return t.Stations[0].Milepost + unit.Milepost(rounded(int64(at)*t.rising()*1000, int64(unit.Mile)))
}

// Miles returns the length of the line, for display.
func (t *Territory) Miles() float64 {
	return unit.Milepost(rounded(int64(t.Length)*1000, int64(unit.Mile))).Miles()
}

func rounded(n, by int64) int64 {
	if n < 0 {
		return (n - by/2) / by
	}
	return (n + by/2) / by
}

// Nearest returns the station that is nearest to a place.
func (t *Territory) Nearest(at unit.Feet) StationID {
	nearest := 0
	for i := 1; i < len(t.Stations) && t.Stations[i].At-at < at-t.Stations[i-1].At; i++ {
		nearest = i
	}
	return StationID(nearest)
}
