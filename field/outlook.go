package field

import "github.com/highball/highball/field/code"

// Outlook is how a control stands with the field.
type Outlook struct {
	// Sending is true while any control for that column is on the code line, and Coming if the last of them is this one.
	Sending, Coming bool
	// Held is true if the field already has all that the control asks for, though a signal may be waiting to clear.
	Held bool
	// Lost is the reason that the field would not obey the control if it came now, or empty.
	Lost string
}

// Outlook tries a control on a copy of the interlocking.
func (v View) Outlook(c code.Control) Outlook {
	held, lost := v.f.plant.Try(c)
	last, sending := v.f.line.Last(c.ControlPoint)
	return Outlook{Sending: sending, Coming: sending && last == c, Held: held, Lost: lost}
}

// LetOut reports whether a train on a spur has its word to come out, and has not given up on it.
func (v View) LetOut(train string) bool {
	return v.f.spurs.LetOut(train)
}
