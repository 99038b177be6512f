package importer_test

import (
	"os"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/importer"
)

const wantTerritory = `format: 1
id: aspen-summit-lake
name: Aspen – Summit Lake
railroad: santa-fe # its practice places the signals, numbers the levers and cuts the code line
limits: {passenger: 60, freight: 45}

stations: # west to east; the first and last are yards
  - {name: Aspen, milepost: 112.5, elevation: 1410}
  - {name: Big Meadow, milepost: 104.2, elevation: 1520, sidings: {feet: 6600}}
  - {name: Peñasco, milepost: 97.125, elevation: 1645, sidings: {feet: 5500}}
  - {name: Quarry, milepost: 91, elevation: 1660}
  - {name: Ridge, milepost: 84.6, elevation: 1590, sidings: {feet: 8250}}
  - {name: Summit Lake, milepost: 77.3, elevation: 1455}
`

const wantScenario = `format: 1
id: aspen-summit-lake-trains
name: Trains on Aspen – Summit Lake
territory: aspen-summit-lake
start: "08:40"

trains:
  - {id: 7, class: passenger, from: Aspen, to: Summit Lake, ready: "09:15", cars: 9, tons: 720}
  - {id: 4410W, class: freight, from: Summit Lake, to: Aspen, ready: "08:40", cars: 64, tons: 3100}
  - {id: "010", class: local, from: Big Meadow, to: Peñasco, ready: "13:05", cars: 12, tons: 540}
`

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func sample(tb testing.TB, kind string) string {
	tb.Helper()
	text, err := os.ReadFile("testdata/" + kind + ".csv")
	must(tb, err)
	return string(text)
}

func line(tb testing.TB) *territory.Territory {
	tb.Helper()
	t, err := territory.Parse("line.yaml", []byte(wantTerritory))
	must(tb, err)
	return t
}

func read(t *testing.T, kind, data string, o importer.Options) (importer.Result, error) {
	t.Helper()
	if kind == "trains" {
		return importer.Trains("f", []byte(data), line(t), o)
	}
	return importer.Stations("f", []byte(data), o)
}

// imported returns the file that a sheet makes, or else the error.
func imported(t *testing.T, kind, data string) string {
	t.Helper()
	made, err := read(t, kind, data, importer.Options{})
	if err != nil {
		return err.Error()
	}
	return string(made.Text)
}

// wantRead holds that a sheet is read, and that each piece of text is in the file or in its notes.
func wantRead(t *testing.T, kind, data string, o importer.Options, wanted ...string) importer.Result {
	t.Helper()
	made, err := read(t, kind, data, o)
	all := string(made.Text) + strings.Join(made.Notes, "\n")
	for _, want := range wanted {
		if !strings.Contains(all, want) {
			t.Errorf("no %q in\n%s\nerror: %v", want, all, err)
		}
	}
	return made
}

func swap(pairs ...string) func(string) string { return strings.NewReplacer(pairs...).Replace }

func encoded(e encoding.Encoding) func(string) string {
	return func(text string) string {
		text, _ = e.NewEncoder().String(text)
		return text
	}
}

func eachRow(change func(cells []string) string) func(string) string {
	return func(text string) string {
		var out strings.Builder
		for row := range strings.Lines(text) {
			out.WriteString(change(strings.Split(strings.TrimSpace(row), ",")) + "\n")
		}
		return out.String()
	}
}

