package training

import (
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/lineup"
	"github.com/highball/highball/training/internal/telephone"
)

// Call is someone who has rung, and is waiting for an answer. Party is the name that commands use, Who the name to
// show, and Text what was said at Since. Only the seat in Desk may answer, and Answers are what it might say.
type Call = telephone.Call

// Answer is something that a dispatcher might say, rightly or not: a Label to show, and the Command to give. If it
// names a signal or a switch, Desk is the seat that works that.
type Answer = telephone.Answer

// Party is someone who can be rung, with Party, Who and Answers as in a [Call]. Desks are the seats that may ring. If
// there are none, any may.
type Party = telephone.Party

// Calls returns the calls that are waiting, oldest first.
func (s *Shift) Calls() []Call { return s.telephone.Calls() }

// Parties returns whom the office knows that it can ring: trains on the line, foremen at work, and maintainers.
func (s *Shift) Parties() []Party { return s.telephone.Parties() }

func telephoneVerbs() []verb {
	type run = func(*Shift, order) (string, error)
	spoken := func(do func(*telephone.Telephone, Seat, language.Args) error) run {
		return func(s *Shift, o order) (string, error) { return "", do(s.telephone, o.seat, o.args) }
	}
	plain := func(do func(*telephone.Telephone, language.Args) error) run {
		return func(s *Shift, o order) (string, error) { return "", do(s.telephone, o.args) }
	}
	return []verb{
		{form: "ask PARTY", help: "Ring a crew, foreman or maintainer, and ask where he is and whether he can stop", run: spoken((*telephone.Telephone).Ask)},
		{form: "tell PARTY wait|go|ok", help: "Have a crew wait or go on, or just acknowledge a call", run: spoken((*telephone.Telephone).TellPlainly)},
		{form: "tell TRAIN pass SIGNAL", help: "Authorize a train to pass a Stop signal. The crew repeats it", run: spoken((*telephone.Telephone).TellPass)},
		{form: "tell TRAIN throw CP N|R", help: "Authorize a crew to throw a switch by hand. They repeat it", run: spoken((*telephone.Telephone).TellThrow)},
		{form: "tell PARTY correct|wrong", help: "Answer a repeat. Only correct completes the authority", run: spoken((*telephone.Telephone).TellPlainly)},
		{form: "tell TRAIN restore CP", help: "Have a crew put a switch back on power", run: spoken((*telephone.Telephone).TellRestore)},
		{form: "tell TRAIN back|ahead|double", help: "Have a train back up, go ahead again, or double a hill", run: spoken((*telephone.Telephone).TellPlainly)},
		{form: "tell PARTY work TRACK for DURATION", help: "Give a foreman track and time. He repeats it", run: spoken((*telephone.Telephone).TellWork)},
		{form: "tell PARTY that TEXT", help: "Answer in your own words, for the instructor to hear", run: spoken((*telephone.Telephone).TellFreely)},
		{form: "slow TRACK off", help: "Take off a slow order", run: plain((*telephone.Telephone).Slow)},
		{form: "slow TRACK N", help: "Put a slow order of N mph on a track", run: plain((*telephone.Telephone).Slow)},
		{form: "send maintainer office", help: "Have the machine itself looked at", run: plain((*telephone.Telephone).SendMaintainer)},
		{form: "send maintainer CP", help: "Send the nearest maintainer", errand: true, run: plain((*telephone.Telephone).SendMaintainer)},
		{form: "send operator CP", help: "Send a man to work a field station whose code line is dead", run: plain((*telephone.Telephone).SendOperator)},
		{form: "tell PARTY line N|R east|stop|west", help: "Have an operator set his switch and signals", run: spoken((*telephone.Telephone).TellLine)},
		{form: "send helper TRAIN [from STATION]", help: "Call a light engine, to be run out to a train", run: plain((*telephone.Telephone).SendHelper)},
		{form: "speak PARTY TEXT", help: "Ring as a crew, in your own words", access: instructorOnly, run: plain((*telephone.Telephone).Speak)},
		{form: "foreman ID TRACK for DURATION [slow N]", help: "Have a foreman ring for track and time", access: instructorOnly, run: plain((*telephone.Telephone).AddForeman)},
	}
}

func (s *Shift) hearTelephone(m phone.Message) {
	s.telephone.Hear(m)
	if s.state.Automatic != nil {
		s.automaticDispatcher().Hear(m)
	}
}

// telephoneOffice is a shift as a [telephone.Office].
type telephoneOffice struct{ *Shift }

func (o telephoneOffice) Record(e Event) { o.record(e) }

func (o telephoneOffice) Post(n Notice) { o.post(n) }

func (o telephoneOffice) Notify(subject, format string, args ...any) {
	o.notify(subject, format, args...)
}

func (o telephoneOffice) Booked(train string) (*lineup.Booking, error) { return o.booked(train) }

func (o telephoneOffice) Bookings() []*lineup.Booking { return o.state.Roster.Bookings }

func (o telephoneOffice) AddLightEngine(from, to territory.StationID, due unit.Seconds) *lineup.Booking {
	return o.lineUp.AddLightEngine(from, to, due)
}
