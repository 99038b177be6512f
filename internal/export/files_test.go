package export

import (
	"bytes"
	"compress/zlib"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
)

const (
	trainee = `Zoë (O'Neil) <&> \`
	remark  = `=SUM(A1), said the "chief"`
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// stored is a shift that has ended, as it was live and as the store has it.
type stored struct {
	live *training.Shift
	db   *store.Store
	id   string
}

// storeNight stores a night's work by the automatic dispatcher that runs past midnight, with a remark.
func storeNight(t *testing.T) stored {
	t.Helper()
	db, err := store.Open(t.Context(), filepath.Join(t.TempDir(), "highball.db"))
	must(t, err)
	t.Cleanup(func() { must(t, db.Close()) })
	scenario, err := training.ParseScenario("night.yaml", []byte(`
format: 1
id: night
name: A night's work
territory: waynoka-canadian
date: 1947-03-11
start: "23:00"
trains:
  - {id: "010", class: passenger, from: Waynoka, to: Canadian, ready: "23:05"}
  - {id: 5035E, from: Canadian, to: Waynoka, ready: "23:00"}
`), territory.Builtin)
	must(t, err)
	live, err := training.New(training.Setup{Scenario: scenario, Seed: 1, Automatic: true})
	must(t, err)
	id, err := db.Create(t.Context(), live, trainee)
	must(t, err)
	_, err = live.Run(func(records training.Records) error { return db.Checkpoint(t.Context(), id, live, records) })
	must(t, err)
	must(t, db.AddNote(t.Context(), id, store.Remark, training.Instructor, 60, remark))
	return stored{live, db, id}
}

func (s stored) file(t *testing.T, what, format string) []byte {
	t.Helper()
	file, err := File(t.Context(), s.db, s.id, Request{What: what, Format: format})
	must(t, err)
	return file
}

// table reads a CSV file into rows by their headings, with each cell as a spreadsheet shows it.
func table(t *testing.T, file []byte) (rows []map[string]string) {
	t.Helper()
	lines, err := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(file, []byte(byteOrderMark)))).ReadAll()
	must(t, err)
	for _, line := range lines[1:] {
		row := map[string]string{}
		for i, cell := range line {
			row[lines[0][i]] = regexp.MustCompile(`^="(.*)"$|^'(.*)`).ReplaceAllString(cell, "$1$2")
		}
		rows = append(rows, row)
	}
	return rows
}