func TestEveryFormGivesTheSameFile(t *testing.T) {
	for name, change := range map[string]func(string) string{
		"clean": swap(), "tabs": swap(",", "\t"), "CRLF": swap("\n", "\r\n"), "CR": swap("\n", "\r"),
		"a mark": encoded(unicode.UTF8BOM), "Windows-1252": encoded(charmap.Windows1252),
		"UTF-16": encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)), "a loose tilde": swap("ñ", "n\u0303"),
		"decimal commas":      swap(",", ";", ".", ","),
		"points in thousands": swap(",", ";", ".", ",", "6600", "6.600", "1520", "1.520", "3100", "3.100"),
		"commas in thousands": swap("6600", `"6,600"`, "1520", `"1,520"`, "3100", `"3,100"`),
		"spaces in thousands": swap("6600", "6\u202F600", "3100", "3 100"),
		"a title":             func(s string) string { return "sep=,\nThe \"Aspen\" line; stations, trains\n,,\n" + s },
		"empty rows":          swap("\n", "\n\n,,,\n"),
		"a total":             func(s string) string { return s + "Total,566.7,20350,9280\n" },
		"the header again":    func(s string) string { return s + "# page 2\n" + strings.Split(s, "\n")[0] },
		"other headings":      swap("station", " Station Name ", "milepost", "M.P.", "siding_feet", "Siding (ft)", "train,", "TRAIN NO.,", "ready", "Departs"),
		"quotes and spaces":   eachRow(func(c []string) string { return ` "` + strings.Join(c, `" , "`) + `" ` }),
		"another order":       eachRow(func(c []string) string { return strings.Join(c[2:], ",") + "," + c[1] + "," + c[0] }),
		"a column of remarks": eachRow(func(c []string) string { return strings.Join(c, ",") + ",\"two\nlines\"" }),
		"a timetable's headings": swap("station", "Stations and sidings", "milepost", "Miles from Chicago", "siding_feet", "Passing siding (ft)",
			"elevation_feet", "Feet above sea level", "train,", "Train Nos.,", "class", "Class of train", "from", "Originates at", "to,", "Terminates at,",
			"ready", "Scheduled leaving time", "cars", "No. of cars", "tons", "Gross tons"),
		"a row of units": swap("feet\n", "feet\n,mi,(ft),(ft)\n", "tons\n", "tons\nNo.,,,,hh:mm,-,t\n"),
		"a code fence":   func(s string) string { return "```csv\n" + s + "```\n" },
		"notes under": func(s string) string {
			return s + "* Times are Central, as of May\nChecked by the chief\nAll Times Central\nRevised,1947\n\nChief Dispatcher\n"
		},
		"a district's title":  swap("Quarry", "Second District\nQuarry", "010", "WESTWARD\n010"),
		"a note beside":       swap("1520", "1520,,ask the chief", "1660", "1660,check this", "720", "720,runs Sundays"),
		"prefixed mileposts":  swap("112.5", "AB 112.5", "104.2", "AB-104.2", "91,", "MP AB91,", "84.6", "84.6X"),
		"yards":               swap("112.5,0", "112.5,Yard", "77.3,0", "77.3,YD."),
		"wide digits":         swap("6600", "６６００", "3100", "３１００"),
		"words for classes":   swap("passenger", "Local Passenger", "freight", "Express Freight", "local", "Mixed"),
		"a slip in a heading": swap("tons", "tosn", "milepost", "milepots"),
		"units":               swap("6600", "6600'", "5500", "5500 ft", "91,0", "MP 91,none", "3100", "3100 tons"),
		"twelve hours":        swap("13:05", "1:05 PM", "09:15", "9:15 a.m.", "08:40", "8:40:00\u202FAM"),
		"no colons":           swap("13:05", "1305", "09:15", "915", "08:40", "0840"),
		"parts of a day":      swap("13:05", "0.545138889"),
		"typed names":         swap("010,local,Big Meadow", `="010",Local,big-meadow`, "7,passenger", "No. 7,Psgr"),
	} {
		for kind, want := range map[string]string{"stations": wantTerritory, "trains": wantScenario} {
			if got := imported(t, kind, change(sample(t, kind))); got != want {
				t.Errorf("%s with %s:\n%s", kind, name, got)
			}
		}
	}
}

