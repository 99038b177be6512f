package desks

// Allowance is what the dispatchers of a shift may do besides dispatch.
type Allowance struct {
	Why   bool `json:"why"`
	Clock bool `json:"clock"`
	// Hand lets them hand stations over. A new shift allows it, and a practice shift always does.
	Hand bool `json:"hand"`
}

// allowed is an [Allowance] whose zero value is a new shift's.
type allowed struct{ Why, Clock, NoHand bool }

// Allowed returns what the dispatchers may do besides dispatch.
func (d *Desks) Allowed() Allowance {
	a := d.seating.Allowed
	return Allowance{Why: a.Why, Clock: a.Clock, Hand: !a.NoHand || d.practice}
}

// Allow gives or withdraws leave to ask "why", to work the "clock" or to "hand" over.
func (d *Desks) Allow(what string, on bool) {
	switch what {
	case "why":
		d.seating.Allowed.Why = on
	case "clock":
		d.seating.Allowed.Clock = on
	default:
		d.seating.Allowed.NoHand = !on
	}
}
