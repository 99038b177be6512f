package training

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/lineup"
)

func leverVerbs() []verb {
	return []verb{
		{form: "switch CP N|R", help: "Move a switch lever: N for the straight track, R for the turnout", run: (*Shift).moveSwitch},
		{form: "signal CP L|N|R|east|stop|west", help: "Move a signal lever", run: (*Shift).moveSignal},
		{form: "toggle CP call|call-on|fleet|lock|west|east on|off", help: "Move a toggle", run: (*Shift).moveToggle},
		{form: "code CP", help: "Press the code button, which sends the whole column", run: (*Shift).pressCode},
		{form: "block CP", help: "Put a blocking device on a column's levers", run: (*Shift).block},
		{form: "unblock CP", help: "Take it off", run: (*Shift).unblock},
		{form: "test on|off", help: "Light every good lamp, or put them back", run: (*Shift).testLamps},
		{form: "standby on|off", help: "Cut the standby carrier equipment in or out", run: (*Shift).standby},
		{form: "tag TRAIN off", help: "Take a train's tag off the diagram", run: (*Shift).untag},
		{form: "tag TRAIN TRACK [east|west]", help: "Put a train's tag on a track", run: (*Shift).tag},
		{form: "why CP", help: "Ask the field what it is doing, and why", access: coaching, asks: true, run: (*Shift).why},
	}
}

func (s *Shift) moveSwitch(o order) (string, error) {
	to := territory.Normal
	if o.args[1].Text == "R" {
		to = territory.Reverse
	}
	return "", s.panel.MoveSwitch(o.args[0].ControlPoint(), to)
}

func (s *Shift) moveSignal(o order) (string, error) {
	to := o.args[1].Direction()
	for _, d := range unit.Directions() {
		if o.args[1].Text == s.t.Practice.Hand(d) {
			to = d
		}
	}
	return "", s.panel.MoveSignal(o.args[0].ControlPoint(), to)
}

func (s *Shift) moveToggle(o order) (string, error) {
	cp, word := o.args[0].ControlPoint(), o.args[1].Text
	if has := append([]string{"call"}, s.t.ControlPoints[cp].Toggles...); !slices.Contains(has, word) {
		return "", fmt.Errorf("%s has no %s toggle, only %s", s.t.ControlPoints[cp].Name, word, strings.Join(has, " and "))
	}
	s.panel.MoveToggle(cp, code.Toggle(word), o.args[2].Text == "on")
	return "", nil
}

func (s *Shift) pressCode(o order) (string, error) {
	control := s.panel.Press(o.args[0].ControlPoint())
	s.judge.SeeCode(o.seat, control)
	s.guides.briefer.SeeCode(control)
	s.field.Send(control)
	return "", nil
}

func (s *Shift) block(o order) (string, error) {
	s.panel.Block(o.args[0].ControlPoint(), true)
	return "", nil
}

func (s *Shift) unblock(o order) (string, error) {
	s.judge.SeeUnblocking(o.seat, o.args[0].ControlPoint())
	s.panel.Block(o.args[0].ControlPoint(), false)
	return "", nil
}

func (s *Shift) testLamps(o order) (string, error) {
	s.panel.Test(o.args[0].Text == "on")
	return "", nil
}

func (s *Shift) standby(o order) (string, error) {
	s.field.Standby(o.args[0].Text == "on")
	return "", nil
}

func (s *Shift) why(o order) (string, error) {
	if reason := s.panel.Withheld(o.args[0].ControlPoint()); reason != "" {
		return "The machine will not send that signal control: " + reason + ".", nil
	}
	return s.field.Why(s.panel.Code(o.args[0].ControlPoint())), nil
}

func (s *Shift) untag(o order) (string, error) { return "", s.panel.Untag(o.args[0].Text) }

func (s *Shift) tag(o order) (string, error) {
	b, err := s.booked(o.args[0].Text)
	if err != nil {
		return "", err
	}
	track, d := o.args[1].Track().Stretch, o.args[2].Direction()
	if track == territory.None {
		return "", fmt.Errorf("a tag cannot stand on an OS; put it on the track that %s is heading for", panel.TrainLabel(b.ID))
	}
	if d == unit.Neither {
		d = b.Direction
	}
	s.putTag(b, track, d, s.placeForTag(b.ID, track, d))
	return "", nil
}

// placeForTag returns the middle of a track. A tag that is brought up from behind stays behind any that are there,
// since its train cannot have passed theirs.
func (s *Shift) placeForTag(train string, track territory.StretchID, d unit.Direction) unit.Feet {
	to := &s.t.Stretches[track]
	at := (to.Ends[unit.West] + to.Ends[unit.East]) / 2
	if from, _, tagged := s.panel.TagOf(train); !tagged || (s.t.Stretches[from].Ends[d]-to.Ends[d.Opposite()])*d.Sign() > 0 {
		return at
	}
	for _, other := range s.panel.Tags() {
		if seen := s.panel.LastSeen(other.Train).Place; other.Track == to.Name && other.Direction == d.String() && (at-seen)*d.Sign() > 0 {
			at = seen
		}
	}
	return at
}

func (s *Shift) putTag(b *lineup.Booking, track territory.StretchID, d unit.Direction, at unit.Feet) {
	s.panel.Tag(b.Tag(track, d, at))
}