func TestWhatCannotBeReadIsNamed(t *testing.T) {
	for _, c := range []struct{ kind, old, bad, want string }{
		{"stations", "104.2", "104,2", "row 3: it has 5 cells and the header has 4"},
		{"stations", "104.2", "", `row 3: "Big Meadow" has no milepost`},
		{"stations", "104.2", "10.4.2", `row 3: the milepost cannot be "10.4.2"`},
		{"stations", "104.2", "104.2 km", `row 3: the milepost cannot be "104.2 km"`},
		{"stations", "104.2", "96", "row 4: Peñasco (MP 97.1) is out of order after Big Meadow"},
		{"stations", "104.2", "98", "row 4: the siding at Peñasco (MP 97.7-96.5) overlaps"},
		{"stations", "6600", "120", "row 3: a siding of 120 ft is under the least of 1000; if that is cars"},
		{"stations", "6600", "2000 m", `row 3: the siding_feet cannot be "2000 m"`},
		{"stations", "Quarry", `"Quarry`, "row 5: a quotation mark is never closed"},
		{"stations", "Quarry", "ridge", "row 6: there are two stations named Ridge"},
		{"stations", "Quarry", `"x}, {name: y"`, `row 5: "x}, {name: y" cannot be typed in a command`},
		{"stations", "elevation_feet", "Elevation (m)", `row 1: the column "Elevation (m)" is metric`},
		{"stations", "Summit Lake,77.3,0,1455", "Summit Lake", `row 7: "Summit Lake" has no milepost`},
		{"stations", "104.2", "km 104.2", `row 3: the milepost cannot be`},
		{"stations", "Quarry", "#REF!", `row 5: "#REF!" cannot be typed`},
		{"stations", "elevation_feet", "elevation\n,,,m", `row 1: the column "elevation m" is metric`},
		{"stations", "milepost", "km", `row 1: the column "km" is metric`},
		{"stations", "siding_feet", "track", "row 1: the header has no column for siding_feet or siding_cars"},
		{"stations", "station,milepost,siding_feet,elevation_feet", "", "no row is a header"},
		{"trains", "local", "slow", `row 4: the class cannot be "slow"`},
		{"trains", "13:05", "13", `row 4: "13" is not a time of day`},
		{"trains", "13:05", "13:05 PM", `row 4: "13:05 PM" is not a time of day`},
		{"trains", "13:05", "0.25", `row 4: the time "0.25" could be minutes past midnight or a part of a day`},
		{"trains", "13:05", "", "row 4: the train has no time"},
		{"trains", "Peñasco", "Penasko", `row 4: there is no station "Penasko"`},
		{"trains", "010", "7", "row 4: there are two trains named 7"},
		{"trains", "3100", "3.1", `row 3: the tons cannot be "3.1"`},
	} {
		got := imported(t, c.kind, strings.Replace(sample(t, c.kind), c.old, c.bad, 1))
		if !strings.HasPrefix(got, "f: "+c.want) || strings.Contains(got, "\n") {
			t.Errorf("%s:\ngot  %s\nwant f: %s", c.bad, got, c.want)
		}
	}
}

func TestANumberThatCouldBeEitherIsRefused(t *testing.T) {
	got := imported(t, "stations", "station;mp;siding;elevation\nA;0;0;900\nB;9;0;1.020\n")
	if want := `f: row 3: the elevation_feet "1.020" could have thousands or decimals`; !strings.HasPrefix(got, want) {
		t.Error(got)
	}
}

func TestWhatIsNotUsedIsSaid(t *testing.T) {
	wantRead(t, "stations", "station,mp,cars,county\nA,0,100,Lee\nB,9,100,Lee\nC,20,,Lee\nSee the special instructions\n", importer.Options{Railroad: "Frisco"},
		"railroad: frisco", `Column 4, "county", is not used.`, "A is a yard", `Row 5, "See the special instructions", is taken for a note`)
}

func TestAllProblemsComeAtOnce(t *testing.T) {
	for kind, c := range map[string]struct {
		sheet string
		want  []string
	}{
		"stations": {
			"station,mp,siding,Elevation (m)\nA,0,0,1\nB,far,0,1\nC,20,long,1\nD,15,0,1\n<E>,30,0,1\nF,40,9000,1\nG,40.5,9000,1\nH,50,0,1\n",
			[]string{"1: the column", "3: the milepost", "4: the siding_feet", "5: D (MP 15.0) is out of order", `6: "<E>"`, "8: the siding at G"},
		},
		"trains": {
			"train,class,from,to,ready,cars,tons\n1,slow,Nowhere,Ridge,soon,many,\n1,,Aspen,Ridge,8:00,10,9000\n3,,Aspen,,8:00,,\n",
			[]string{"2: the class", `2: there is no station "Nowhere"`, `2: "soon"`, "2: the cars", "3: there are two trains", "3: 10 cars cannot weigh", `4: the "to" cell`},
		},
	} {
		got := imported(t, kind, c.sheet)
		for _, want := range c.want {
			if !strings.Contains(got, "f: row "+want) || strings.Count(got, "\n")+1 != len(c.want) {
				t.Fatalf("want %d problems, with %q:\n%s", len(c.want), want, got)
			}
		}
	}
}

