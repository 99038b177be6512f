package importer_test

import (
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/importer"
	"github.com/highball/highball/training"
)

func territoryOf(t *testing.T, sheet, railroad string) *territory.Territory {
	t.Helper()
	made, err := importer.Stations("f", []byte(sheet), importer.Options{Railroad: railroad})
	must(t, err)
	on, err := territory.Parse("made.yaml", made.Text)
	must(t, err)
	return on
}

func TestASidingOfAHundredCarsShowsAsAHundred(t *testing.T) {
	for _, column := range []string{"siding\nA,0,\nB,8,100 cars", "Car capacity of sidings\nA,0,\nB,8,100", "Siding\nA,0,Yard\nB,8,100", "siding_cars\nA,0,\nB,8,100"} {
		on := territoryOf(t, "station,mp,"+column+"\nC,16,\n", "")
		if got := on.Holds(on.Stations[1].SidingFeet); got != 100 {
			t.Errorf("%q holds %d", column, got)
		}
	}
	wantRead(t, "stations", "station,mp,capacity\nA,0,\nB,8,6000\nC,16,\n", importer.Options{}, "{feet: 6000}", "is read as feet")
}

func TestTwoTrainsOfAHundredCarsMeetAtASidingOfAHundred(t *testing.T) {
	for _, railroad := range []string{"santa-fe", "southern-pacific", "frisco", "western-pacific"} {
		on := territoryOf(t, "station,mp,siding\nA,0,\nB,8,100 cars\nC,16,100 cars\nD,24,100 cars\nE,32,\n", railroad)
		s, made := scenarioOf(t, on, "train,from,to,ready,cars,tons\n1,A,E,8:00,100,3000\n2,E,A,8:00,100,3000\n")
		shift, err := training.New(training.Setup{Scenario: s, Seed: 1, Automatic: true})
		must(t, err)
		result, err := shift.Run(func(training.Records) error { return nil })
		must(t, err)
		one, other := result.Trains[0], result.Trains[1]
		met := result.Meets == 1 && result.Violations == 0 && max(one.Arrived, other.Arrived) < 90*unit.Minute
		if !met || len(made.Warnings) > 0 || on.Holds(on.Stations[1].SidingFeet) != 100 {
			t.Errorf("%s: %+v, with warnings %q", railroad, result.Trains, made.Warnings)
		}
	}
}

func TestAYardBetweenTheEndsIsTheLongestSiding(t *testing.T) {
	wantRead(t, "stations", "station,mp,siding\nA,0,Yard\nB,8,Yard\nC,16,9000\nD,24,Yard\n", importer.Options{},
		"{name: B, milepost: 8, sidings: {feet: 9000}}", "row 3: The yard at B is read as a siding of 9000 ft.")
}

func TestAStationIsNotTakenForANoteByItsName(t *testing.T) {
	const sheet = "station,mp,siding\nEast End of Yard,0,\nTotal Wreck,8,\nDistrict Line,12,\nAll Saints,16,\nSource,24,0\n"
	if on := territoryOf(t, sheet, ""); len(on.Stations) != 5 {
		t.Errorf("there are %d stations, want 5", len(on.Stations))
	}
}

func TestAPunctuatedNameIsTheSameStationInBothSheets(t *testing.T) {
	const sheet = "MP,Station,Siding,Elevation\n10,Alder I/C,0,(20)\n18,Birch (North),6000,−5\n27,Cove I/C,0,0\n36,\"Dover, Kan.\",0,0\n"
	wantRead(t, "stations", sheet, importer.Options{}, "{name: Alder I-C, milepost: 10, elevation: -20}", "elevation: -5",
		`"Birch (North)" is named Birch North`, "(20) is read as -20")
	_, made := scenarioOf(t, territoryOf(t, sheet, ""), "train,from,to,ready,stops,Birch (North)\n1,Alder I/C,\"Dover, Kan.\",8:00,Cove I/C,8:30\n")
	if want := `from: Alder I-C, to: Dover Kan., ready: "08:00", stops: [{station: Birch North, leave: "08:30"}, Cove I-C]`; !strings.Contains(string(made.Text), want) {
		t.Errorf("no %s in\n%s", want, made.Text)
	}
}
