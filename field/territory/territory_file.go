package territory

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/internal/yamlfile"
)

const (
	territoryFormat = 1
	maxStations     = 400
	maxMilepost     = 9999
	maxLength       = 2000 * unit.Mile
)

const longestName = 40

var (
	idPattern   = regexp.MustCompile(`^[a-z0-9][a-z0-9-]{0,59}$`)
	namePattern = regexp.MustCompile(`^[\pL\pN][\pL\pM\pN '’&.-]*$`)
)

// Parse compiles a territory file. The error lists every problem found, each with its line and a remedy.
func Parse(filename string, text []byte) (*Territory, error) { return parse(filename, text, "") }

func parse(filename string, text []byte, practice string) (*Territory, error) {
	root, err := yamlfile.Read(filename, text)
	if err != nil {
		return nil, err
	}
	if err := root.Format(territoryFormat); err != nil {
		return nil, err
	}
	root.Keys("format", "id", "name", "railroad", "about", "teaches", "published", "reconstructed", "limits",
		"speed-zones", "engines", "code-sections", "carrier",
		"office", "office-name", "works", "whole-blocks", "hand-thrown", "coded-track", "overlaps", "call-on", "helpers", "stations", "spurs", "hidden-signals", "profile", "curves")
	if practice == "" {
		file, found := builtinFile(railroadFolder, root.Need("railroad").Text(""))
		if !found {
			railroads := idsIn(railroadFolder)
			file, _ = builtinFile(railroadFolder, railroads[root.Need("railroad").OneOf(0, railroads...)])
		}
		practice = string(file)
	}
	limits := root.Need("limits").Keys("passenger", "freight")
	t := &Territory{
		ID:             root.Need("id").Text(""),
		Name:           root.Need("name").Text(""),
		About:          root.Get("about").Text(""),
		Published:      root.Get("published").Text(""),
		Reconstructed:  root.Get("reconstructed").Text(""),
		OfficeName:     root.Get("office-name").Text(""),
		Source:         Source{Territory: yamlfile.Decode(text), Practice: practice},
		PassengerLimit: speed(limits.Need("passenger")),
		FreightLimit:   speed(limits.Need("freight")),
	}
	for _, lesson := range root.Get("teaches").List() {
		t.Teaches = append(t.Teaches, lesson.Text(""))
	}
	if !idPattern.MatchString(t.ID) {
		root.Need("id").Fail("the id %q should be small letters, digits and hyphens; try one like waynoka-canadian", t.ID)
	}
	if t.Practice, err = parsePractice("practice", []byte(practice)); err != nil {
		return nil, err
	}
	c, heading := &compiler{Territory: t, root: root}, root.Faults()
	// Each stage relies on the one before, so the first that finds a problem is the last to run.
	for _, stage := range []func(){c.readStations, c.layOut, c.placeSignals, c.connect, c.readHelpers, c.readSpeedZones, c.readEngines} {
		stage()
		if root.Faults() > heading {
			c.readWhatStands()
			break
		}
	}
	if err := root.Err(); err != nil {
		return nil, err
	}
	return t, nil
}

// readWhatStands looks, after a stage has failed, for the problems in the rest of the file that do not follow from it.
func (c *compiler) readWhatStands() {
	if len(c.Stations) > 0 {
		if c.lanes == nil {
			c.layOut()
		}
		c.readSpeedZones()
	}
	c.readEngines()
}

// compiler holds a territory while it is built, with the places in the file that its parts came from.
type compiler struct {
	*Territory

	root     yamlfile.Value
	stations []yamlfile.Value
	lanes    []*lane
	turnouts []*turnout
	// tracks runs parallel to Stretches.
	tracks []*track
	// levers holds the lever numbers in use, and lastLever the latest to be given out.
	levers    map[int]bool
	lastLever int
	// unplaced is true if a station's milepost is wrong, so that no distance can be judged.
	unplaced bool
	// prefix is that of the terminal that is being laid out.
	prefix string
}

func (c *compiler) readStations() {
	list := c.root.Need("stations")
	c.stations = list.List()
	if n := len(c.stations); n < 2 || n > maxStations {
		list.Fail("a territory has from 2 to %d stations, and this has %d; list them west to east", maxStations, n)
		return
	}
	seen := map[string]bool{}
	for i, v := range c.stations {
		station := Station{Ends: [2]ControlPointID{None, None}, Yard: i == 0 || i == len(c.stations)-1}
		if station.Yard {
			v.Keys("name", "milepost", "elevation", "lever", "interlocking", "intermediates")
		} else {
			v.Keys("name", "milepost", "elevation", "sidings", "crossovers", "branches", "wye", "yard", "holding-signals",
				"intermediates", "short", "dual-control", "hand-thrown", "water", "division-point")
			station.Water, station.DivisionPoint = v.Get("water").Bool(false), v.Get("division-point").Bool(false)
		}
		station.Name = placeName(v.Need("name"))
		if key := fold(station.Name); seen[key] {
			v.Need("name").Fail("there are two stations named %s; rename one", station.Name)
		} else {
			seen[key] = true
		}
		faults := v.Faults()
		station.Milepost = milepost(v.Need("milepost"))
		c.unplaced = c.unplaced || v.Faults() > faults || !v.Get("milepost").Given()
		c.Stations = append(c.Stations, station)
	}
	if faults := list.Faults(); !c.unplaced {
		c.measureStations()
		c.unplaced = list.Faults() > faults
	}
}

func (c *compiler) measureStations() {
	for i := range c.Stations {
		s := &c.Stations[i]
		s.At = c.place(s.Milepost)
		if i > 0 && s.At <= c.Stations[i-1].At {
			before := c.Stations[i-1]
			c.stations[i].Get("milepost").Fail("%s (MP %s) is out of order after %s (MP %s); list the stations west to east",
				s.Name, s.Milepost, before.Name, before.Milepost)
		}
	}
	if c.Length = c.Stations[len(c.Stations)-1].At; c.Length > maxLength {
		c.root.Get("stations").Fail("the line is longer than %d miles; check the first and last mileposts", maxLength/unit.Mile)
	}
}

func placeName(v yamlfile.Value) string {
	name := strings.Join(strings.Fields(v.Text("")), " ")
	if !namePattern.MatchString(name) || utf8.RuneCountInString(name) > longestName {
		v.Fail("%q cannot be typed in a command; use up to 40 letters, digits, spaces, hyphens and apostrophes", name)
	}
	return name
}

func milepost(v yamlfile.Value) unit.Milepost {
	return unit.Milepost(v.In(typed.Milepost).Thousandths(0, maxMilepost))
}

// onLine reads a milepost that must lie between the two yards.
func (c *compiler) onLine(v yamlfile.Value) unit.Feet {
	at := c.place(milepost(v))
	if !c.unplaced && (at < 0 || at > c.Length) {
		v.Fail("MP %s is off the territory; use one from %s to %s", milepost(v), c.Milepost(0), c.Milepost(c.Length))
	}
	return at
}
