package cue

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/record"
)

const (
	mostCues = 2000
	// slipWithin is how lately the clock must have read a cue's time for tomorrow's to be taken for a slip.
	slipWithin = 3 * unit.Hour
)

// NotYet is the time of a cue that is waiting for a train.
const NotYet unit.Seconds = 1<<31 - 1

// Cue is an instructor's command that waits for its time.
type Cue struct {
	Number int
	// At is NotYet until Train passes Station.
	At      unit.Seconds
	Train   string
	Station territory.StationID
	// Every is the mean time between the turns of a cue that repeats, and Chance what spaces them.
	Every   unit.Seconds
	Chance  chance.Stream
	Command string
}

// Listing is a cue as the console shows it.
type Listing struct {
	Number int
	// When is a phrase: "at 09:30", "when No. 23 passes Gage".
	When, Command string
}

// Listings returns the cues that are waiting.
func (p *Prompter) Listings() []Listing {
	cues := make([]Listing, len(p.sheet.Cues))
	for i, c := range p.sheet.Cues {
		when := "at " + p.calendar.ClockAndDay(c.At, p.stage.Now(), "15:04:05")
		if c.At == NotYet {
			when = fmt.Sprintf("when %s passes %s", unit.TrainLabel(c.Train), p.t.Stations[c.Station].Name)
		} else if c.Every > 0 {
			when = fmt.Sprintf("about every %s, next %s", c.Every, when)
		}
		cues[i] = Listing{c.Number, when, c.Command}
	}
	return cues
}

// At sets a cue for when the clock next reads a time. Like the others that set one, it returns a sentence if there is
// anything to warn of.
func (p *Prompter) At(clock typed.Clock, command string) (string, error) {
	at, err := p.calendar.Moment(clock, p.stage.Now())
	if err != nil {
		return "", err
	}
	reply, err := p.add(Cue{At: at, Command: command})
	wait := at - p.stage.Now()
	if err != nil || wait < unit.Day/2 || clock.Counted {
		return reply, err
	}
	if wait >= unit.Day-slipWithin {
		p.watcher.JustGone(at)
	}
	return strings.TrimSpace(fmt.Sprintf("That is %s, in %s. %s", p.calendar.ClockAndDay(at, p.stage.Now(), "15:04"), language.FormatDuration(wait), reply)), nil
}

// After sets a cue for a while from now.
func (p *Prompter) After(wait unit.Seconds, command string) (string, error) {
	return p.add(Cue{At: p.stage.Now() + wait, Command: command})
}

// When sets a cue for when a train passes a station.
func (p *Prompter) When(train string, station territory.StationID, command string) (string, error) {
	b, err := p.stage.Train(train)
	if err != nil {
		return "", err
	}
	return p.add(Cue{At: NotYet, Train: b.ID, Station: station, Command: command})
}

// Every sets a cue that repeats, with a mean time between its turns.
func (p *Prompter) Every(mean unit.Seconds, command string) (string, error) {
	c := Cue{Every: mean, Command: command, Chance: chance.New(p.seed, command)}
	if c.Every < unit.Minute {
		return "", errors.New("that is too often; use 1m or more")
	}
	c.schedule(p.stage.Now())
	return p.add(c)
}

func (c *Cue) schedule(now unit.Seconds) { c.At = now + chance.Between(&c.Chance, 1, 2*c.Every-1) }

// Cancel drops a cue that is waiting or was missed, and reports whether there was one.
func (p *Prompter) Cancel(number int) bool {
	i := slices.IndexFunc(p.sheet.Cues, func(c Cue) bool { return c.Number == number })
	if i >= 0 {
		p.sheet.Cues = slices.Delete(p.sheet.Cues, i, i+1)
	}
	return p.forgetMiss(number) || i >= 0
}

// add takes even a cue that will come to nothing, and says so.
func (p *Prompter) add(c Cue) (reply string, err error) {
	if len(p.sheet.Cues) >= mostCues {
		return "", errors.New("too many commands are waiting for their time already")
	}
	p.sheet.CueCount++
	c.Number = p.sheet.CueCount
	p.sheet.Cues = append(p.sheet.Cues, c)
	doubt := p.doubtCue(c)
	if p.watcher.Set(c, doubt); doubt != "" {
		reply = fmt.Sprintf("Cue %d is set, but will come to nothing: %s.", c.Number, doubt)
	}
	return reply, nil
}

// Run gives the commands whose time has come. It is called at every step.
func (p *Prompter) Run() {
	p.cueMileposts()
	for !p.stage.Ended() {
		// A command can add cues or cancel them, so each search starts afresh.
		i := slices.IndexFunc(p.sheet.Cues, func(c Cue) bool { return c.At <= p.stage.Now() })
		if i < 0 {
			return
		}
		c := p.sheet.Cues[i]
		if c.Every > 0 {
			p.sheet.Cues[i].schedule(p.stage.Now())
		} else {
			p.sheet.Cues = slices.Delete(p.sheet.Cues, i, i+1)
		}
		outcome := ""
		p.watcher.Giving(c)
		if err := p.stage.Give(c.Command); err != nil {
			outcome = err.Error()
			p.missCue(c, cmp.Or(p.absentTrain(c.Command, p.stage.Now()), outcome))
		} else {
			p.watcher.Given(c)
		}
		p.stage.Record(record.Event{Kind: event.KindCue, Subject: c.Command, Value: outcome})
	}
}
