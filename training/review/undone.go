package review

import (
	"fmt"
	"slices"

	"github.com/highball/highball/training"
)

// headway is how far a desk's trains were got.
type headway struct {
	// signals counts each time that a train passed a controlled signal.
	signals, meets int
}

func (d *desk) headway() headway {
	h := headway{meets: len(d.meets())}
	for _, e := range d.Events {
		if e.Kind != training.EventPassed {
			continue
		}
		if id, err := d.line().FindSignal(e.Value); err == nil && d.line().Signals[id].Controlled() && d.duty.covers(d.near(e.Place), e.At) {
			h.signals++
		}
	}
	return h
}

// worked reports whether the seat itself did anything to the railroad.
func (d *desk) worked() bool {
	return slices.ContainsFunc(d.Commands, func(c training.Command) bool { return d.duty.owns(c.Seat) && isWork(c) })
}

// sawAllIn reports whether the last train arrived, with him on duty for at least half of the time until then.
func (d *desk) sawAllIn() bool {
	return slices.ContainsFunc(d.Events, func(e training.Event) bool {
		return e.Kind == training.EventAllIn && 2*d.duty.length(e.At) >= max(e.At-d.Setup.OnDutyAt, 1)
	})
}

// nothingToDo reports whether no train passed a signal of his, in the shift or in par, and nobody rang and nothing failed.
func (d *desk) nothingToDo(par headway) bool {
	return d.headway().signals+par.signals == 0 && len(d.ownFailures()) == 0 && !slices.ContainsFunc(d.Events, func(e training.Event) bool {
		return e.Kind == training.EventCall && d.duty.covers(d.where.of(e.Subject, e.At+1), e.At)
	})
}

// undone says what work a desk was left without, or nothing if it was done. Delay cannot show this, because a train
// that is left behind has lost little time as yet. Par covers the same span, so a train that was not due is in neither count.
func (d *desk) undone(par headway) string {
	own := d.headway()
	switch farBehind := par.signals > 0 && 4*own.signals <= 3*par.signals; {
	case farBehind && own.meets < par.meets:
		return fmt.Sprintf("The shift was ended with its work undone. Meets finished: %d, where par had finished %d.", own.meets, par.meets)
	case farBehind && own.meets == 0:
		return fmt.Sprintf("The shift was ended with its work undone. Signals passed by trains: %d, where par's had passed %d.", own.signals, par.signals)
	}
	return ""
}
