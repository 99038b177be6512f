package desks

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training/internal/record"
)

// Seating is who works what. It is stored with a shift, and only [Desks] changes it.
type Seating struct {
	// Desks gives the seat that works each station.
	Desks   []record.Seat
	Allowed allowed
	// Loans are what dispatchers have handed over and may take back, and ReadBacks say whom each repeat is for.
	Loans     []loan
	ReadBacks []readBack
}

// NewSeating gives the whole territory to the first dispatcher.
func NewSeating(t *territory.Territory, practice bool) Seating {
	return Seating{Desks: slices.Repeat([]record.Seat{record.Dispatcher}, len(t.Stations)), Allowed: allowed{Why: practice, Clock: practice}}
}

// Office is the shift that the desks are in.
type Office interface {
	InLesson() bool
	// StationsMoved is told when stations have changed hands.
	StationsMoved()
	// Notify tells the dispatchers something.
	Notify(text string)
}

// Towers are the terminals' own machines, each a desk of its own. The towerman's seat is [record.Automatic].
type Towers interface {
	Seat(terminal territory.StationID) record.Seat
	Hand(terminal territory.StationID, to record.Seat)
}

// Desks answers who may work what, and hands it from seat to seat.
type Desks struct {
	t        *territory.Territory
	seating  *Seating
	practice bool
	towers   Towers
	parties  Parties
	office   Office
}

// New returns desks that remember nothing but what is in the seating.
func New(t *territory.Territory, seating *Seating, practice bool, towers Towers, parties Parties, office Office) *Desks {
	return &Desks{t, seating, practice, towers, parties, office}
}

// Station returns who works a station.
func (d *Desks) Station(id territory.StationID) record.Seat { return d.seating.Desks[id] }

// Seated reports whether a seat works any station.
func (d *Desks) Seated(seat record.Seat) bool { return slices.Contains(d.seating.Desks, seat) }

// Desk is the part of the territory that one seat works.
type Desk struct {
	Seat     record.Seat `json:"seat"`
	Stations []string    `json:"stations"`
	// Columns are the names of its control points.
	Columns []string `json:"columns"`
	// Interlockings are the terminals whose own machines it works.
	Interlockings []string `json:"interlockings,omitempty"`
	// Tracks are those that it may name. A block between two desks is at both.
	Tracks []string `json:"tracks,omitempty"`
	// Lenders are the seats that may still take back what they handed to it.
	Lenders []record.Seat `json:"lenders,omitempty"`
}

// List returns who works what, from west to east. A desk that has only a terminal's own machine has no stations.
func (d *Desks) List() []Desk {
	var all []Desk
	of := func(seat record.Seat) *Desk {
		i := slices.IndexFunc(all, func(desk Desk) bool { return desk.Seat == seat })
		if i < 0 {
			i, all = len(all), append(all, Desk{Seat: seat, Stations: []string{}, Columns: []string{}})
		}
		return &all[i]
	}
	for i := range d.t.Stations {
		desk := of(d.seating.Desks[i])
		desk.Stations = append(desk.Stations, d.t.Stations[i].Name)
	}
	for i := range d.t.ControlPoints {
		cp, desk := &d.t.ControlPoints[i], of(d.Column(territory.ControlPointID(i)))
		desk.Columns = append(desk.Columns, cp.Name)
		if name := d.t.Stations[cp.Station].Name; cp.Local() && !slices.Contains(desk.Interlockings, name) {
			desk.Interlockings = append(desk.Interlockings, name)
		}
	}
	for i := range d.t.Stretches {
		for _, seat := range d.stretch(territory.StretchID(i)) {
			desk := of(seat)
			desk.Tracks = append(desk.Tracks, d.t.Stretches[i].Name)
		}
	}
	for _, l := range d.seating.Loans {
		desk := of(l.To)
		desk.Lenders = holders(desk.Lenders).with(l.From)
	}
	return all
}
