package typed

import (
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strings"
	"time"

	"github.com/highball/highball/field/unit"
)

var (
	spelledOut = strings.NewReplacer("half an hour", "30m", "an hour", "1h", "a minute", "1m", "a second", "1s", "a day", "1d", " and ", " ", ", ", " ")
	stopwatch  = regexp.MustCompile(`^(\d+):([0-5]\d):([0-5]\d)$`)
	bareMinute = regexp.MustCompile(`^(\d+ ?h ?[0-5]\d)$`)
	twoParts   = regexp.MustCompile(`^\d+:\d\d$`)
	noUnit     = regexp.MustCompile(`^\d+(\.\d+)?$`)
	// A comma before three digits could mark thousands, so it is no decimal mark here.
	term = regexp.MustCompile(`^(\d+\.?\d*|\.\d+|\d+,\d\d?) ?(\pL+)(?:\.$|\. | ?)`)
)

var spans = map[string]time.Duration{
	"ns": time.Nanosecond, "us": time.Microsecond, "μs": time.Microsecond, "ms": time.Millisecond,
	"s": time.Second, "sec": time.Second, "secs": time.Second, "second": time.Second, "seconds": time.Second,
	"m": time.Minute, "min": time.Minute, "mins": time.Minute, "minute": time.Minute, "minutes": time.Minute,
	"h": time.Hour, "hr": time.Hour, "hrs": time.Hour, "hour": time.Hour, "hours": time.Hour,
	"d": 24 * time.Hour, "day": 24 * time.Hour, "days": 24 * time.Hour,
}

// Duration reads a length of time, in whole seconds from 0 up: 90s, 30 min, 1 hour, 1 h 30 min, 1h30m, 1.5h or 1:30:00.
func Duration(text string) (unit.Seconds, error) {
	refuse := func(why string) (unit.Seconds, error) { return 0, fmt.Errorf("%q is not a duration; %s", text, why) }
	rest := spelledOut.Replace(strings.TrimPrefix(plain(text), "+"))
	rest = bareMinute.ReplaceAllString(stopwatch.ReplaceAllString(rest, "${1}h${2}m${3}s"), "${1}m")
	switch {
	case twoParts.MatchString(rest):
		return refuse("it could be hours and minutes, or minutes and seconds, so write it like 1h30m or 1m30s")
	case noUnit.MatchString(rest):
		return refuse(fmt.Sprintf("it needs a unit, like %[1]ss, %[1]sm or %[1]sh", rest))
	}
	sum := new(big.Rat)
	for more := true; more; more = rest != "" {
		m := term.FindStringSubmatch(rest)
		if m == nil || spans[m[2]] == 0 {
			return refuse("write it like 30s, 5 min or 1 h 30 min")
		}
		n, _ := new(big.Rat).SetString(strings.Replace(m[1], ",", ".", 1)) // The pattern admits only a decimal.
		sum.Add(sum, n.Mul(n, big.NewRat(int64(spans[m[2]]), int64(time.Second))))
		rest = rest[len(m[0]):]
	}
	switch {
	case !sum.IsInt():
		return refuse("write whole seconds, like 30s, 5 min or 1 h 30 min")
	case sum.Cmp(big.NewRat(math.MaxInt32, 1)) > 0:
		return refuse("it is too long")
	}
	return unit.Seconds(sum.Num().Int64()), nil
}
