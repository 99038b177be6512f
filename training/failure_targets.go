package training

// FailureTargets lists what a kind of failure could act on now, by the names that the fail command takes.
func (s *Shift) FailureTargets(kind string) []string { return s.targetNames(kind) }
