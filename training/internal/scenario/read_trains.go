package scenario

import (
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/training/internal/language"
)

func (r *reader) readTrain(v yamlfile.Value) {
	v.Keys("id", "class", "engine", "from", "to", "ready", "day", "cars", "tons", "stops", "on-line", "daily", "after", "hours-on-duty")
	b := r.readRun(v)
	id := trainID(v.Need("id"))
	if err := language.CheckTrainID(id); err != nil {
		v.Need("id").Fail("%v", err)
	} else if slices.ContainsFunc(r.Trains, func(other Train) bool { return strings.EqualFold(other.ID, id) }) {
		v.Need("id").Fail("there are two trains named %s; rename one", id)
	}
	var err error
	branch := b.Branch
	if b.Consist, err = NewConsist(r.Territory, id, b.Class, v.Get("cars").Int(0, mostCars, -1), v.Get("tons").Int(0, mostTons, -1)); err != nil {
		v.Fail("%v", err)
	}
	b.Branch = branch
	r.readEngine(v.Get("engine"), &b)
	b.Due = r.due(v)
	b.daily, b.After = v.Get("daily").Bool(false), trainID(v.Get("after"))
	b.Worked = unit.Seconds(v.Get("hours-on-duty").In(typed.Hours).Thousandths(0, 16)) * unit.Hour / 1000
	if b.After != "" && !slices.ContainsFunc(r.Trains, func(first Train) bool { return strings.EqualFold(first.ID, b.After) && first.To == b.From }) {
		v.Get("after").Fail("no train %s, listed before this one, ends at %s; name the train whose engine it takes", b.After, r.Territory.Stations[b.From].Name)
	}
	r.readStops(v, &b)
	if where := v.Get("on-line"); where.Given() {
		r.readOpening(where, &b)
	} else {
		r.checkOrigin(v, &b)
	}
	r.Trains = append(r.Trains, b)
}

// readRun reads what a train and a flow have in common.
func (r *reader) readRun(v yamlfile.Value) Train {
	classes := []string{string(unit.Freight), string(unit.Passenger), string(unit.Local), string(unit.Light)}
	var b Train
	r.faults = v.Faults()
	r.readEnds(v, &b)
	b.Class = unit.Class(classes[v.Get("class").OneOf(0, classes...)])
	return b
}

// readEngine gives a train the engine that its scenario names, if it names one.
func (r *reader) readEngine(v yamlfile.Value, b *Train) {
	if !v.Given() {
		return
	}
	var err error
	if b.Engine, err = r.Territory.Practice.FindEngine(v.Text("")); err != nil {
		v.Fail("%v", err)
	}
}

func (r *reader) checkOrigin(v yamlfile.Value, b *Train) {
	t := r.Territory
	fits := func(id territory.StretchID) bool {
		s := &t.Stretches[id]
		return s.Branch == b.FromBranch && (s.Branch != "" || t.Stations[b.From].Yard || t.Stations[b.From].SidingFeet > 0) &&
			s.Exits[b.Direction] != territory.None && !t.LocalSignal(s.Exits[b.Direction]) && s.Length() > b.Length(t.Practice)
	}
	if v.Faults() == r.faults && !slices.ContainsFunc(t.Stations[b.From].Stretches, fits) {
		v.Get("from").Fail("%s has no track to hold a train of %d ft; start it elsewhere, or shorten it", b.Origin(t), b.Length(t.Practice))
	}
}

func (r *reader) readStops(train yamlfile.Value, b *Train) {
	last, after, reached := b.From, b.Due, r.Territory.Stations[b.From].At
	for _, v := range train.Get("stops").List() {
		if v.Get("spur").Given() {
			stop := r.readSpurStop(v, b, reached)
			b.Stops, reached = append(b.Stops, stop), stop.Place(r.Territory)
			continue
		}
		stop, name := field.Stop{Dwell: StationDwell}, v
		if v.Get("station").Given() {
			name = v.Keys("station", "minutes", "leave", "tons").Get("station")
			stop.Tons = unit.Tons(v.Get("tons").Int(1, mostTons, 0))
			stop.Dwell = unit.Seconds(v.Get("minutes").Int(1, 600, int(StationDwell/unit.Minute))) * unit.Minute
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
		b.Stops = append(b.Stops, field.Stop{Station: b.To, Dwell: StationDwell, Final: true})
	}
}

// readSpurStop reads a stop at a spur, which must lie on the train's way after a place.
func (r *reader) readSpurStop(v yamlfile.Value, b *Train, after unit.Feet) field.Stop {
	t, name := r.Territory, v.Keys("spur", "minutes", "tons").Get("spur")
	id, err := t.FindSpur(name.Text(""))
	if err != nil {
		name.Fail("%v", err)
		return field.Stop{}
	}
	spur, ahead := &t.Spurs[id], b.Direction.Sign()
	if within := t.Stretches[spur.Stretch].Station; (spur.At-after)*ahead <= 0 || (t.Stations[b.To].At-spur.At)*ahead <= 0 || within == b.From || within == b.To {
		name.Fail("%s is not on the train's way after MP %s; list its stops in order, between its end stations", spur.Name, t.Milepost(after))
	} else if length := b.Length(t.Practice); length > spur.Room {
		name.Fail("a train of %d ft cannot clear in the %d ft of %s; shorten it", length, spur.Room, spur.Name)
	}
	return field.Stop{
		Station: spur.Station, Spur: spur.Name, Tons: unit.Tons(v.Get("tons").Int(1, mostTons, 0)),
		Dwell: unit.Seconds(v.Get("minutes").Int(1, 600, int(SpurDwell/unit.Minute))) * unit.Minute,
	}
}

func (r *reader) readOpening(v yamlfile.Value, b *Train) {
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
	placed := *b
	if b.Due = 0; signal.Direction != b.Direction {
		v.Need("before").Fail("signal %s governs %sward trains, and this one runs %s; choose another", signal.Name, signal.Direction, b.Direction)
	} else if behind(r.Territory.Stations[b.To].At) || len(b.Stops) > 0 && behind(b.Stops[0].Place(r.Territory)) {
		v.Need("before").Fail("there the train is already past a station at which it is to stop; move it back")
	} else if err := r.trial.Place(placed); err != nil {
		v.Fail("%v", err)
	}
}

// readFlow returns the most trains that the flow can have.
func (r *reader) readFlow(v yamlfile.Value) int {
	v.Keys("class", "engine", "from", "to", "per-day", "cars", "tons", "engines", "stops")
	f := flow{pattern: r.readRun(v), perDay: span(v.Need("per-day"), 0, 200, 1), engines: span(v.Need("engines"), 1, 99999, 1)}
	cars, tons := span(v.Get("cars"), 0, mostCars, -1), span(v.Get("tons"), 0, mostTons, -1)
	for i := range 2 {
		c, err := NewConsist(r.Territory, "this train", f.pattern.Class, cars[i], tons[i])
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
