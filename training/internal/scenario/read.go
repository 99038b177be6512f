package scenario

import (
	"regexp"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
)

const (
	scenarioFormat = 1
	mostTrains     = 5000
)

var scenarioID = regexp.MustCompile(`^[a-z0-9][a-z0-9-]{0,59}$`)

// Trial is a shift on which a file is tried while it is read.
type Trial interface {
	// Place stands a train at its Opening.
	Place(Train) error
	// Book enters the file's trains in the line-up, so that the script can name them.
	Book([]Train)
	// Check refuses a line that could not be given at any moment of a shift, and Give gives one.
	Check(line string) error
	Give(line string) error
	// ReadBriefing and ReadLesson read those parts of the file, with the plan as far as it has been read.
	ReadBriefing(yamlfile.Value, *Plan)
	ReadLesson(yamlfile.Value, *Plan)
}

// reader holds a scenario while it is read.
type reader struct {
	Heading
	Plan

	trial Trial
	// faults counts those that were found before the train that is being read.
	faults int
}

// Read reads a file. It calls begin once it has the heading. The error lists every problem found, each with its line
// and a remedy.
func Read(filename string, text []byte, find func(name string) (*territory.Territory, error), begin func(Heading) Trial) (Plan, error) {
	root, err := yamlfile.Read(filename, text)
	if err != nil {
		return Plan{}, err
	}
	if err := root.Format(scenarioFormat); err != nil {
		return Plan{}, err
	}
	root.Keys("format", "id", "name", "territory", "about", "date", "start", "focus", "briefing", "pass", "trains", "traffic", "script", "lesson",
		"starts-per-break-in-two", "draw")
	t, err := find(root.Need("territory").Text(""))
	if err != nil {
		root.Need("territory").Fail("%v", err)
		return Plan{}, root.Err()
	}
	r := reader{Heading: NewHeading(t)}
	r.readHeading(root)
	r.trial = begin(r.Heading)
	if len(root.Get("trains").List()) > mostTrains {
		root.Get("trains").Fail("the scenario has more than %d trains; take some out", mostTrains)
		return Plan{}, root.Err()
	}
	for _, v := range root.Get("trains").List() {
		r.readTrain(v)
	}
	most := len(r.Trains)
	for _, v := range root.Get("traffic").List() {
		most += r.readFlow(v)
	}
	if most > mostTrains {
		root.Fail("the scenario has more than %d trains; take some out", mostTrains)
	}
	r.trial.ReadBriefing(root.Get("briefing"), &r.Plan)
	r.readScript(root.Get("script"))
	r.readDraw(root.Get("draw"))
	r.trial.ReadLesson(root.Get("lesson"), &r.Plan)
	return r.Plan, root.Err()
}

func (r *reader) calendar() Calendar { return Calendar{r.Start} }

func (r *reader) readHeading(root yamlfile.Value) {
	r.ID, r.Name, r.About = root.Need("id").Text(""), root.Need("name").Text(""), root.Get("about").Text("")
	if !scenarioID.MatchString(r.ID) {
		root.Need("id").Fail("the id %q should be small letters, digits and hyphens; try one like first-meet", r.ID)
	}
	day := date(root.Get("date"), r.Start)
	r.Start = day.Add(time.Duration(timeOfDay(root.Get("start"), r.calendar().TimeOfDay(0))) * time.Second)
	if focus := root.Get("focus"); focus.Given() {
		r.Focus = r.station(focus)
	}
	r.StartsPerBreak = root.Get("starts-per-break-in-two").Int(2, 100_000, 0)
	if pass := root.Get("pass"); pass.Given() {
		pass.Keys("mark", "minutes")
		r.Pass.Mark = pass.Get("mark").Int(0, 100, usualPassMark)
		r.Pass.After = unit.Seconds(pass.Get("minutes").Int(0, 100_000, int(usualPassAfter/unit.Minute))) * unit.Minute
	}
}
