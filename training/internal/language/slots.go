package language

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
)

// Slot is a place in a form for a name or a number. One that is not listed here takes any word.
type Slot string

// The slots that the language itself understands.
const (
	ControlPoint Slot = "CP"
	Signal       Slot = "SIGNAL"
	Track        Slot = "TRACK"
	Station      Slot = "STATION"
	Works        Slot = "WORKS"
	Spur         Slot = "SPUR"
	Aspect       Slot = "NAME"
	Speed        Slot = "SPEED"
	Train        Slot = "TRAIN"
	NewTrain     Slot = "ID"
	Duration     Slot = "DURATION"
	TimeOfDay    Slot = "TIME"
	Number       Slot = "N"
	// Text and Command take the rest of the line.
	Text    Slot = "TEXT"
	Command Slot = "COMMAND"
)

const (
	longestDuration = 30 * unit.Day
	greatestNumber  = 1_000_000
)

func (s Slot) takesTheRest() bool { return s == Text || s == Command }

// Args holds what a line gave for each slot and choice of its form, in the form's order.
type Args []Arg

// Arg is one argument. Its Text is empty if it was left out, and for a choice is spelled as in the form.
type Arg struct {
	Text  string
	Slot  Slot
	n     int32
	track territory.Track
	clock typed.Clock
}

// Given reports whether the argument was on the line.
func (a Arg) Given() bool { return a.Text != "" }

// ControlPoint is a resolved CP.
func (a Arg) ControlPoint() territory.ControlPointID { return territory.ControlPointID(a.n) }

// Signal is a resolved SIGNAL.
func (a Arg) Signal() territory.SignalID { return territory.SignalID(a.n) }

// Station is a resolved STATION.
func (a Arg) Station() territory.StationID { return territory.StationID(a.n) }

// Works is a resolved WORKS.
func (a Arg) Works() territory.WorksID { return territory.WorksID(a.n) }

// Track is a resolved TRACK.
func (a Arg) Track() territory.Track { return a.track }

// Stretch is a resolved TRACK that must not be an OS.
func (a Arg) Stretch() (territory.StretchID, error) {
	if a.track.Stretch == territory.None {
		return territory.None, fmt.Errorf("%s is an OS; name a block, a main track or a siding", a.Text)
	}
	return a.track.Stretch, nil
}

// Clock is a resolved TIME.
func (a Arg) Clock() typed.Clock { return a.clock }

// Seconds is a resolved DURATION.
func (a Arg) Seconds() unit.Seconds { return unit.Seconds(a.n) }

// Int is a resolved N, or the fallback if it was left out.
func (a Arg) Int(fallback int) int {
	if !a.Given() {
		return fallback
	}
	return int(a.n)
}

// Direction is a choice of east or west, and Neither for anything else.
func (a Arg) Direction() unit.Direction {
	for _, d := range unit.Directions() {
		if a.Text == d.String() {
			return d
		}
	}
	return unit.Neither
}

func (a *Arg) resolve(t *territory.Territory) (err error) {
	switch a.Slot {
	case ControlPoint:
		a.n, err = index(t.FindControlPoint(a.Text))
	case Signal:
		a.n, err = index(t.FindSignal(a.Text))
	case Station:
		a.n, err = index(t.FindStation(a.Text))
	case Works:
		a.n, err = index(t.FindWorks(a.Text))
	case Track:
		a.track, err = t.FindTrack(a.Text)
	case Train, NewTrain:
		err = CheckTrainID(a.Text)
	case Duration:
		a.n, err = index(ParseDuration(a.Text))
	case TimeOfDay:
		a.clock, err = typed.Time(a.Text)
	case Number:
		n, bad := strconv.Atoi(a.Text)
		if a.n = int32(n); bad != nil || n < 0 || n > greatestNumber { //nolint:gosec // One that does not fit is refused.
			err = fmt.Errorf("%q is not a whole number from 0 to %d", a.Text, greatestNumber)
		}
	default:
	}
	return err
}

func index[N ~int32](n N, err error) (int32, error) { return int32(n), err }

var trainID = regexp.MustCompile(`^[\pL\pN][\pL\pM\pN_.'’-]*$`)

// CheckTrainID refuses what could not be typed as a train's name.
func CheckTrainID(id string) error {
	const longest = 20
	if !trainID.MatchString(id) || utf8.RuneCountInString(id) > longest {
		return fmt.Errorf("%q cannot name a train; use up to 20 letters, digits and hyphens, like 23 or 5035E", id)
	}
	return nil
}

// ParseDuration reads a duration that a command or a drill can wait for.
func ParseDuration(text string) (unit.Seconds, error) {
	length, err := typed.Duration(text)
	if err == nil && (length < 1 || length > longestDuration) {
		return 0, fmt.Errorf("%q is not a duration from 1s to 720h", text)
	}
	return length, err
}

// FormatDuration writes a duration in one word.
func FormatDuration(s unit.Seconds) string {
	var b strings.Builder
	for i, n := range [...]unit.Seconds{s / unit.Hour, s % unit.Hour / unit.Minute, s % unit.Minute} {
		if n > 0 {
			fmt.Fprintf(&b, "%d%c", n, "hms"[i])
		}
	}
	return cmp.Or(b.String(), "0s")
}

// Names lists what a territory has for a slot.
func Names(t *territory.Territory, slot Slot) []string {
	var names []string
	switch slot {
	case ControlPoint:
		for i := range t.ControlPoints {
			names = append(names, t.ControlPoints[i].Name)
		}
		for i := range t.ControlPoints {
			for _, lever := range [...]int{t.ControlPoints[i].SwitchLever, t.ControlPoints[i].SignalLever} {
				if lever != 0 {
					names = append(names, t.ControlPoints[i].Prefix+strconv.Itoa(lever))
				}
			}
		}
	case Signal:
		for i := range t.Signals {
			names = append(names, t.Signals[i].Name)
		}
	case Track:
		for i := range t.Stretches {
			names = append(names, t.Stretches[i].Name)
		}
		for i := range t.Sections {
			if t.Sections[i].Stretch == territory.None {
				names = append(names, t.Sections[i].Name)
			}
		}
	case Station:
		for i := range t.Stations {
			names = append(names, territory.Hyphenated(t.Stations[i].Name))
		}
	case Works:
		for i := range t.Works {
			names = append(names, t.Works[i].Name)
		}
	case Duration:
		names = []string{"30s", "5m", "30m", "1h"}
	default:
	}
	return names
}