func TestADoubtfulColumnCanBeChosen(t *testing.T) {
	const sheet = "Location,Name,MP,Track\nKansas,Alder,0,0\nOklahoma,Birch,8,6000\nTexas,Cedar,16,0\n"
	made, err := read(t, "stations", sheet, importer.Options{})
	var asked []string
	for _, q := range made.Questions {
		asked = append(asked, q.Column+"="+q.Taken)
	}
	if want := "station=1 siding_cars=none siding_feet=none"; err == nil || strings.Join(asked, " ") != want || !made.Doubtful() {
		t.Fatalf("asked %v, want %s; error %v", asked, want, err)
	}
	if got, want := made.Questions[0].Answers[2], (importer.Answer{Value: "2", Label: "Name: Alder, Birch, Cedar"}); got != want {
		t.Errorf("offered %v, want %v", got, want)
	}
	wantRead(t, "stations", sheet, importer.Options{Columns: map[string]string{"siding_feet": "track"}},
		"{name: Kansas", `Column 1, "Location", is read as station, and not column 2, "Name".`)
	made = wantRead(t, "stations", sheet, importer.Options{Columns: map[string]string{"siding_feet": "4", "station": "Name"}},
		"{name: Birch, milepost: 8, sidings: {feet: 6000}}")
	if made.Doubtful() {
		t.Error("still in doubt:", made.Questions)
	}
	wantRead(t, "stations", "Bahnhof;Meile;Gleis\nAlder;0;0\nBirch;8;0\n",
		importer.Options{Columns: map[string]string{"station": "1", "milepost": "2", "siding_feet": "3"}}, "{name: Birch, milepost: 8}")
	wantRead(t, "stations", "Station,Name,MP,Siding\n101,Alder,0,0\n102,Birch,8,0\n", importer.Options{}, "{name: Birch")

	for choice, want := range map[[2]string]string{
		{"county", "1"}: `no column can be chosen for "county"`, {"station", "9"}: `there is no column "9"`, {"station", "4"}: "is chosen for both",
	} {
		_, err := read(t, "stations", sheet, importer.Options{Columns: map[string]string{"siding_feet": "4", choice[0]: choice[1]}})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: %v; want %s", choice, err, want)
		}
	}
}

func TestLimits(t *testing.T) {
	for data, want := range map[string]string{
		strings.Repeat("a", 4<<20+1):                                  "f: the file is larger than the limit of 4 MiB",
		"station,mp,siding\n" + strings.Repeat("A,1,0\n", 6000):       "f: row 6001: the sheet has more than 6000 rows",
		"station,mp,siding\n" + strings.Repeat("A,1,0\n", 401):        "row 2: a territory has from 2 to 400 stations",
		"station,mp,siding\n" + strings.Repeat("A,", 201):             "f: row 2: it has more than 200 columns",
		zipped(t, "xl/worksheets/sheet1.xml", make([]byte, 16<<20+1)): "f: the workbook unzips to more than the limit of 16 MiB",
		zipped(t, "content.xml", nil):                                 "f: this is not an .xlsx workbook",
		"\xD0\xCF\x11\xE0":                                            "f: this is an old .xls workbook",
	} {
		if got := imported(t, "stations", data); !strings.Contains(got, want) {
			t.Errorf("got  %.200s\nwant %s", got, want)
		}
	}
}

func FuzzSpreadsheet(f *testing.F) {
	f.Add([]byte(sample(f, "stations")))
	f.Add([]byte(sample(f, "trains")))
	f.Add([]byte("Title\nName;MP;Cars;Water\nA;0;;\n\"B\";7,5;100;yes\nC;1.020,5;-;\n"))
	f.Add([]byte("no\tfrom\tto\ttime\tday\tstops\tdaily\tengine\n'01\taspen\tridge\t1:05 PM\t2\tQuarry\tx\t2-8-2\n"))
	f.Add([]byte(saved(f, trainsWorkbook(f))))
	t := line(f)
	f.Fuzz(func(test *testing.T, data []byte) { checkImport(test, t, data) })
}
