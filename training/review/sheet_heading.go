package review

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training"
)

// Turn is one dispatcher's time at a part of the line.
type Turn struct {
	Seat     training.Seat `json:"seat"`
	Name     string        `json:"name"`
	Stations string        `json:"stations"`
	From     Moment        `json:"from"`
	Until    Moment        `json:"until"`
}

func (s *Shift) turns() []Turn {
	turns := s.seated(slices.Repeat([]training.Seat{training.Dispatcher}, len(s.line().Stations)), 0)
	var over []Turn
	for _, e := range s.Events {
		if e.Kind != training.EventDesks {
			continue
		}
		next := s.seated(event.ReadDesks[training.Seat](e.Value), e.At)
		for _, turn := range turns {
			if i := slices.IndexFunc(next, func(n Turn) bool { return n.Seat == turn.Seat && n.Stations == turn.Stations }); i >= 0 {
				next[i] = turn
			} else if turn.Until = s.Moment(e.At); e.At > turn.From.At {
				over = append(over, turn)
			}
		}
		turns = next
	}
	over = append(over, turns...)
	slices.SortStableFunc(over, func(a, b Turn) int { return cmp.Compare(a.From.At, b.From.At) })
	return over
}

// seated returns a turn for each run of stations that one seat has.
func (s *Shift) seated(seats []training.Seat, from unit.Seconds) []Turn {
	var turns []Turn
	for west, east := 0, 0; west < len(seats); west = east {
		for east < len(seats) && seats[east] == seats[west] {
			east++
		}
		seat := seats[west]
		name := sentence(seat.Title())
		if seat == training.Dispatcher {
			name = cmp.Or(s.Trainee, name)
		}
		turns = append(turns, Turn{seat, name, s.line().Stations[west].Name + " to " + s.line().Stations[east-1].Name, s.Moment(from), s.Moment(s.Until)})
	}
	return turns
}

func sentence(clause string) string { return strings.ToUpper(clause[:1]) + clause[1:] }

// Weather is one report of it.
type Weather struct {
	When   Moment `json:"time"`
	Report string `json:"report"`
}

// weather reports as the shift begins, every six hours of the clock, and when fog or sleet comes or goes.
func (s *Shift) weather() []Weather {
	const every = 6 * unit.Hour
	hour, minute, second := s.Moment(0).Clock.Clock()
	times := []unit.Seconds{0}
	for at := every - unit.Seconds(hour*3600+minute*60+second)%every; at <= s.Until; at += every {
		times = append(times, at)
	}
	var changes []training.Event
	for _, e := range s.Events {
		if e.Kind == training.EventFault && isWeather(event.ReadFault(e.Subject).Kind) {
			changes, times = append(changes, e), append(times, e.At)
		}
	}
	slices.Sort(times)
	var reports []Weather
	foul := map[string]bool{}
	for _, at := range slices.Compact(times) {
		for ; len(changes) > 0 && changes[0].At <= at; changes = changes[1:] {
			foul[event.ReadFault(changes[0].Subject).Kind] = changes[0].Value == field.FaultBegan
		}
		reports = append(reports, Weather{s.Moment(at), s.sky(s.Moment(at), foul["fog"], foul["sleet"])})
	}
	return reports
}

func isWeather(kind string) bool { return kind == "fog" || kind == "sleet" }

func (s *Shift) sky(m Moment, fog, sleet bool) string {
	day := chance.New(s.Setup.Seed, "weather on "+m.Clock.Format(LongDate))
	// It is coldest in January, and before dawn.
	month, hour := int(m.Clock.Month())-1, (m.Clock.Hour()+20)%24
	degrees := 28 + 7*min(month, 12-month) + 3*min(hour, 24-hour)/2 + chance.Between(&day, -6, 6)
	sky := [...]string{"Clear", "Clear", "Partly cloudy", "Cloudy"}[chance.Between(&day, 0, 3)]
	wind := [...]string{"calm", "light wind", "windy"}[chance.Between(&day, 0, 2)]
	switch {
	case fog && sleet:
		sky, degrees = "Fog and sleet", min(degrees, 31)
	case sleet:
		sky, degrees = "Sleet", min(degrees, 31)
	case fog:
		sky, wind = "Fog", "calm"
	}
	return fmt.Sprintf("%s, %s, %d °F", sky, wind, degrees)
}

