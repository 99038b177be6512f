// Package levers carries out the commands that work the machine: its levers, toggles, code buttons, blocking devices
// and train tags.
//
// Each method of [Machine] takes the resolved arguments of one form of command. Only the code button sends anything to
// the field. A control that the field will not obey is no error here, as on a real machine.
package levers
