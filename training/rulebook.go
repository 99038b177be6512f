package training

import (
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/rulebook"
)

// Breach is a rule that was broken.
//
//	At    unit.Seconds
//	ID    string // names the rule for programs, and never changes
//	Rule  string // its title
//	What  string // what happened
//	Right string // what should have
//	Fatal bool   // true of one that fails the shift outright
//	Seat  Seat   // the one that answers for it
type Breach = rulebook.Breach

// Account is the trainee's own part in a shift so far. The trainee has the first dispatcher's seat.
//
//	Seat       Seat         // Dispatcher, or Automatic in a shift that is only watched
//	CameOn     unit.Seconds // when the trainee first had a station
//	Away       unit.Seconds // the whole time with none
//	SinceOff   unit.Seconds // the present absence
//	Delay      unit.Seconds // how long trains have stood waiting while the trainee was on duty
//	Broken     int          // the trainee's breaches, with an accident as one
//	LastBroken string       // what happened in the latest
type Account = rulebook.Account

// Explain returns what is known of a rule, from its id or from the subject of an [EventBreach].
func Explain(rule string) Breach { return rulebook.Explain(rule) }

// Breaches returns the rules that have been broken, oldest first. While an instructor's shift runs, only the
// instructor may know them.
func (s *Shift) Breaches() []Breach { return s.judge.Breaches() }

// Account returns the trainee's own part in the shift. While an instructor's shift runs, only the instructor may know it.
func (s *Shift) Account() Account {
	return s.judge.Account(s.state.Hours, s.Delay(), s.setup.Automatic, s.state.Ended)
}

// Orders returns the authorities and slow orders that are in force, a sentence each.
func (s *Shift) Orders() []string { return s.judge.Orders(s.Clock) }

// judgeOffice is a shift as a [rulebook.Office].
type judgeOffice struct{ s *Shift }

func (o judgeOffice) Now() unit.Seconds { return o.s.state.Now }

func (o judgeOffice) SeatAt(id territory.StationID) Seat { return o.s.desks.Station(id) }

func (o judgeOffice) Speaker(party string) (phone.Message, error) { return o.s.field.Speaker(party) }

func (o judgeOffice) OnSpur(train string) (rulebook.SpurTrain, bool) {
	b, err := o.s.booked(train)
	if err != nil || b.Clear == nil {
		return rulebook.SpurTrain{}, false
	}
	return rulebook.SpurTrain{ID: b.ID, Spur: b.Clear.Spur, Direction: b.Direction}, true
}

func (o judgeOffice) Record(e Event) { o.s.record(e) }

func (o judgeOffice) EventCount() int64 { return o.s.state.Events }

func (o judgeOffice) RuleBroken(b Breach) {
	if o.s.setup.Practice {
		o.s.notify("", "Rule broken. %s %s", b.What, b.Right)
	}
}
