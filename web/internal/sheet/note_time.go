package sheet

import (
	"strconv"
	"strings"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/store"
)

// noteMoment finds the moment that a time stands for, on the page of one day of a shift. If the shift was not running at
// that time on that day, it is the day after or the day before. With no time, a note is about the end of the record.
func noteMoment(shift store.Summary, day, text string) (unit.Seconds, error) {
	if strings.TrimSpace(text) == "" {
		return shift.Saved, nil
	}
	page, _ := strconv.ParseInt(day, 10, 16) // With no day, it is the first.
	midnight := shift.Start.Truncate(wholeDay).AddDate(0, 0, max(int(page)-1, 0))
	clock, err := typed.TimeOn(midnight, text)
	if err != nil {
		return 0, refusal.New(refusal.Invalid, "%v", err)
	}
	onPage := midnight.Add(time.Duration(clock.Seconds()) * time.Second)
	days := []int{0, 1, -1}
	if clock.Counted {
		days = days[:1]
	}
	last := shift.Clock(shift.Saved)
	for _, later := range days {
		if when := onPage.AddDate(0, 0, later); !when.Before(shift.Start.Truncate(time.Minute)) && !when.After(last) {
			return max(0, unit.Seconds(when.Sub(shift.Start)/time.Second)), nil
		}
	}
	return 0, refusal.New(refusal.Invalid, "%s is not in the shift, which runs from %s to %s; go back and change it",
		text, shift.Start.Format("Jan 2 15:04"), last.Format("Jan 2 15:04"))
}
