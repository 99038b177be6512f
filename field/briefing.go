package field

// Brief tells the office at once how every field station stands, as the dispatcher going off duty would have left
// the machine. It is for the start of a shift.
func (f *Field) Brief() { f.line.Flush() }
