package territory_test

import (
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
)

// Each case makes one change to the manual's example.
func TestBadFiles(t *testing.T) {
	for _, c := range []struct{ old, bad, want string }{
		{"format: 1", "format: 2", "1:9: format 2 is from a newer release"},
		{"format: 1", "", "1:1: the file does not say its format"},
		{"alder-dover", "Alder/Dover", `2:5: the id "Alder/Dover" should be`},
		{"santa-fe", "katy", `4:11: railroad cannot be "katy"; use frisco, santa-fe`},
		{", freight: 45", "", "5:10: limits has no freight"},
		{"freight: 45", "freight: fast", `5:34: freight cannot be "fast"`},
		{"curves:", "curve:", `17:1: "curve" is not a key of the file`},
		{"name: Birch", "name: alder", "9:12: there are two stations named alder"},
		{"name: Birch", "name: <b>", `9:12: "<b>" cannot be typed in a command`},
		{"milepost: 17", "milepost: 7", "11:15: Cedar Gap (MP 7.0) is out of order after Birch"},
		{"feet: 9000", "feet: 90", `9:48: feet cannot be "90"`},
		{"[11, 15]", "[12, 15]", "9:63: lever 12 is on the wrong row"},
		{"[11, 15]", "[11, 11]", "9:67: levers 11 and 12 are already in use"},
		{"[11, 15]", "[11]", "9:62: levers should be two switch levers"},
		{"west: 16.4", "west: 8.5", "10:5: the siding at Cedar Gap (MP 8.4-9.7) overlaps the siding at Birch"},
		{"west: 16.4", "west: 40", "13:21: MP 40.0 is off the territory"},
		{"{west: 16.4, feet: 6000}", "[{feet: 6000}, {feet: 7000}]", "13:30: the second siding at Cedar Gap must lie"},
		{"elevation: 1100", "elevation: 11000", "12:16: 900 ft at MP 0.0 and 11000 ft at MP 17.0 make a grade"},
		{"intermediates: 2", "intermediates: [12]", "14:20: the intermediates do not fit"},
		{"intermediates: 2", "crossovers: {milepost: 16.45}", "14:28: the crossovers at MP 16.4 are not 1000 ft clear"},
		{"intermediates: 2", "branches: {name: main, end: west}", "14:22: Cedar Gap already has a track named main"},
		{"intermediates: 2", "hand-thrown: true\n    branches: {name: Mill, end: west}", "10:5: Cedar Gap has more than a main track and one siding"},
		{"sidings: {feet: 9000, levers: [11, 15]}", "hand-thrown: true", "9:45: Birch has no siding, so it has no switches to throw"},
		{"curves:", "code-sections: Elm\ncurves:", `17:16: there is no station "Elm"`},
		{"curves:", "carrier: Elm\ncurves:", `17:10: there is no station "Elm"`},
		{"curves:", "hidden-signals: {signal: 9L, sighting-feet: 500}\ncurves:", `17:26: no controlled signal is numbered "9L"`},
	} {
		_, err := territory.Parse("bad.yaml", []byte(strings.Replace(example(), c.old, c.bad, 1)))
		if err == nil || !strings.HasPrefix(err.Error(), "bad.yaml:"+c.want) {
			t.Errorf("%s:\ngot  %v\nwant bad.yaml:%s", c.bad, err, c.want)
		}
	}
}

func TestBadPlants(t *testing.T) {
	for _, c := range []struct{ old, bad, want string }{
		{"{west: 16.4, feet: 6000}", "[{feet: 6000}, {feet: 5000}, {feet: 4000}, {feet: 3000}]", "at most 3 sidings"},
		{"intermediates: 2", "wye: {name: Fort}", "Cedar Gap cannot have both sidings and wye"},
		{"intermediates: 2", "branches: {name: Dover, end: west}", "Dover is a station on this line"},
		{"sidings: {feet: 9000, levers: [11, 15]}", "holding-signals: {lever: 11}", "lever 11 is on the wrong row"},
		{"elevation: 900", "interlocking: {prefix: 7, feet: 9000}", `the prefix "7" should be one capital letter`},
		{"elevation: 1020", "interlocking: {prefix: D, feet: 9000, levers: [1, 3]}", "levers should be 7 switch levers"},
	} {
		if _, err := territory.Parse("bad.yaml", []byte(strings.Replace(example(), c.old, c.bad, 1))); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %s", c.bad, err, c.want)
		}
	}
}
