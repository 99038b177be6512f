package training

func failureVerbs() []verb {
	const help = "Make something fail. KIND and TARGET may be any"
	check := func(s *Shift, o order) error { return s.failures.Check(o.args) }
	fail := func(s *Shift, o order) (string, error) { return s.failures.Fail(o.args) }
	repair := func(s *Shift, o order) (string, error) { return "", s.failures.Repair(o.args) }
	return []verb{
		{form: "fail KIND [for DURATION]", help: "Make the office or the weather fail", access: instructorOnly, check: check, run: fail},
		{form: "fail KIND TARGET [for DURATION]", help: help, access: instructorOnly, check: check, run: fail},
		{form: "repair KIND [TARGET]", help: "Mend a failure at once", access: instructorOnly, check: check, run: repair},
	}
}

// FailureTargets lists what a kind of failure could act on now, by the names that the fail command takes.
func (s *Shift) FailureTargets(kind string) []string { return s.failures.Targets(kind) }

// failureOffice is a shift as a [failure.Office].
type failureOffice struct{ *Shift }

func (o failureOffice) IsLocal(name string) bool { return o.towers.IsLocal(name) }
