package telephone

import (
	"strings"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/record"
)

// Call is someone who has rung, and is waiting for an answer.
type Call struct {
	Party string       `json:"party"`
	Who   string       `json:"who"`
	Text  string       `json:"text"`
	Since unit.Seconds `json:"since"`
	// Desk is the seat that the call is for. No other dispatcher may answer it.
	Desk    record.Seat `json:"desk"`
	Answers []Answer    `json:"answers"`
}

// Answer is something that a dispatcher might say, rightly or not.
type Answer struct {
	Label   string `json:"label"`
	Command string `json:"command"`
	// Desk is set if it names a signal or a switch, to the seat that works that.
	Desk record.Seat `json:"desk,omitzero"`
}

// Party is someone who can be rung.
type Party struct {
	Party   string   `json:"party"`
	Who     string   `json:"who"`
	Answers []Answer `json:"answers"`
	// Desks are the seats that may ring the party. If there are none, any may.
	Desks []record.Seat `json:"desks,omitempty"`
}

// Calls returns the calls that are waiting, oldest first.
func (p *Telephone) Calls() []Call {
	var calls []Call
	for _, m := range p.field.Calls() {
		calls = append(calls, Call{Party: m.Party, Who: m.Who, Text: m.Text, Since: m.At, Desk: p.desks.RingsAt(m), Answers: p.answers(m)})
	}
	return calls
}

// Parties returns whom the office knows that it can ring: trains on the line, foremen at work, and maintainers.
func (p *Telephone) Parties() []Party {
	var parties []Party
	add := func(name, who string, more ...Answer) {
		parties = append(parties, Party{Party: name, Who: who, Answers: append([]Answer{answer("Where are you?", "ask "+name)}, more...), Desks: p.desks.Party(name)})
	}
	for _, b := range p.office.Bookings() {
		if !b.Placed || !b.Running() {
			continue
		}
		tell := "tell " + b.ID + " "
		answers := []Answer{answer("Stop and wait", tell+"wait"), answer("You may go", tell+"go"), answer("Back up", tell+"back")}
		if b.Clear != nil {
			answers = []Answer{answer("Come out", tell+"go"), answer("Stay in the clear", tell+"wait")}
		} else if track, d, tagged := p.panel.TagOf(b.ID); tagged {
			if d != b.Direction {
				answers[2] = answer("Go ahead again", tell+"ahead")
			}
			answers = append(answers, p.waysPast(b.ID, p.t.Stretches[track].Exits[d])...)
		}
		add(b.ID, "Conductor, "+unit.TrainLabel(b.ID), answers...)
	}
	for _, party := range p.judge.Foremen() {
		add(party, "Foreman, "+party)
	}
	for _, w := range p.field.View().Workers() {
		if strings.HasPrefix(w.Who, "Maintainer") {
			add(w.Party, w.Who)
		} else if strings.HasPrefix(w.Who, "Operator") {
			var lineUps []Answer
			for _, how := range []string{"N east", "N west", "R east", "R west", "N stop", "R stop"} {
				lineUps = append(lineUps, answer("Line "+how, "tell "+w.Party+" line "+how))
			}
			add(w.Party, w.Who, lineUps...)
		}
	}
	return parties
}
