package training

import (
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
)

const (
	scenarioFormat = 1
	mostTrains     = 5000
	// stationDwell is the least that a train stands for its work at a station, unless the file says otherwise.
	stationDwell = 2 * unit.Minute
)

var scenarioID = regexp.MustCompile(`^[a-z0-9][a-z0-9-]{0,59}$`)

// scenarioReader holds a scenario while it is read, with a shift of it on which to try its trains and its script.
type scenarioReader struct {
	*Scenario

	trial *Shift
	// faults counts those that were found before the train that is being read.
	faults int
}

// ParseScenario reads a scenario file. The error lists every problem found, each with its line and a remedy.
func ParseScenario(filename string, text []byte, find TerritoryFinder) (*Scenario, error) {
	root, err := yamlfile.Read(filename, text)
	if err != nil {
		return nil, err
	}
	if err := root.Format(scenarioFormat); err != nil {
		return nil, err
	}
	root.Keys("format", "id", "name", "territory", "about", "date", "start", "focus", "briefing", "pass", "trains", "traffic", "script", "lesson",
		"starts-per-break-in-two", "draw")
	t, err := find(root.Need("territory").Text(""))
	if err != nil {
		root.Need("territory").Fail("%v", err)
		return nil, root.Err()
	}
	r := scenarioReader{Scenario: EmptyScenario(t)}
	r.Source = yamlfile.Decode(text)
	r.readHeading(root)
	r.trial = &Shift{setup: Setup{Scenario: r.Scenario}, t: t, field: field.New(t), panel: panel.New(t, panel.NormallyDark)}
	r.trial.state.Desks = slices.Repeat([]Seat{Dispatcher}, len(t.Stations))
	r.trial.state.Roster.HelpersOut = make([]int, len(t.HelperDistricts))
	if len(root.Get("trains").List()) > mostTrains {
		root.Get("trains").Fail("the scenario has more than %d trains; take some out", mostTrains)
		return nil, root.Err()
	}
	for _, v := range root.Get("trains").List() {
		r.readTrain(v)
	}
	most := len(r.trains)
	for _, v := range root.Get("traffic").List() {
		most += r.readFlow(v)
	}
	if most > mostTrains {
		root.Fail("the scenario has more than %d trains; take some out", mostTrains)
	}
	r.readBriefing(root.Get("briefing"))
	r.readScript(root.Get("script"))
	r.readDraw(root.Get("draw"))
	r.readLesson(root.Get("lesson"))
	if err := root.Err(); err != nil {
		return nil, err
	}
	return r.Scenario, nil
}

func (r *scenarioReader) readHeading(root yamlfile.Value) {
	r.ID, r.Name, r.About = root.Need("id").Text(""), root.Need("name").Text(""), root.Get("about").Text("")
	if !scenarioID.MatchString(r.ID) {
		root.Need("id").Fail("the id %q should be small letters, digits and hyphens; try one like first-meet", r.ID)
	}
	day := date(root.Get("date"), r.Start)
	r.Start = day.Add(time.Duration(timeOfDay(root.Get("start"), r.timeOfDay(0))) * time.Second)
	if focus := root.Get("focus"); focus.Given() {
		r.Focus = r.station(focus)
	}
	r.startsPerBreak = root.Get("starts-per-break-in-two").Int(2, 100_000, 0)
	if pass := root.Get("pass"); pass.Given() {
		pass.Keys("mark", "minutes")
		r.Pass.Mark = pass.Get("mark").Int(0, 100, usualPassMark)
		r.Pass.After = unit.Seconds(pass.Get("minutes").Int(0, 100_000, int(usualPassAfter/unit.Minute))) * unit.Minute
	}
}

