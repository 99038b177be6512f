package training

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
	"github.com/highball/highball/training/internal/language"
)

const (
	mostCues = 2000
	// justGone is how lately the clock must have read a cue's time for tomorrow's to be taken for a slip.
	justGone = 3 * unit.Hour
)

// cue is an instructor's command that waits for its time.
type cue struct {
	Number int
	// At is notYet until Train passes Station.
	At      unit.Seconds
	Train   string
	Station territory.StationID
	// Every is the mean time between the turns of a cue that repeats, and Chance what spaces them.
	Every   unit.Seconds
	Chance  chance.Stream
	Command string
}

// Cue is a command that is waiting for its time.
type Cue struct {
	Number int
	// When is a phrase: "at 09:30", "when No. 23 passes Gage".
	When, Command string
}

// Cues returns the commands that are waiting. They are the instructor's secret.
func (s *Shift) Cues() []Cue {
	cues := make([]Cue, len(s.state.Cues))
	for i, c := range s.state.Cues {
		when := "at " + s.clockAndDay(c.At, "15:04:05")
		if c.At == notYet {
			when = fmt.Sprintf("when %s passes %s", unit.TrainLabel(c.Train), s.t.Stations[c.Station].Name)
		} else if c.Every > 0 {
			when = fmt.Sprintf("about every %s, next %s", c.Every, when)
		}
		cues[i] = Cue{c.Number, when, c.Command}
	}
	return cues
}

const notYet unit.Seconds = 1<<31 - 1

func cueVerbs() []verb {
	return []verb{
		{form: "say TEXT", help: "Put a notice before the dispatcher", access: instructorOnly, run: (*Shift).say},
		{form: "at TIME COMMAND", help: "Give a command when the clock next reads that time", access: instructorOnly, check: checkCue, run: (*Shift).cueAt},
		{form: "after DURATION COMMAND", help: "Give a command later", access: instructorOnly, check: checkCue, run: (*Shift).cueAfter},
		{form: "when TRAIN passes STATION COMMAND", help: "Give a command as a train passes a station", access: instructorOnly, check: checkCue, run: (*Shift).cueWhen},
		{form: "every DURATION COMMAND", help: "Give a command again and again, at seeded times about that far apart", access: instructorOnly, check: checkCue, run: (*Shift).cueEvery},
		{form: "cancel N", help: "Drop a command that is waiting for its time", access: instructorOnly, run: (*Shift).cancel},
	}
}

func (s *Shift) say(o order) (string, error) {
	s.notify("", "%s", o.args[0].Text)
	return "", nil
}

func checkCue(s *Shift, o order) error { return s.checkScripted(o.args[len(o.args)-1].Text) }

// checkScripted refuses a line that could not be given at any moment of a shift.
func (s *Shift) checkScripted(line string) error {
	v, _, err := s.read(Instructor, line)
	if err == nil && (v.paces || v.asks) {
		return fmt.Errorf("%q can only be given by someone at the desk", line)
	}
	return err
}

func (s *Shift) cueAt(o order) (string, error) {
	at, err := s.setup.Scenario.calendar().Moment(o.args[0].Clock(), s.state.Now)
	if err != nil {
		return "", err
	}
	reply, err := s.addCue(cue{At: at, Command: o.args[1].Text})
	wait := at - s.state.Now
	if err != nil || wait < unit.Day/2 || o.args[0].Clock().Counted {
		return reply, err
	}
	if wait >= unit.Day-justGone {
		s.rehearsal.justGone(at)
	}
	return strings.TrimSpace(fmt.Sprintf("That is %s, in %s. %s", s.clockAndDay(at, "15:04"), language.FormatDuration(wait), reply)), nil
}

func (s *Shift) cueAfter(o order) (string, error) {
	return s.addCue(cue{At: s.state.Now + o.args[0].Seconds(), Command: o.args[1].Text})
}

func (s *Shift) cueWhen(o order) (string, error) {
	b, err := s.booked(o.args[0].Text)
	if err != nil {
		return "", err
	}
	return s.addCue(cue{At: notYet, Train: b.ID, Station: o.args[1].Station(), Command: o.args[2].Text})
}

func (s *Shift) cueEvery(o order) (string, error) {
	c := cue{Every: o.args[0].Seconds(), Command: o.args[1].Text, Chance: chance.New(s.setup.Seed, o.args[1].Text)}
	if c.Every < unit.Minute {
		return "", errors.New("that is too often; use 1m or more")
	}
	c.schedule(s.state.Now)
	return s.addCue(c)
}

func (c *cue) schedule(now unit.Seconds) { c.At = now + chance.Between(&c.Chance, 1, 2*c.Every-1) }

func (s *Shift) cancel(o order) (string, error) {
	i := slices.IndexFunc(s.state.Cues, func(c cue) bool { return c.Number == o.args[0].Int(0) })
	if missed := s.forgetMiss(o.args[0].Int(0)); i < 0 && !missed {
		return "", fmt.Errorf("no command numbered %s is waiting", o.args[0].Text)
	}
	if i >= 0 {
		s.state.Cues = slices.Delete(s.state.Cues, i, i+1)
	}
	return "", nil
}

// addCue takes even a cue that will come to nothing, and says so.
func (s *Shift) addCue(c cue) (reply string, err error) {
	if len(s.state.Cues) >= mostCues {
		return "", errors.New("too many commands are waiting for their time already")
	}
	s.state.CueCount++
	c.Number = s.state.CueCount
	s.state.Cues = append(s.state.Cues, c)
	doubt := s.doubtCue(c)
	if s.rehearsal.set(c, doubt); doubt != "" {
		reply = fmt.Sprintf("Cue %d is set, but will come to nothing: %s.", c.Number, doubt)
	}
	return reply, nil
}

// runCues gives the commands whose time has come. Nobody is waiting for the answer, so a refusal goes in the
// record, and to the console.
func (s *Shift) runCues() {
	s.cueMileposts()
	for s.state.Ended == "" {
		// A command can add cues or cancel them, so each search starts afresh.
		i := slices.IndexFunc(s.state.Cues, func(c cue) bool { return c.At <= s.state.Now })
		if i < 0 {
			return
		}
		c := s.state.Cues[i]
		if c.Every > 0 {
			s.state.Cues[i].schedule(s.state.Now)
		} else {
			s.state.Cues = slices.Delete(s.state.Cues, i, i+1)
		}
		outcome := ""
		s.rehearsal.giving(c)
		if err := s.carryOut(c.Command); err != nil {
			outcome = err.Error()
			s.missCue(c, cmp.Or(s.absentTrain(c.Command, s.state.Now), outcome))
		} else {
			s.rehearsal.given(c)
		}
		s.record(Event{Kind: EventCue, Subject: c.Command, Value: outcome})
	}
}
