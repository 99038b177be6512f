package export

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
	"github.com/highball/highball/training/review/graph"
)

// Whose says which desk's debrief is wanted: Desk's, which must have one, or else the Reader's own. A reader who worked
// no desk gets the trainee's.
type Whose struct{ Desk, Reader training.Seat }

// NoDeskError says that a desk was asked for that has no debrief, and names those that have.
type NoDeskError string

func (e NoDeskError) Error() string { return string(e) }

// Debriefing is one desk's debrief, with the graphs of the shift and of its par, and that desk's hours on them.
type Debriefing struct {
	*review.Debrief

	Graph, ParGraph *graph.Graph
	Window          graph.Window
}

// ReadDebriefing returns a [NoDeskError] if the desk has no debrief.
func ReadDebriefing(ctx context.Context, db Store, shift review.Shift, whose Whose) (Debriefing, error) {
	shift.Seat = cmp.Or(whose.Desk, whose.Reader)
	d, par, err := db.Debrief(ctx, &shift)
	if err != nil {
		return Debriefing{}, err
	}
	if whose.Desk != "" && whose.Desk != cmp.Or(d.Seat, training.Dispatcher) {
		known := cmp.Or(strings.ReplaceAll(strings.Trim(fmt.Sprint(d.Desks), "[]"), " ", " or "), string(training.Dispatcher))
		return Debriefing{}, NoDeskError(fmt.Sprintf("this shift has no debrief for the desk %q; use %s", whose.Desk, known))
	}
	par = par.At(d.From.At)
	return Debriefing{
		d, graph.New(shift.Setup, shift.Records, shift.Until), graph.New(shift.Setup, par.Records, par.Until),
		graph.Window{From: d.From.At, To: d.Until.At},
	}, nil
}