var (
	pdfStream = regexp.MustCompile(`(?s)stream\n(.*?)\nendstream`)
	pdfString = regexp.MustCompile(`(?s)Td \(((?:[^\\)]|\\.)*)\) ?Tj`)
	pdfEscape = strings.NewReplacer(`\\`, `\`, `\(`, `(`, `\)`, `)`, `\r`, "\r")
)

// pages returns the pieces of text on each page of a PDF.
func pages(t *testing.T, file []byte) (all [][]string) {
	t.Helper()
	// A regular expression reads UTF-8, so each byte goes through it as a character of its own.
	for _, stream := range pdfStream.FindAllStringSubmatch(widened(t, file), -1) {
		packed, err := zlib.NewReader(bytes.NewReader(narrowed(t, stream[1])))
		if err != nil {
			continue
		}
		content, err := io.ReadAll(packed)
		must(t, err)
		var page []string
		for _, piece := range pdfString.FindAllStringSubmatch(widened(t, content), -1) {
			text, err := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder().Bytes(narrowed(t, pdfEscape.Replace(piece[1])))
			must(t, err)
			page = append(page, string(text))
		}
		if page != nil {
			all = append(all, page)
		}
	}
	return all
}

func widened(t *testing.T, raw []byte) string {
	t.Helper()
	text, err := charmap.ISO8859_1.NewDecoder().Bytes(raw)
	must(t, err)
	return string(text)
}

func narrowed(t *testing.T, text string) []byte {
	t.Helper()
	raw, err := charmap.ISO8859_1.NewEncoder().Bytes([]byte(text))
	must(t, err)
	return raw
}

func requireSaid(t *testing.T, where string, pieces []string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(strings.Join(pieces, " "), want) {
			t.Errorf("%s does not say %q", where, want)
		}
	}
}

func TestEveryFileReadsBackAsTheShift(t *testing.T) {
	s := storeNight(t)
	for name, check := range map[string]func(*testing.T, stored){
		"OS records": readOS, "sheet": readSheet, "graph": readGraph, "debrief": readDebrief, "refusals": readRefusals,
	} {
		t.Run(name, func(t *testing.T) { check(t, s) })
	}
}

func readOS(t *testing.T, s stored) {
	t.Helper()
	var inJSON []map[string]string
	must(t, json.Unmarshal(s.file(t, "os", "json"), &inJSON))
	inCSV, want := table(t, s.file(t, "os", "csv")), s.live.OS()
	if len(want) < 40 || len(inCSV) != len(want) || len(inJSON) != len(want) {
		t.Fatalf("the CSV has %d and the JSON %d, of %d", len(inCSV), len(inJSON), len(want))
	}
	for i, os := range want {
		for layout, got := range map[string]map[string]string{time.DateTime: inCSV[i], "2006-01-02T15:04:05": inJSON[i]} {
			if !maps.Equal(got, map[string]string{
				"train": os.Train, "control_point": s.live.Setup().Scenario.Territory.ControlPoints[os.ControlPoint].Name, "track": os.Track,
				"direction": os.Direction.String(), "entered": s.live.Clock(os.Entered).Format(layout), "left": s.live.Clock(os.Left).Format(layout),
			}) {
				t.Fatalf("record %d is %v, want %+v", i, got, os)
			}
		}
	}
}

func readSheet(t *testing.T, s stored) {
	t.Helper()
	var sheet struct {
		Trains []struct {
			ID    string
			Times []struct{ Station, Departed string }
		}
		Remarks []struct{ Text string }
	}
	must(t, json.Unmarshal(s.file(t, "sheet", "json"), &sheet))
	rows, printed := table(t, s.file(t, "sheet", "csv")), pages(t, s.file(t, "sheet", "pdf"))
	if len(sheet.Trains) != 2 || len(sheet.Remarks) != 1 || sheet.Remarks[0].Text != remark || rows[len(rows)-1]["text"] != remark {
		t.Fatalf("the JSON has %+v, and the CSV ends with %v", sheet, rows[len(rows)-1])
	}
	everything, times := slices.Concat(printed...), 0
	requireSaid(t, "the PDF", everything, "Tuesday, March 11, 1947", "Wednesday, March 12, 1947", "No. 010", trainee, remark)
	for _, train := range sheet.Trains {
		for _, at := range train.Times {
			if at.Departed == "" {
				continue
			}
			times++
			requireSaid(t, "the PDF", everything, at.Station, at.Departed[len("1947-03-11T"):len("1947-03-11T23:05")])
			if !slices.ContainsFunc(rows, func(row map[string]string) bool {
				return row["train"] == train.ID && row["station"] == at.Station && row["departed"] == strings.Replace(at.Departed, "T", " ", 1)
			}) {
				t.Errorf("the CSV does not have %s leaving %s at %s", train.ID, at.Station, at.Departed)
			}
		}
	}
	if times < 20 {
		t.Errorf("the sheet has only %d times", times)
	}
}

func readGraph(t *testing.T, s stored) {
	t.Helper()
	var svg struct {
		Texts []string `xml:"text"`
		Lines []struct {
			Train string `xml:"data-train,attr"`
		} `xml:"polyline"`
	}
	must(t, xml.Unmarshal(s.file(t, "graph", "svg"), &svg))
	drawn := map[string]bool{}
	for _, line := range svg.Lines {
		drawn[line.Train] = true
	}
	if !drawn["010"] || !drawn["5035E"] {
		t.Errorf("the SVG has lines for %v", drawn)
	}
	for format, text := range map[string][]string{"the SVG": svg.Texts, "the PDF": slices.Concat(pages(t, s.file(t, "graph", "pdf"))...)} {
		requireSaid(t, format, text, "Train graph · A night's work · "+trainee+" · March 11, 1947", "Canadian", "Waynoka", "No. 010", "5035E", "Mar 12")
	}
	for paper, size := range map[string]string{"": "792.00 612.00", "a4": "841.89 595.28"} {
		file, err := File(t.Context(), s.db, s.id, Request{What: "graph", Format: "pdf", Paper: paper})
		if must(t, err); !bytes.Contains(file, []byte("/MediaBox [0 0 "+size+"]")) {
			t.Errorf("on paper %q the page is not %s", paper, size)
		}
	}
}

func readDebrief(t *testing.T, s stored) {
	t.Helper()
	want, err := s.db.Grade(t.Context(), s.id)
	must(t, err)
	var got struct{ Grade review.Grade }
	must(t, json.Unmarshal(s.file(t, "debrief", "json"), &got))
	if got.Grade.Verdict != want.Verdict || got.Grade.Score != want.Score || got.Grade.Meets != 1 {
		t.Errorf("the JSON has %+v, want %+v with one meet", got.Grade, want)
	}
	file := s.file(t, "debrief", "pdf")
	printed := pages(t, file)
	requireSaid(t, "the first page", printed[0], "A night's work", want.Why)
	requireSaid(t, "the last page", printed[len(printed)-1], "This shift and par", "shift "+s.id)
	if !bytes.Equal(file, s.file(t, "debrief", "pdf")) {
		t.Error("the same debrief gave another file")
	}
}

func readRefusals(t *testing.T, s stored) {
	t.Helper()
	for request, want := range map[Request]string{
		{What: "menu", Format: "pdf"}: `no "menu"`, {What: "os", Format: "pdf"}: "use csv or json", {What: "sheet", Format: "pdf", Paper: "a0"}: "use letter or a4",
		{What: "debrief", Format: "json", Whose: Whose{Desk: "dispatcher-2"}}: "no debrief for the desk",
	} {
		if _, err := File(t.Context(), s.db, s.id, request); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gave %v, want %s", request, err, want)
		}
	}
	if _, err := File(t.Context(), s.db, "nosuch", Request{What: "os", Format: "csv"}); !errors.Is(err, store.ErrNotFound) {
		t.Errorf("an unknown shift gave %v", err)
	}
}
