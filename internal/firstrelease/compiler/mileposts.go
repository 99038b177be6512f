package compiler

// rising is +1 if mileposts rise eastward, and -1 if they fall.
func (t *plan) rising() int64 {
	if t.Stations[len(t.Stations)-1].Milepost < t.Stations[0].Milepost {
		return -1
	}
	return 1
}

func (t *plan) place(m milepost) feet {
	return feet(rounded(int64(m-t.Stations[0].Milepost)*t.rising()*int64(feetPerMile), 1000))
}

// Milepost returns the railroad's name for a place on the line.
func (t *plan) Milepost(at feet) milepost {
	return t.Stations[0].Milepost + milepost(rounded(int64(at)*t.rising()*1000, int64(feetPerMile)))
}

func rounded(n, by int64) int64 {
	if n < 0 {
		return (n - by/2) / by
	}
	return (n + by/2) / by
}

// Nearest returns the station that is nearest to a place.
func (t *plan) Nearest(at feet) stationID {
	nearest := 0
	for i := 1; i < len(t.Stations) && t.Stations[i].At-at < at-t.Stations[i-1].At; i++ {
		nearest = i
	}
	return stationID(nearest)
}
