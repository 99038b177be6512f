package web

import (
	"net/http"

	"github.com/a-h/templ"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/live"
	"github.com/highball/highball/web/internal/pages"
)

// errNotForTrainees keeps from a dispatcher what no dispatcher could see.
var errNotForTrainees = refuse(http.StatusForbidden, "only the instructor may see the railroad as it truly is")

func (s *Server) consolePage(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if seat.Role != training.Instructor {
		return errNotForTrainees
	}
	summary, err := s.store.Shift(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	return s.draw(w, r, seat, func(shift *training.Shift) templ.Component {
		return pages.Console(pages.ConsoleData{
			ShiftID: seat.Shift, Setup: shift.Setup(), Trainee: summary.Trainee, HoldsKey: s.holdsKey(r), Note: noteToShow(summary),
		})
	})
}

// truthJSON is all that the console shows beside the panel. Its moments are seconds from the start of the shift.
type truthJSON struct {
	live.Clock
	Railroad  railroadJSON       `json:"railroad"`
	Cues      []cueJSON          `json:"cues"`
	Missed    []missedCueJSON    `json:"missed_cues"`
	Calls     []training.Call    `json:"calls"`
	Parties   []training.Party   `json:"parties"`
	Orders    []string           `json:"orders"`
	Breaches  []breachJSON       `json:"breaches"`
	Bookmarks []bookmarkJSON     `json:"bookmarks"`
	Desks     []training.Desk    `json:"desks"`
	Allowed   training.Allowance `json:"allowed"`
	Delay     unit.Seconds       `json:"delay"`
}

type cueJSON struct {
	Number  int    `json:"number"`
	When    string `json:"when"`
	Command string `json:"command"`
}

type missedCueJSON struct {
	Number  int          `json:"number"`
	At      unit.Seconds `json:"at"`
	Command string       `json:"command"`
	Reason  string       `json:"reason"`
}

type breachJSON struct {
	At    unit.Seconds  `json:"at"`
	Rule  string        `json:"rule"`
	What  string        `json:"what"`
	Right string        `json:"right"`
	Fatal bool          `json:"fatal"`
	Seat  training.Seat `json:"seat"`
}

type bookmarkJSON struct {
	At   unit.Seconds `json:"at"`
	Text string       `json:"text"`
}

func (s *Server) getTruth(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if seat.Role != training.Instructor {
		return errNotForTrainees
	}
	var truth truthJSON
	if err := s.hub.Poll(r.Context(), seat.Shift, func(shift *training.Shift) { truth = truthOf(shift) }); err != nil {
		return err
	}
	writeJSON(w, http.StatusOK, truth)
	return nil
}

func truthOf(shift *training.Shift) truthJSON {
	return truthJSON{
		Clock:    live.ClockOf(shift),
		Railroad: railroadOf(shift.Setup().Scenario.Territory, shift.Truth()),
		Cues:     listOf(shift.Cues(), func(c training.Cue) cueJSON { return cueJSON{c.Number, c.When, c.Command} }),
		Missed:   listOf(shift.MissedCues(), func(m training.MissedCue) missedCueJSON { return missedCueJSON(m) }),
		Calls:    append([]training.Call{}, shift.Calls()...),
		Parties:  append([]training.Party{}, shift.Parties()...),
		Orders:   append([]string{}, shift.Orders()...),
		Breaches: listOf(shift.Breaches(), func(b training.Breach) breachJSON {
			return breachJSON{b.At, b.Rule, b.What, b.Right, b.Fatal, b.Seat}
		}),
		Bookmarks: listOf(shift.Bookmarks(), func(n training.Notice) bookmarkJSON { return bookmarkJSON{n.At, n.Text} }),
		Desks:     shift.Desks(),
		Allowed:   shift.Allowed(),
		Delay:     shift.Delay(),
	}
}

// listOf converts each item. It never returns nil, which JSON would write as null.
func listOf[From, To any](items []From, convert func(From) To) []To {
	list := make([]To, len(items))
	for i, item := range items {
		list[i] = convert(item)
	}
	return list
}
