package training

import (
	"fmt"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/lineup"
	"github.com/highball/highball/training/internal/telephone"
)

const (
	// helperCall is how long it takes to get a light engine and its crew ready.
	helperCall   = 15 * unit.Minute
	slowestOrder = 5
)

func telephoneVerbs() []verb {
	return []verb{
		{form: "ask PARTY", help: "Ring a crew, foreman or maintainer, and ask where he is and whether he can stop", run: (*Shift).ask},
		{form: "tell PARTY wait|go|ok", help: "Have a crew wait or go on, or just acknowledge a call", run: (*Shift).tellPlainly},
		{form: "tell TRAIN pass SIGNAL", help: "Authorize a train to pass a Stop signal. The crew repeats it", run: (*Shift).tellPass},
		{form: "tell TRAIN throw CP N|R", help: "Authorize a crew to throw a switch by hand. They repeat it", run: (*Shift).tellThrow},
		{form: "tell PARTY correct|wrong", help: "Answer a repeat. Only correct completes the authority", run: (*Shift).tellPlainly},
		{form: "tell TRAIN restore CP", help: "Have a crew put a switch back on power", run: (*Shift).tellRestore},
		{form: "tell TRAIN back|ahead|double", help: "Have a train back up, go ahead again, or double a hill", run: (*Shift).tellPlainly},
		{form: "tell PARTY work TRACK for DURATION", help: "Give a foreman track and time. He repeats it", run: (*Shift).tellWork},
		{form: "tell PARTY that TEXT", help: "Answer in your own words, for the instructor to hear", run: (*Shift).tellFreely},
		{form: "slow TRACK off", help: "Take off a slow order", run: (*Shift).slow},
		{form: "slow TRACK N", help: "Put a slow order of N mph on a track", run: (*Shift).slow},
		{form: "send maintainer office", help: "Have the machine itself looked at", run: (*Shift).sendMaintainer},
		{form: "send maintainer CP", help: "Send the nearest maintainer", errand: true, run: (*Shift).sendMaintainer},
		{form: "send operator CP", help: "Send a man to work a field station whose code line is dead", run: (*Shift).sendOperator},
		{form: "tell PARTY line N|R east|stop|west", help: "Have an operator set his switch and signals", run: (*Shift).tellLine},
		{form: "send helper TRAIN [from STATION]", help: "Call a light engine, to be run out to a train", run: (*Shift).sendHelper},
		{form: "speak PARTY TEXT", help: "Ring as a crew, in your own words", access: instructorOnly, run: (*Shift).speak},
		{form: "foreman ID TRACK for DURATION [slow N]", help: "Have a foreman ring for track and time", access: instructorOnly, run: (*Shift).addForeman},
	}
}

func (s *Shift) ask(o order) (string, error) { return s.tell(o, phone.Order{Kind: phone.Ask}) }

func (s *Shift) tellPlainly(o order) (string, error) {
	return s.tell(o, phone.Order{Kind: phone.OrderKind(o.args[1].Text)})
}

func (s *Shift) tellPass(o order) (string, error) { return s.tell(o, telephone.PassOrder(o.args)) }

func (s *Shift) tellThrow(o order) (string, error) { return s.tell(o, telephone.ThrowOrder(o.args)) }

func (s *Shift) tellLine(o order) (string, error) {
	line := phone.Order{Kind: phone.Line, Direction: o.args[2].Direction()}
	if o.args[1].Text == "R" {
		line.Position = territory.Reverse
	}
	return s.tell(o, line)
}

func (s *Shift) sendOperator(o order) (string, error) {
	return "", s.field.SendOperator(o.args[0].ControlPoint())
}

func (s *Shift) tellRestore(o order) (string, error) {
	return s.tell(o, phone.Order{Kind: phone.Restore, ControlPoint: o.args[1].ControlPoint()})
}

func (s *Shift) tellWork(o order) (string, error) {
	track, err := o.args[1].Stretch()
	if err != nil {
		return "", err
	}
	return s.tell(o, phone.Order{Kind: phone.Work, Track: track, For: o.args[2].Seconds()})
}

func (s *Shift) tellFreely(o order) (string, error) {
	party, err := s.field.Speaker(o.args[0].Text)
	if err == nil {
		err = s.field.Tell(party.Party, phone.Order{Kind: phone.OK})
	}
	if err == nil {
		s.talk(s.desks.Speaker(o.seat), unit.TrainLabel(party.Party)+": "+o.args[1].Text)
	}
	return "", err
}

// tell is the dispatcher's side of a conversation. An authority is judged as it is completed.
func (s *Shift) tell(o order, what phone.Order) (string, error) {
	party, err := s.field.Speaker(o.args[0].Text)
	if err != nil {
		return "", err
	}
	finding := s.judge.Weigh(party, what.Kind)
	if err := s.field.Tell(party.Party, what); err != nil {
		return "", err
	}
	s.talk(s.desks.Speaker(o.seat), telephone.Wording(s.t, party.Party, what))
	s.desks.NoteOrder(party.Party, o.seat)
	s.judge.Enter(o.seat, finding)
	return "", nil
}

