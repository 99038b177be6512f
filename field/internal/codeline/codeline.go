// Package codeline carries controls out to the field and indications back, slowly.
//
// The line is cut into sections that work side by side. Each carries one code at a time, and controls go first.
// A field station counts the changes that it has yet to send, so a brief one arrives late but is never dropped.
package codeline

import (
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
)

const (
	// mostFlips bounds the changes of one indication that a station remembers, so that a chattering relay cannot
	// hold the line for long after it has stopped. It is even, and flips are forgotten in pairs.
	mostFlips = 6
	// mostStarts bounds the presses of one code button that the office remembers.
	mostStarts = 3
)

// Outbound is a code from the office.
type Outbound struct {
	Control code.Control
	// Turn is None for a column's control. Otherwise the code only tells that block's far end of its new direction.
	Turn territory.StretchID
}

// Section is one part of the line.
type Section struct {
	// Controls and Stations wait their turn, first come first served.
	Controls []Outbound
	Stations []territory.FieldStationID
	// Until is when the code on the line will end, or 0. That code is the first of Controls, unless Inbound.
	Until      unit.Seconds
	Inbound    bool
	Indication code.Indication
}

// Station is a field station's coding unit.
type Station struct {
	// Actual is what its relays say, and Sent what it last put on the line.
	Actual, Sent uint8
	// Flips counts, for each indication, the changes between Sent and Actual.
	Flips [territory.IndicationsPerCode]uint8
}

func (s *Station) waiting() bool { return s.Flips != [territory.IndicationsPerCode]uint8{} }

// State is everything that a Line remembers between steps.
type State struct {
	Trouble

	Noise    chance.Stream
	Sections []Section
	Stations []Station
	// Codes counts, for each control point, the controls waiting to go to it and the code coming from it.
	Codes []uint8
}

// Line is a territory's code line.
type Line struct {
	State

	// ToField and ToOffice gather what has been delivered, and Lost what never arrived. The caller empties them.
	ToField, Lost []Outbound
	ToOffice      code.Traffic

	t *territory.Territory
}

// New returns an idle line. Its first delivery to the office is how every field station stands.
func New(t *territory.Territory, bits func(territory.FieldStationID) uint8) *Line {
	l := &Line{t: t, State: State{
		Trouble:  NewTrouble(t),
		Sections: make([]Section, len(t.CodeSections)),
		Stations: make([]Station, len(t.FieldStations)),
		Codes:    make([]uint8, len(t.ControlPoints)),
	}}
	for i := range l.Stations {
		id := territory.FieldStationID(i)
		l.Stations[i] = Station{Actual: bits(id), Sent: bits(id)}
		l.ToOffice.Indications = append(l.ToOffice.Indications, code.Indication{Station: id, Bits: bits(id)})
	}
	return l
}

func (l *Line) section(cp territory.ControlPointID) *Section {
	return &l.Sections[l.t.ControlPoints[cp].CodeSection]
}

// Send queues a code from the office. Once a button has been pressed more often than the office can remember, the
// latest press replaces the one before.
func (l *Line) Send(o Outbound) {
	cp := o.Control.ControlPoint
	s := l.section(cp)
	starts, last := 0, 0
	for i, waiting := range s.Controls {
		if waiting.Control.ControlPoint == cp && waiting.Turn == o.Turn {
			starts, last = starts+1, i
		}
	}
	if starts >= mostStarts {
		s.Controls[last] = o
		return
	}
	s.Controls = append(s.Controls, o)
	l.begin(cp)
}

// Sending reports whether a control for the control point has yet to arrive.
func (l *Line) Sending(cp territory.ControlPointID) bool {
	_, sending := l.Last(cp)
	return sending
}

// Last returns the latest control that is on its way to a control point, if any is.
func (l *Line) Last(cp territory.ControlPointID) (code.Control, bool) {
	for _, o := range slices.Backward(l.section(cp).Controls) {
		if o.Control.ControlPoint == cp && o.Turn == territory.None {
			return o.Control, true
		}
	}
	return code.Control{}, false
}

// Report gives a field station the present state of its relays.
func (l *Line) Report(id territory.FieldStationID, bits uint8) {
	station := &l.Stations[id]
	changed := station.Actual ^ bits
	if station.Actual = bits; !l.CutOff[l.t.FieldStations[id].ControlPoint] {
		l.note(id, changed)
	}
}

// note remembers that some of a station's indications have changed.
func (l *Line) note(id territory.FieldStationID, changed uint8) {
	station := &l.Stations[id]
	if changed == 0 {
		return
	}
	if !station.waiting() {
		s := l.section(l.t.FieldStations[id].ControlPoint)
		s.Stations = append(s.Stations, id)
	}
	for i := range station.Flips {
		if station.Flips[i] += changed >> i & 1; station.Flips[i] > mostFlips {
			station.Flips[i] -= 2
		}
	}
}

// Deliver ends the codes whose time is up.
func (l *Line) Deliver(now unit.Seconds) {
	for i := range l.Sections {
		s := &l.Sections[i]
		if s.Until != now {
			continue
		}
		garbled := l.garbled(i)
		if s.Inbound && garbled {
			// A field station repeats its code until the office has it. Nothing repeats a control.
			s.Until += l.t.Practice.CodeTime
			continue
		}
		if s.Until = 0; s.Inbound {
			l.ToOffice.Indications = append(l.ToOffice.Indications, s.Indication)
			l.end(l.t.FieldStations[s.Indication.Station].ControlPoint)
			s.Inbound, s.Indication = false, code.Indication{}
			continue
		}
		if garbled || l.CutOff[s.Controls[0].Control.ControlPoint] {
			l.Lost = append(l.Lost, s.Controls[0])
		} else {
			l.ToField = append(l.ToField, s.Controls[0])
		}
		l.end(s.Controls[0].Control.ControlPoint)
		s.Controls = slices.Delete(s.Controls, 0, 1)
	}
}

// Start puts the next code on each idle section.
func (l *Line) Start(now unit.Seconds) {
	for i := range l.Sections {
		s := &l.Sections[i]
		if s.Until != 0 || len(s.Controls)+len(s.Stations) == 0 {
			continue
		}
		if s.Until = now + l.t.Practice.CodeTime; len(s.Controls) == 0 {
			l.startIndication(s)
		}
	}
}

// startIndication sends one change of each indication that has any. A station with more to say goes to the back.
func (l *Line) startIndication(s *Section) {
	id := s.Stations[0]
	s.Stations = slices.Delete(s.Stations, 0, 1)
	station := &l.Stations[id]
	for i, flips := range station.Flips {
		if flips > 0 {
			station.Sent ^= 1 << i
			station.Flips[i]--
		}
	}
	if station.waiting() {
		s.Stations = append(s.Stations, id)
	}
	s.Inbound, s.Indication = true, code.Indication{Station: id, Bits: station.Sent}
	l.begin(l.t.FieldStations[id].ControlPoint)
}

func (l *Line) begin(cp territory.ControlPointID) {
	if l.Codes[cp]++; l.Codes[cp] == 1 {
		l.ToOffice.Activity = append(l.ToOffice.Activity, code.Activity{ControlPoint: cp, Busy: true})
	}
}

func (l *Line) end(cp territory.ControlPointID) {
	if l.Codes[cp]--; l.Codes[cp] == 0 {
		l.ToOffice.Activity = append(l.ToOffice.Activity, code.Activity{ControlPoint: cp})
	}
}