func (r *scenarioReader) readTrain(v yamlfile.Value) {
	v.Keys("id", "class", "engine", "from", "to", "ready", "day", "cars", "tons", "stops", "on-line", "daily", "after", "hours-on-duty")
	b := r.readRun(v)
	id := trainID(v.Need("id"))
	if err := language.CheckTrainID(id); err != nil {
		v.Need("id").Fail("%v", err)
	} else if slices.ContainsFunc(r.trains, func(other booking) bool { return strings.EqualFold(other.ID, id) }) {
		v.Need("id").Fail("there are two trains named %s; rename one", id)
	}
	var err error
	branch := b.Branch
	if b.Consist, err = newConsist(r.Territory, id, b.Class, v.Get("cars").Int(0, mostCars, -1), v.Get("tons").Int(0, mostTons, -1)); err != nil {
		v.Fail("%v", err)
	}
	b.Branch = branch
	r.readEngine(v.Get("engine"), &b)
	b.Due = r.due(v)
	b.daily, b.After = v.Get("daily").Bool(false), trainID(v.Get("after"))
	// Until the roster is drawn, OnDuty is how long the crew has been on duty when the train is due.
	b.OnDuty = unit.Seconds(v.Get("hours-on-duty").In(typed.Hours).Thousandths(0, 16)) * unit.Hour / 1000
	if b.After != "" && !slices.ContainsFunc(r.trains, func(first booking) bool { return strings.EqualFold(first.ID, b.After) && first.To == b.From }) {
		v.Get("after").Fail("no train %s, listed before this one, ends at %s; name the train whose engine it takes", b.After, r.Territory.Stations[b.From].Name)
	}
	r.readStops(v, &b)
	if where := v.Get("on-line"); where.Given() {
		r.readOpening(where, &b)
	} else {
		r.checkOrigin(v, &b)
	}
	r.trains = append(r.trains, b)
}

// readRun reads what a train and a flow have in common.
func (r *scenarioReader) readRun(v yamlfile.Value) booking {
	classes := []string{string(unit.Freight), string(unit.Passenger), string(unit.Local), string(unit.Light)}
	var b booking
	r.faults = v.Faults()
	r.readEnds(v, &b)
	b.Class = unit.Class(classes[v.Get("class").OneOf(0, classes...)])
	return b
}

// readEngine gives a train the engine that its scenario names, if it names one.
func (r *scenarioReader) readEngine(v yamlfile.Value, b *booking) {
	if !v.Given() {
		return
	}
	var err error
	if b.Engine, err = r.Territory.Practice.FindEngine(v.Text("")); err != nil {
		v.Fail("%v", err)
	}
}

func (r *scenarioReader) checkOrigin(v yamlfile.Value, b *booking) {
	t := r.Territory
	fits := func(id territory.StretchID) bool {
		s := &t.Stretches[id]
		return s.Branch == b.FromBranch && (s.Branch != "" || t.Stations[b.From].Yard || t.Stations[b.From].SidingFeet > 0) &&
			s.Exits[b.Direction] != territory.None && !t.LocalSignal(s.Exits[b.Direction]) && s.Length() > b.Length(t.Practice)
	}
	if v.Faults() == r.faults && !slices.ContainsFunc(t.Stations[b.From].Stretches, fits) {
		v.Get("from").Fail("%s has no track to hold a train of %d ft; start it elsewhere, or shorten it", b.origin(t), b.Length(t.Practice))
	}
}

func (r *scenarioReader) readStops(train yamlfile.Value, b *booking) {
	last, after, reached := b.From, b.Due, r.Territory.Stations[b.From].At
	for _, v := range train.Get("stops").List() {
		if v.Get("spur").Given() {
			stop := r.readSpurStop(v, b, reached)
			b.Stops, reached = append(b.Stops, stop), stop.Place(r.Territory)
			continue
		}
		stop, name := field.Stop{Dwell: stationDwell}, v
		if v.Get("station").Given() {
			name = v.Keys("station", "minutes", "leave", "tons").Get("station")
			stop.Tons = unit.Tons(v.Get("tons").Int(1, mostTons, 0))
			stop.Dwell = unit.Seconds(v.Get("minutes").Int(1, 600, int(stationDwell/unit.Minute))) * unit.Minute
		}
		if leave := v.Get("leave"); leave.Given() {
			stop.Leave = r.when(leave, after)
			if after = stop.Leave; after-b.Due > 20*unit.Hour {
				leave.Fail("%s is earlier than the train's time before it; check both", leave.Text(""))
			}
		}
		stop.Station = r.station(name)
		ahead := territory.StationID(b.Direction.Sign())
		if v.Faults() == r.faults && ((stop.Station-last)*ahead <= 0 || (b.To-stop.Station)*ahead <= 0 ||
			(stop.Place(r.Territory)-reached)*b.Direction.Sign() < 0) {
			name.Fail("%s is not on the train's way after %s; list its stops in order, between its ends", name.Text(""), r.Territory.Stations[last].Name)
		}
		b.Stops, last, reached = append(b.Stops, stop), stop.Station, stop.Place(r.Territory)
	}
	if !r.Territory.Stations[b.To].Yard && b.Branch == "" {
		b.Stops = append(b.Stops, field.Stop{Station: b.To, Dwell: stationDwell, Final: true})
	}
}

