package telephone

import (
	"time"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/lineup"
	"github.com/highball/highball/training/internal/record"
	"github.com/highball/highball/training/internal/rulebook"
)

// Judge holds what is said against the rules, and keeps the book. It is a [rulebook.Judge].
type Judge interface {
	Weigh(party phone.Message, kind phone.OrderKind) rulebook.Finding
	Enter(record.Seat, rulebook.Finding)
	Hear(phone.Message)
	Foremen() []string
	Slow(track territory.StretchID, limit unit.MPH) error
}

// Desks knows which dispatcher works what.
type Desks interface {
	// Speaker is what a seat is called on the telephone.
	Speaker(record.Seat) string
	NoteOrder(party string, seat record.Seat)
	RingsAt(call phone.Message) record.Seat
	Party(name string) []record.Seat
	Column(territory.ControlPointID) record.Seat
}

// Office is the shift's clock, record and line-up.
type Office interface {
	Now() unit.Seconds
	Clock(at unit.Seconds) time.Time
	Record(record.Event)
	Post(record.Notice)
	Notify(subject, format string, args ...any)
	Booked(train string) (*lineup.Booking, error)
	Bookings() []*lineup.Booking
	AddLightEngine(from, to territory.StationID, due unit.Seconds) *lineup.Booking
}

// Telephone is the dispatcher's end of the line.
type Telephone struct {
	t      *territory.Territory
	field  *field.Field
	panel  *panel.Panel
	judge  Judge
	desks  Desks
	office Office
}

// New returns a telephone to the parties in a field. It uses the panel only for the train tags.
func New(t *territory.Territory, f *field.Field, p *panel.Panel, judge Judge, desks Desks, office Office) *Telephone {
	return &Telephone{t: t, field: f, panel: p, judge: judge, desks: desks, office: office}
}

func (p *Telephone) talk(who, text string) {
	p.office.Record(record.Event{Kind: event.KindTalk, Subject: who, Value: text})
	p.office.Post(record.Notice{At: p.office.Now(), Text: text, From: who})
}

// Hear takes in what a party has said.
func (p *Telephone) Hear(m phone.Message) {
	if p.talk(m.Who, m.Text); m.Waits && m.Topic != phone.Repeat {
		p.office.Record(record.Event{Kind: event.KindRing, Subject: m.Party})
	}
	p.judge.Hear(m)
	switch m.Topic {
	case phone.DarkSignal, phone.Overran, phone.Stalled, phone.DeadEngine, phone.Trouble, phone.GangSeen, phone.Obstruction, phone.DarkFlashers, phone.BrokenRail, phone.Found, phone.Mended:
		p.office.Record(record.Event{Kind: event.KindReport, Subject: m.Party, Value: m.Who + ": " + m.Text})
	default:
	}
	p.correctTag(m)
}

// correctTag moves a tag to where a crew says that its train is. The lamps will soon tell of a train that is running
// on signals, so its tag is left to them.
func (p *Telephone) correctTag(m phone.Message) {
	b, err := p.office.Booked(m.Party)
	track, d, tagged := p.panel.TagOf(m.Party)
	if err != nil || !tagged || m.Track == territory.None {
		return
	}
	now, err := p.field.Speaker(m.Party)
	if err == nil && now.Track == m.Track && (d != m.Direction || track != m.Track && (m.Waits || m.Topic == phone.Through)) {
		p.panel.Tag(b.Tag(m.Track, m.Direction, m.Place))
	}
}

// Speak carries out "speak PARTY TEXT".
func (p *Telephone) Speak(args language.Args) error {
	return p.field.Speak(args[0].Text, args[1].Text)
}
