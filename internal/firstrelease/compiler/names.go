package compiler

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// hyphenated returns a name as it is typed in a command.
func hyphenated(name string) string { return strings.ReplaceAll(name, " ", "-") }

func fold(name string) string { return strings.ToLower(norm.NFC.String(hyphenated(name))) }

// FindStation returns the station that a value names, in any case, with spaces or hyphens.
func (t *plan) FindStation(v value) stationID {
	i := slices.IndexFunc(t.Stations, func(s stationPlan) bool { return fold(s.Name) == fold(v.Text()) })
	if i < 0 {
		v.fail("names no station")
	}
	return stationID(i)
}