func (r *scenarioReader) readOpening(v yamlfile.Value, b *booking) {
	v.Keys("before", "feet", "mph")
	id, err := r.Territory.FindSignal(v.Need("before").Text(""))
	if err != nil {
		v.Need("before").Fail("%v", err)
		return
	}
	signal := &r.Territory.Signals[id]
	room := (signal.At - r.Territory.Stretches[signal.Stretch].Ends[signal.Direction.Opposite()]) * signal.Direction.Sign()
	b.Opening = &field.Placement{
		Before: id, Speed: unit.MPH(v.Get("mph").Int(0, 100, 0)),
		Short: unit.Feet(v.Get("feet").Int(50, int(room)-1, int(min(field.StandingRoom, room/2)))),
	}
	head := signal.At - b.Opening.Short*signal.Direction.Sign()
	behind := func(at unit.Feet) bool { return (at-head)*b.Direction.Sign() < 0 }
	trial := *b
	if b.Due = 0; signal.Direction != b.Direction {
		v.Need("before").Fail("signal %s governs %sward trains, and this one runs %s; choose another", signal.Name, signal.Direction, b.Direction)
	} else if behind(r.Territory.Stations[b.To].At) || len(b.Stops) > 0 && behind(b.Stops[0].Place(r.Territory)) {
		v.Need("before").Fail("there the train is already past a station at which it is to stop; move it back")
	} else if err := r.trial.place(&trial, *b.Opening); err != nil {
		v.Fail("%v", err)
	}
}

// readFlow returns the most trains that the flow can have.
func (r *scenarioReader) readFlow(v yamlfile.Value) int {
	v.Keys("class", "engine", "from", "to", "per-day", "cars", "tons", "engines", "stops")
	f := flow{pattern: r.readRun(v), perDay: span(v.Need("per-day"), 0, 200, 1), engines: span(v.Need("engines"), 1, 99999, 1)}
	cars, tons := span(v.Get("cars"), 0, mostCars, -1), span(v.Get("tons"), 0, mostTons, -1)
	for i := range 2 {
		c, err := newConsist(r.Territory, "this train", f.pattern.Class, cars[i], tons[i])
		if err != nil {
			v.Fail("%v", err)
		}
		c.ID, c.Branch = "", f.pattern.Branch
		f.cars[i], f.tons[i], f.pattern.Consist = c.Cars, int(c.Tons), c
	}
	r.readEngine(v.Get("engine"), &f.pattern)
	r.readStops(v, &f.pattern)
	r.checkOrigin(v, &f.pattern)
	r.traffic = append(r.traffic, f)
	return f.perDay[1]
}

// readScript tries each line on the trial shift, which has the trains that the file names.
func (r *scenarioReader) readScript(list yamlfile.Value) {
	for _, b := range r.trains {
		b.Status, b.Placed = Expected, b.Opening != nil
		r.trial.state.Roster.add(&b)
	}
	for _, v := range list.List() {
		line := v.Text("")
		err := r.trial.checkScripted(line)
		if err == nil {
			err = r.trial.carryOut(line)
		}
		if err != nil {
			v.Fail("%v", err)
		}
		r.script = append(r.script, line)
	}
}

func (r *scenarioReader) station(v yamlfile.Value) territory.StationID {
	id, err := r.Territory.FindStation(strings.Join(strings.Fields(v.Text("")), " "))
	if err != nil {
		v.Fail("%v", err)
	}
	return max(id, 0)
}

// span reads a number, or a list of the least and the most.
func span(v yamlfile.Value, least, most, fallback int) [2]int {
	ends := v.List()
	if len(ends) == 0 {
		return [2]int{fallback, fallback}
	}
	if len(ends) > 2 {
		v.Fail("expected one number, or the least and the most, like [7, 9]; a comma parts numbers here, so write 2600 and not 2,600")
		return [2]int{fallback, fallback}
	}
	low, high := ends[0].Int(least, most, least), ends[len(ends)-1].Int(least, most, least)
	if low > high {
		v.Fail("expected one number, or the least and the most, like [7, 9]")
	}
	return [2]int{low, max(low, high)}
}
