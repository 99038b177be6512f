package codeline

import (
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
)

// Flush delivers every waiting indication at once.
func (l *Line) Flush() {
	for i := range l.Sections {
		for _, id := range l.Sections[i].Stations {
			station := &l.Stations[id]
			station.Sent, station.Flips = station.Actual, [territory.IndicationsPerCode]uint8{}
			l.ToOffice.Indications = append(l.ToOffice.Indications, code.Indication{Station: id, Bits: station.Sent})
		}
		l.Sections[i].Stations = nil
	}
}
