package codeline

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/chance"
)

// garbledOneIn is how often a noisy section spoils a code.
const garbledOneIn = 3

// Trouble is what is wrong with the line.
type Trouble struct {
	// CutOff marks each control point that can neither hear nor be heard, and Noisy each section that spoils codes.
	CutOff, Noisy []bool
}

// NewTrouble returns no trouble at all.
func NewTrouble(t *territory.Territory) Trouble {
	return Trouble{make([]bool, len(t.ControlPoints)), make([]bool, len(t.CodeSections))}
}

// Suffer gives the line this trouble, and no other. A station that is cut off forgets what it had to tell, and reports
// afresh once it can.
func (l *Line) Suffer(trouble Trouble) {
	for i := range l.Stations {
		id, station, cp := territory.FieldStationID(i), &l.Stations[i], l.t.FieldStations[i].ControlPoint
		if trouble.CutOff[cp] {
			s := l.section(cp)
			s.Stations = slices.DeleteFunc(s.Stations, func(waiting territory.FieldStationID) bool { return waiting == id })
			station.Flips = [territory.IndicationsPerCode]uint8{}
		} else if l.CutOff[cp] {
			l.note(id, station.Sent^station.Actual)
		}
	}
	l.Trouble = trouble
}

func (l *Line) garbled(section int) bool {
	return l.Noisy[section] && chance.Between(&l.Noise, 1, garbledOneIn) == 1
}
