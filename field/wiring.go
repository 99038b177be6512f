package field

// wiring is what each room is given for its Railroad: the log, and the few things that one room needs of another that it
// may not import.
type wiring struct {
	*eventLog

	f *Field
}

func (w wiring) RailReported(circuit string) {
	if w.f.railBroken(circuit) {
		w.add(EventOutOfService, circuit, "")
	}
}
