package training

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/language"
)

const mostDesks = 9

// DispatcherSeat returns the seat of the nth dispatcher, from 1 to 9. The first is [Dispatcher].
func DispatcherSeat(n int) Seat {
	if n == 1 {
		return Dispatcher
	}
	return Dispatcher + Seat("-"+strconv.Itoa(n))
}

// Dispatches reports whether a seat is any of the dispatchers'.
func (s Seat) Dispatches() bool {
	n, found := strings.CutPrefix(string(s), string(Dispatcher))
	return found && (n == "" || len(n) == 2 && n[0] == '-' && n[1] >= '2' && n[1] <= '0'+mostDesks)
}

// Title names a seat in a sentence.
func (s Seat) Title() string {
	if s == Automatic {
		return "automatic dispatcher"
	}
	return string(s)
}

func (s Seat) hasDesk() bool { return s.Dispatches() || s == Automatic }

// Allowance is what the dispatchers of a shift may do besides dispatch.
type Allowance struct {
	Why   bool `json:"why"`
	Clock bool `json:"clock"`
}

// Desk is the part of the territory that one seat works.
type Desk struct {
	Seat     Seat     `json:"seat"`
	Stations []string `json:"stations"`
	// Columns are the names of its control points.
	Columns []string `json:"columns"`
}

func deskVerbs() []verb {
	return []verb{
		{form: "hand STATION STATION to SEAT", help: "Hand over the stations from one to another", local: true, check: checkSeat, run: (*Shift).hand},
		{form: "allow why|clock on|off", help: "Let the dispatchers ask why, or work the clock", access: instructorOnly, run: (*Shift).allow},
		{form: "mark TEXT", help: "Bookmark this moment, with a note", access: instructorOnly, run: (*Shift).mark},
	}
}

// Desks returns who works what, from west to east. A desk that has only a terminal's own machine has no stations.
func (s *Shift) Desks() []Desk {
	var desks []Desk
	of := func(seat Seat) *Desk {
		i := slices.IndexFunc(desks, func(d Desk) bool { return d.Seat == seat })
		if i < 0 {
			i, desks = len(desks), append(desks, Desk{Seat: seat, Stations: []string{}, Columns: []string{}})
		}
		return &desks[i]
	}
	for i := range s.t.Stations {
		desk := of(s.state.Desks[i])
		desk.Stations = append(desk.Stations, s.t.Stations[i].Name)
	}
	for i := range s.t.ControlPoints {
		cp := &s.t.ControlPoints[i]
		seat := s.state.Desks[cp.Station]
		if cp.Local() {
			seat = s.towerSeat(cp.Station)
		}
		desk := of(seat)
		desk.Columns = append(desk.Columns, s.t.ControlPoints[i].Name)
	}
	return desks
}

// Allowed returns what the dispatchers may do besides dispatch.
func (s *Shift) Allowed() Allowance { return s.state.Allowed }

// Bookmarks returns the instructor's bookmarks, oldest first.
func (s *Shift) Bookmarks() []Notice { return slices.Clone(s.state.Bookmarks) }

// Delay returns how long, all told, trains have stood waiting on the dispatcher. Only the instructor may know it.
func (s *Shift) Delay() unit.Seconds { return s.field.View().Delay() }

// checkDesk refuses a command that names a part of another dispatcher's desk.
func (s *Shift) checkDesk(o order) error {
	for _, arg := range o.args {
		var err error
		switch arg.Slot {
		case language.ControlPoint:
			err = s.ownsColumn(o.seat, arg.ControlPoint())
		case language.Signal:
			if signal := &s.t.Signals[arg.Signal()]; signal.Controlled() {
				err = s.ownsColumn(o.seat, signal.ControlPoint)
			} else {
				err = s.owns(o.seat, s.t.Nearest(signal.At))
			}
		case language.Station:
			if s.t.Stations[arg.Station()].CrewChange == 0 || s.towerSeat(arg.Station()) != o.seat {
				err = s.owns(o.seat, arg.Station())
			}
		default:
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *Shift) owns(seat Seat, station territory.StationID) error {
	if desk := s.state.Desks[station]; desk == Automatic && seat.Dispatches() && s.setup.Practice {
		return forbidden("the automatic dispatcher has %s; take over first", s.t.Stations[station].Name)
	} else if seat != Instructor && seat != desk {
		return forbidden("%s is at the desk of the %s", s.t.Stations[station].Name, desk.Title())
	}
	return nil
}

func checkSeat(_ *Shift, o order) error {
	if seat := Seat(strings.ToLower(o.args[2].Text)); !seat.hasDesk() {
		return fmt.Errorf("%q is not a dispatcher's seat; use automatic, dispatcher, or dispatcher-2 to dispatcher-%d", o.args[2].Text, mostDesks)
	}
	return nil
}

// mayHandOver keeps a trainee from having a lesson done for them.
func (s *Shift) mayHandOver(seat Seat) error {
	if seat.Dispatches() && s.state.Lesson != nil {
		return forbidden("in a lesson the desk stays yours, since the work must be your own")
	}
	return nil
}

func (s *Shift) hand(o order) (string, error) {
	if err := s.mayHandOver(o.seat); err != nil {
		return "", err
	}
	west, east := min(o.args[0].Station(), o.args[1].Station()), max(o.args[0].Station(), o.args[1].Station())
	to := Seat(strings.ToLower(o.args[2].Text))
	if west == east && s.t.Stations[west].CrewChange > 0 {
		return "", s.handTower(o.seat, west, to)
	}
	for station := west; station <= east; station++ {
		if err := s.owns(o.seat, station); err != nil {
			return "", err
		}
	}
	for station := west; station <= east; station++ {
		s.state.Desks[station] = to
	}
	s.reseat()
	s.notify("", "%s to %s is now at the desk of the %s.", s.t.Stations[west].Name, s.t.Stations[east].Name, to.Title())
	return "", nil
}

func (s *Shift) allow(o order) (string, error) {
	if on := o.args[1].Text == "on"; o.args[0].Text == "why" {
		s.state.Allowed.Why = on
	} else {
		s.state.Allowed.Clock = on
	}
	return "", nil
}

func (s *Shift) mark(o order) (string, error) {
	const mostBookmarks = 500
	if len(s.state.Bookmarks) >= mostBookmarks {
		return "", fmt.Errorf("a shift has at most %d bookmarks", mostBookmarks)
	}
	s.state.Bookmarks = append(s.state.Bookmarks, Notice{At: s.state.Now, Text: o.args[0].Text})
	return "", nil
}
