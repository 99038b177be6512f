// Package panel is the office machine: its levers and lamps, the train tags on its diagram, and its recorder.
//
// A [Panel] knows only what the code line has told it. Levers do nothing until [Panel.Code] reads a column into a
// control, and lamps change only when [Panel.Receive] is given an indication. The tags, the OS records and the train
// graph are all worked out from those indications, as a dispatcher would, so they can be late and can be wrong.
//
// Like the field, it is pure: time passes only by [Panel.Step].
package panel