func (s *Shift) talk(who, text string) {
	s.record(Event{Kind: EventTalk, Subject: who, Value: text})
	s.post(Notice{At: s.state.Now, Text: text, From: who})
}

func (s *Shift) hearTelephone(m phone.Message) {
	if s.talk(m.Who, m.Text); m.Waits && m.Topic != phone.Repeat {
		s.record(Event{Kind: EventRing, Subject: m.Party})
	}
	s.judge.Hear(m)
	switch m.Topic {
	case phone.DarkSignal, phone.Overran, phone.Stalled, phone.DeadEngine, phone.Trouble, phone.GangSeen, phone.Obstruction, phone.DarkFlashers, phone.BrokenRail, phone.Found, phone.Mended:
		s.record(Event{Kind: EventReport, Subject: m.Party, Value: m.Who + ": " + m.Text})
	default:
	}
	s.correctTag(m)
	if s.state.Automatic != nil {
		s.automaticDispatcher().Hear(m)
	}
}

// correctTag moves a tag to where a crew says that its train is. The lamps will soon tell of a train that is running
// on signals, and are left to.
func (s *Shift) correctTag(m phone.Message) {
	b, err := s.booked(m.Party)
	track, d, tagged := s.panel.TagOf(m.Party)
	if err != nil || !tagged || m.Track == territory.None {
		return
	}
	now, err := s.field.Speaker(m.Party)
	if err == nil && now.Track == m.Track && (d != m.Direction || track != m.Track && (m.Waits || m.Topic == phone.Through)) {
		s.panel.Tag(b.Tag(m.Track, m.Direction, m.Place))
	}
}

func (s *Shift) slow(o order) (string, error) {
	track, err := o.args[0].Stretch()
	if err != nil {
		return "", err
	}
	var limit unit.MPH
	if len(o.args) > 1 {
		if limit = unit.MPH(o.args[1].Int(0)); limit < slowestOrder || limit > s.t.PassengerLimit {
			return "", fmt.Errorf("a slow order is from %d to %d mph", slowestOrder, s.t.PassengerLimit)
		}
	}
	if err := s.judge.Slow(track, limit); err != nil {
		return "", err
	}
	s.field.Slow(track, limit)
	return "", nil
}

func (s *Shift) sendMaintainer(o order) (string, error) {
	job := field.Office
	if len(o.args) > 0 {
		job = o.args[0].ControlPoint()
	}
	s.field.SendMaintainer(job)
	return "", nil
}

// sendHelper calls a light engine, from the yard behind the train unless another station is named.
func (s *Shift) sendHelper(o order) (string, error) {
	train, err := s.booked(o.args[0].Text)
	if err != nil {
		return "", err
	}
	track, _, tagged := s.panel.TagOf(train.ID)
	if !tagged {
		return "", fmt.Errorf("%s has no tag on the diagram, so there is nowhere to send a helper", unit.TrainLabel(train.ID))
	}
	from, d := lineup.LastStation(s.t, train.Direction.Opposite()), unit.West
	if o.args[1].Given() {
		from = o.args[1].Station()
	}
	at, ends := s.t.Stations[from].At, s.t.Stretches[track].Ends
	if at < ends[unit.West] {
		d = unit.East
	}
	if d == unit.West && at <= ends[unit.East] || len(s.t.Stations[from].Stretches) == 0 {
		return "", fmt.Errorf("no engine can start from %s for that train; name a station with a siding, beyond it or behind it", s.t.Stations[from].Name)
	}
	b := s.lineUp.AddLightEngine(from, lineup.LastStation(s.t, d), s.state.Now+helperCall)
	s.field.Help(b.ID, train.ID)
	s.notify(b.ID, "Helper %s will be ready at %s at %s. Run it out to %s, and it will couple on.",
		b.ID, s.t.Stations[b.From].Name, s.Clock(b.Due).Format("15:04"), unit.TrainLabel(train.ID))
	return "", nil
}

func (s *Shift) speak(o order) (string, error) {
	return "", s.field.Speak(o.args[0].Text, o.args[1].Text)
}

func (s *Shift) addForeman(o order) (string, error) {
	track, err := o.args[1].Stretch()
	if err != nil {
		return "", err
	}
	if _, err := s.booked(o.args[0].Text); err == nil {
		return "", fmt.Errorf("%s is a train's name; give the foreman another", o.args[0].Text)
	}
	limit := unit.MPH(o.args[3].Int(0))
	if o.args[3].Given() && (limit < slowestOrder || limit > s.t.PassengerLimit) {
		return "", fmt.Errorf("a slow order is from %d to %d mph", slowestOrder, s.t.PassengerLimit)
	}
	return "", s.field.AddGang(o.args[0].Text, track, o.args[2].Seconds(), limit)
}
