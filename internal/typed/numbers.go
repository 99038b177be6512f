package typed

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/field/unit"
)

// Measure is what a number counts. It says which unit may be written with it.
type Measure string

// The measures. Any other, such as "axles", takes its own name as its unit.
const (
	Feet     Measure = "feet"
	MPH      Measure = "mph"
	Tons     Measure = "tons"
	Degrees  Measure = "degrees"
	Times    Measure = "times"
	Milepost Measure = "milepost"
	Seconds  Measure = "seconds"
	Minutes  Measure = "minutes"
	Hours    Measure = "hours"
)

var (
	abbreviations = map[Measure][]string{
		Feet: {"ft", "foot", "'"}, MPH: {"m.p.h", "miles an hour", "miles per hour"}, Tons: {"t"}, Degrees: {"deg", "°"}, Times: {"x", "×"},
	}
	lengthsOfTime = map[Measure]unit.Seconds{Seconds: 1, Minutes: unit.Minute, Hours: unit.Hour}

	milepostMark = regexp.MustCompile(`^(?:m\.? ?p\.?|mile ?post|mile) ?`)
	withUnit     = regexp.MustCompile(`^([-+]?[\d.,]*\d) ?(\D+?)\.?$`)
	wholeNumber  = regexp.MustCompile(`^[-+]?(\d+|[1-9]\d{0,2}(,\d{3})+)(\.00?)?$`)
	decimal      = regexp.MustCompile(`^([-+]?)(\d{0,6})(?:\.(\d+))?$`)
)

// figure returns a number without its unit. A unit of another measure is left on, and so spoils it.
func (m Measure) figure(text string) string {
	text = plain(text)
	if m == Milepost {
		return milepostMark.ReplaceAllString(text, "")
	}
	parts := withUnit.FindStringSubmatch(text)
	if parts != nil && m != "" && (parts[2] == string(m) || parts[2]+"s" == string(m) || slices.Contains(abbreviations[m], parts[2])) {
		return parts[1]
	}
	return text
}

// Whole reads a whole number, such as 6000 or 6,000 ft. For a measure of time it takes any duration that comes out whole.
func (m Measure) Whole(text string) (n int, ok bool) {
	if figure := m.figure(text); wholeNumber.MatchString(figure) {
		digits, _, _ := strings.Cut(strings.ReplaceAll(figure, ",", ""), ".")
		n, err := strconv.Atoi(digits)
		return n, err == nil
	}
	if each := lengthsOfTime[m]; each > 0 {
		length, err := Duration(text)
		return int(length / each), err == nil && length%each == 0
	}
	return 0, false
}

// Thousandths reads a number with a point for decimals, such as 419.3 or MP 419.3, and returns a thousand times it, rounded.
func (m Measure) Thousandths(text string) (n int, ok bool) {
	if parts := decimal.FindStringSubmatch(m.figure(text)); parts != nil && parts[2]+parts[3] != "" {
		n, _ = strconv.Atoi(parts[2] + (parts[3] + "0000")[:4]) // The pattern admits only digits, and few enough to fit.
		if n = (n + 5) / 10; parts[1] == "-" {
			n = -n
		}
		return n, true
	}
	if each := int(lengthsOfTime[m]); each > 0 {
		length, err := Duration(text)
		return (int(length)*1000 + each/2) / each, err == nil
	}
	return 0, false
}