// Crew is a train's engineman and conductor. They are nobody, so they have only initials.
type Crew struct {
	Engineman string `json:"engineman"`
	Conductor string `json:"conductor"`
	OnDuty    Moment `json:"on_duty"`
	OffDuty   Moment `json:"off_duty"`
}

// crewChanges returns, for each train, when one crew went off duty and when the next came on.
func (s *Shift) crewChanges() map[string][][2]unit.Seconds {
	changes := map[string][][2]unit.Seconds{}
	for _, e := range s.Events {
		if e.Kind == training.EventTrain && e.Value == field.TrainTiedUp {
			changes[e.Subject] = append(changes[e.Subject], [2]unit.Seconds{e.At, e.At + training.ReliefTime})
		} else if e.Kind == training.EventWorked {
			if id, err := s.line().FindStation(e.Value); err == nil && s.line().Stations[id].DivisionPoint {
				changes[e.Subject] = append(changes[e.Subject], [2]unit.Seconds{e.At, e.At})
			}
		}
	}
	return changes
}

func (s *Shift) crews(r *run, changes [][2]unit.Seconds) []Crew {
	stream := chance.New(s.Setup.Seed, "crews of "+r.Train)
	initials := func() string {
		const letters = "ABCDEGHJLMNRTW"
		return fmt.Sprintf("%c.%c.", letters[chance.Between(&stream, 0, len(letters)-1)], letters[chance.Between(&stream, 0, len(letters)-1)])
	}
	crews := []Crew{{initials(), initials(), s.Moment(r.OnDuty), Moment{}}}
	for _, change := range changes {
		crews[len(crews)-1].OffDuty = s.Moment(change[0])
		if change[1] > or(r.finished, s.Until) {
			return crews
		}
		crews = append(crews, Crew{initials(), initials(), s.Moment(change[1]), Moment{}})
	}
	if r.finished != training.Never {
		crews[len(crews)-1].OffDuty = s.Moment(r.finished)
	}
	return crews
}

var extra = regexp.MustCompile(`^(\d+)[EW](-\d+)?$`)

// engineNumber is an extra's own. Any other train's is left to the seed.
func (s *Shift) engineNumber(r *run) string {
	if match := extra.FindStringSubmatch(r.Train); match != nil {
		return match[1]
	}
	stream := chance.New(s.Setup.Seed, "engine of "+r.Train)
	return strconv.Itoa(chance.Between(&stream, 3400, 3799))
}

// Unusual is an event that is out of the ordinary, with the trains that it affected.
type Unusual struct {
	When   Moment   `json:"time"`
	What   string   `json:"what"`
	Trains []string `json:"trains"`
}

// reported returns the unusual events that the office heard of, or brought about.
func (s *Shift) reported() []Unusual {
	all := []Unusual{}
	trains := map[string][]string{}
	for _, r := range s.runs() {
		trains[r.Train] = []string{r.Label}
	}
	told := map[string]string{}
	for _, e := range s.Events {
		what := ""
		switch e.Kind {
		case training.EventAccident:
			what = e.Value
		case training.EventSent:
			what = "Maintainer sent to " + e.Value + "."
		case training.EventTrain:
			if e.Value == field.TrainRemoved {
				what = "Annulled."
			}
		case training.EventReport:
			// A crew rings again until it is helped.
			if told[e.Subject] != e.Value {
				what, told[e.Subject] = e.Value, e.Value
			}
		default:
		}
		if what != "" {
			all = append(all, Unusual{s.Moment(e.At), what, append([]string{}, trains[e.Subject]...)})
		}
	}
	return all
}
