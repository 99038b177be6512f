package pages

import (
	"io/fs"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/a-h/templ"

	"github.com/highball/highball/panel"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

func render(t *testing.T, page templ.Component) string {
	t.Helper()
	var markup strings.Builder
	if err := page.Render(t.Context(), &markup); err != nil {
		t.Fatal(err)
	}
	return markup.String()
}

// everyPage draws each page with the same text wherever a user's own words can appear.
func everyPage(t *testing.T, typed string) map[string]string {
	t.Helper()
	builtin, err := training.BuiltinScenario(firstScenario)
	if err != nil {
		t.Fatal(err)
	}
	s := *builtin
	s.Name, s.About, s.Briefing = typed, typed, []training.BriefingStep{{Say: typed}}
	desk := func(seat training.Seat, lamps panel.Scheme) string {
		return render(t, Desk(DeskData{ShiftID: "k3v9", Seat: seat, Trainee: typed, Setup: training.Setup{Scenario: &s, Lamps: lamps}}))
	}
	class := store.Class{Name: typed, Title: typed, Code: "BCD346", Expires: time.Now().Add(time.Hour)}
	model, err := training.New(training.Setup{Scenario: &s})
	if err != nil {
		t.Fatal(err)
	}
	row := WallRow{Summary: store.Summary{Trainee: typed, Standing: store.Standing{Breaches: 1, LastBreach: typed}}}
	return map[string]string{
		"wall": render(t, Wall(WallData{Class: class, Address: typed, Rows: []WallRow{row}}, model)),
		"instructor's home": render(t, Home(HomeData{
			Instructor: true, CanPractice: true, Scenarios: []*training.Scenario{&s}, Classes: []store.Class{class},
		})),
		"trainee's home": render(t, Home(HomeData{
			Join: JoinForm{typed, typed, typed}, Seats: []HeldSeat{{ShiftRow: ShiftRow{Title: typed, Trainee: typed}}},
		})),
		"home": render(t, Home(HomeData{
			CanPractice: true, Scenarios: []*training.Scenario{&s}, Shifts: []ShiftRow{{Title: typed, Trainee: typed, Href: "/shifts/k3v9"}},
		})),
		"instructor's desk": desk(training.Instructor, panel.NormallyDark),
		"observer's desk":   desk(training.Observer, panel.Conventional),
		"line-up":           render(t, LineUp(s.Start, 0, []training.Listing{{Label: typed, Waits: typed, From: typed, Stops: []string{typed}}})),
		"problem":           render(t, Problem(404, typed)),
	}
}

func TestWhatUsersTypeStaysText(t *testing.T) {
	for name, markup := range everyPage(t, `"><marquee>Peña`) {
		if strings.Contains(markup, "<marquee") || !strings.Contains(markup, "&lt;marquee&gt;Peña") {
			t.Errorf("the %s does not show the words as they were typed", name)
		}
	}
}

func TestPagesLoadOnlyTheirOwnFiles(t *testing.T) {
	inline := regexp.MustCompile(`<style|\sstyle=|\son[a-z]+=|<script[^>]*>[^<]`)
	loads := regexp.MustCompile(`<(?:link|script|img)[^>]* (?:href|src)="([^"]*)"`)
	for name, markup := range everyPage(t, "plain") {
		if found := inline.FindString(markup); found != "" {
			t.Errorf("the %s has %q, which the content security policy forbids", name, found)
		}
		for _, load := range loads.FindAllStringSubmatch(markup, -1) {
			if _, err := fs.Stat(Static(), strings.TrimPrefix(load[1], "/static/")); err != nil {
				t.Errorf("the %s loads %s: %v", name, load[1], err)
			}
		}
	}
}

func TestNoIDIsUsedTwice(t *testing.T) {
	ids := regexp.MustCompile(`\sid="([^"]*)"`)
	for name, markup := range everyPage(t, "plain") {
		seen := map[string]bool{}
		for _, id := range ids.FindAllStringSubmatch(markup, -1) {
			if seen[id[1]] {
				t.Errorf("the %s has two elements with the id %q", name, id[1])
			}
			seen[id[1]] = true
		}
	}
}

func TestHomeOffersNoPracticeWhereItIsClosed(t *testing.T) {
	s, err := training.BuiltinScenario(firstScenario)
	if err != nil {
		t.Fatal(err)
	}
	markup := render(t, Home(HomeData{Scenarios: []*training.Scenario{s}}))
	if strings.Contains(markup, `action="/practice"`) || !strings.Contains(markup, "Practice is closed") {
		t.Error("the page should have no form to practice, and say that practice is closed")
	}
}
