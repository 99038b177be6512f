package importer_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/importer"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/training"
)

func scenarioOf(t *testing.T, on *territory.Territory, sheet string) (*training.Scenario, importer.Result) {
	t.Helper()
	made, err := importer.Trains("f", []byte(sheet), on, importer.Options{})
	must(t, err)
	s, err := training.ParseScenario("made.yaml", made.Text, func(string) (*territory.Territory, error) { return on, nil })
	must(t, err)
	return s, made
}

// Each case gives the cells under ready and day, then the day of March and the time at which each train is due.
func TestEachTrainIsReadyOnItsDay(t *testing.T) {
	for _, c := range []struct{ cells, want, note string }{
		{"22:30|23:50|00:20", "3 22:30|3 23:50|4 00:20", "row 4: 00:20 is read as 00:20 on day 2."},
		{"23:50|00:20|22:30|01:00", "3 23:50|4 00:20|3 22:30|4 01:00", "on day 2"},
		{"06:00|12:00|22:00|05:00", "3 06:00|3 12:00|3 22:00|4 05:00", "on day 2"},
		{"08:35|08:10|07:20|13:05", "3 08:35|3 08:10|3 07:20|3 13:05", ""},
		{"06:00|13:00|20:00|07:00|14:00|21:00", "3 06:00|3 13:00|3 20:00|3 07:00|3 14:00|3 21:00", "read as of one day"},
		{"00:20|22:30|23:50", "3 00:20|3 22:30|3 23:50", "read as of one day, from 00:20"},
		{"22:30:00|24:05:00", "3 22:30|4 00:05", "24:05:00 is read as 00:05 on day 2."},
		{"23:50-1|00:10|00:05+1", "3 23:50|4 00:10|5 00:05", "on day 3"},
		{"23:00,1|00:30,2|23:30,2", "3 23:00|4 00:30|4 23:30", ""},
		{"23:00,1|24:30,2|06:00,", "3 23:00|4 00:30|3 06:00", "no day is read as on day 1"},
		{"1947-03-11 22:05|1947-03-13T01:05:00|02:00", "11 22:05|13 01:05|13 02:00", "following the row above"},
		{"3/11/47 10:05 PM|3/12/47 1:05 AM", "11 22:05|12 01:05", "month first"},
		{"22:05,11/03/1947|01:05,12/03/1947", "11 22:05|12 01:05", "day first"},
		{"22:05,11-Mar-47|01:05,", "11 22:05|12 01:05", "begins on 1947-03-11 at 22:05"},
		{"17237.920139|17238.045139", "11 22:05|12 01:05", "begins on 1947-03-11"},
	} {
		sheet := "train,from,to,ready,day\n"
		for i, cells := range strings.Split(c.cells, "|") {
			sheet += fmt.Sprintf("%d,Aspen,Ridge,%s\n", i+1, cells)
		}
		s, made := scenarioOf(t, line(t), sheet)
		if got := dueTimes(t, s, made); got != c.want {
			t.Errorf("%s: got %s, want %s", c.cells, got, c.want)
		}
		if notes := strings.Join(made.Notes, "\n"); !strings.Contains(notes, c.note) || c.note == "" && notes != "" {
			t.Errorf("%s: the notes are %q, want %q", c.cells, notes, c.note)
		}
	}
}

func TestADayThatCannotBeRightIsRefused(t *testing.T) {
	for rows, want := range map[string]string{
		"1,Aspen,Ridge,8:00,1947-03-11\n2,Aspen,Ridge,8:00,1974-03-11": "row 3: the train is ready 9862 days after that of row 2",
		"1,Aspen,Ridge,1947-03-12 00:05,1947-03-11":                    "row 2: the day is 1947-03-11, and the time's cell holds 1947-03-12",
		"1,Aspen,Ridge,8:00,soon":                                      `row 2: the day cannot be "soon"`,
	} {
		if got := imported(t, "trains", "train,from,to,ready,day\n"+rows); !strings.Contains(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAColumnForEachStationGivesLeavingTimes(t *testing.T) {
	wantRead(t, "trains", "train,from,to,ready,stops,Big Meadow,Lv. Ridge,Aspen\n1,Summit Lake,Aspen,23:30,Quarry,00:40,s 23:50,01:00\n2,Aspen,Ridge,23:40,,pass,…,\n",
		importer.Options{}, `ready: "23:30", stops: [{station: Ridge, leave: "23:50"}, Quarry, {station: Big Meadow, leave: "00:40"}]}`,
		`ready: "23:40"}`, "are read as stops", "where it ends is not used")
	wantRead(t, "trains", "Train,Aspen,Quarry,,Summit Lake\n,,Ar,Lv,\n1,8:00,8:35,8:40,9:10\n2,10:10,9:25,9:30,9:00\n", importer.Options{},
		`{id: 1, from: Aspen, to: Summit Lake, ready: "08:00", stops: [{station: Quarry, leave: "08:40"}]}`,
		`{id: 2, from: Summit Lake, to: Aspen, ready: "09:00", stops: [{station: Quarry, leave: "09:30"}]}`, `"Quarry Ar", is not used`)
}

func TestACellThatIsLeftToTheOneAbove(t *testing.T) {
	wantRead(t, "trains", "train,class,from,to,ready\n1,Psgr,Aspen,Ridge,8:00\n2,do.,〃,Ridge,9:00\n3,,Aspen,Ridge,10:00\n", importer.Options{},
		"{id: 2, class: passenger, from: Aspen", "ditto", "A train with no class is read as a freight: row 4.")
}

func dueTimes(t *testing.T, s *training.Scenario, made importer.Result) string {
	t.Helper()
	root, err := yamlfile.Read("made.yaml", made.Text)
	must(t, err)
	var all []string
	for _, train := range root.Get("trains").List() {
		clock, err := time.Parse("15:04", train.Get("ready").Text(""))
		must(t, err)
		due := time.Date(s.Start.Year(), s.Start.Month(), s.Start.Day(), clock.Hour(), clock.Minute(), 0, 0, s.Start.Location())
		if due.Before(s.Start) {
			due = due.AddDate(0, 0, 1)
		}
		all = append(all, due.AddDate(0, 0, train.Get("day").Int(1, 30, 1)-1).Format("2 15:04"))
	}
	return strings.Join(all, "|")
}
