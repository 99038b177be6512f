package training

import (
	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/lineup"
)

// trafficOffice is the shift as the line-up and the towers know it.
type trafficOffice struct{ s *Shift }

func (o trafficOffice) Now() unit.Seconds { return o.s.state.Now }

func (o trafficOffice) Give(line string) error { return o.s.carryOut(line) }

func (o trafficOffice) Notify(subject, format string, args ...any) {
	o.s.notify(subject, format, args...)
}

func (o trafficOffice) Consist(train string) *field.Consist {
	if b, err := o.s.booked(train); err == nil {
		return &b.Consist
	}
	return nil
}

func (o trafficOffice) Record(e Event) { o.s.record(e) }

func (o trafficOffice) Deliver() { o.s.deliver() }

func (o trafficOffice) OffTheLine(train string) { o.s.judge.CloseAuthorities(train) }

func (o trafficOffice) Finished(b *lineup.Booking) { o.s.prompter.Settle(b) }
