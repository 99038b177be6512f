package compiler

import (
	"cmp"
	"slices"
	"strings"
)

func compile(root value, rules *practicePlan) *plan {
	limits := root.Need("limits")
	c := &compiler{root: root, plan: &plan{
		ID:             root.Need("id").Text(),
		Name:           root.Need("name").Text(),
		About:          root.Get("about").Text(),
		Published:      root.Get("published").Text(),
		Reconstructed:  root.Get("reconstructed").Text(),
		Practice:       rules,
		PassengerLimit: readSpeed(limits.Need("passenger")),
		FreightLimit:   readSpeed(limits.Need("freight")),
	}}
	for _, lesson := range root.Get("teaches").List() {
		c.Teaches = append(c.Teaches, lesson.Text())
	}
	c.readStations()
	c.layOut()
	c.placeSignals()
	c.connect()
	c.readHelpers()
	c.readSpeedZones()
	c.readEngines()
	return c.plan
}

// compiler holds a territory while it is built, with the places in the file that its parts came from.
type compiler struct {
	*plan

	root     value
	stations []value
	lanes    []*lane
	turnouts []*turnout
	// tracks runs parallel to Stretches.
	tracks []*track
	// levers holds the lever numbers in use, and lastLever the latest to be given out.
	levers    map[int]bool
	lastLever int
	// prefix is that of the terminal that is being laid out.
	prefix string
}

func (c *compiler) readStations() {
	c.stations = c.root.Need("stations").List()
	for i, v := range c.stations {
		c.Stations = append(c.Stations, stationPlan{
			Name: placeName(v.Need("name")), Milepost: readMilepost(v.Need("milepost")),
			Ends: [2]controlPointID{none, none}, Yard: i == 0 || i == len(c.stations)-1,
			Water: v.Get("water").Bool(false), DivisionPoint: v.Get("division-point").Bool(false),
		})
	}
	for i := range c.Stations {
		c.Stations[i].At = c.place(c.Stations[i].Milepost)
	}
	c.Length = c.Stations[len(c.Stations)-1].At
}

func placeName(v value) string { return strings.Join(strings.Fields(v.Text()), " ") }

func readMilepost(v value) milepost { return milepost(v.Thousandths()) }

// onLine reads a milepost as a place on the line.
func (c *compiler) onLine(v value) feet { return c.place(readMilepost(v)) }

func (c *compiler) readProfile() {
	for i, v := range c.stations {
		if e := v.Get("elevation"); e.Given() {
			c.Profile = append(c.Profile, elevation{c.Stations[i].At, readFeet(e)})
		}
	}
	for _, v := range c.root.Get("profile").List() {
		c.Profile = append(c.Profile, elevation{c.onLine(v.Need("milepost")), readFeet(v.Need("elevation"))})
	}
	slices.SortStableFunc(c.Profile, func(a, b elevation) int { return cmp.Compare(a.At, b.At) })
}

func (c *compiler) readCurves() {
	for _, v := range c.root.Get("curves").List() {
		from, to := c.onLine(v.Need("from")), c.onLine(v.Need("to"))
		c.Curves = append(c.Curves, curve{
			Ends:   [2]feet{min(from, to), max(from, to)},
			Tenths: int32(v.Need("degrees").Thousandths() / 100),
			Limit:  readSpeed(v.Get("mph")),
		})
	}
	slices.SortStableFunc(c.Curves, func(a, b curve) int { return cmp.Compare(a.Ends[westward], b.Ends[westward]) })
}

func (c *compiler) readSpeedZones() {
	for _, v := range c.root.Get("speed-zones").List() {
		zone := speedZone{
			Ends:      ordered(c.onLine(v.Need("from")), c.onLine(v.Need("to"))),
			Passenger: readSpeed(v.Get("passenger")), Freight: readSpeed(v.Get("freight")),
		}
		c.SpeedZones = append(c.SpeedZones, zone)
	}
	slices.SortStableFunc(c.SpeedZones, func(a, b speedZone) int { return cmp.Compare(a.Ends[westward], b.Ends[westward]) })
}

func (c *compiler) readHelpers() {
	for _, v := range c.root.Get("helpers").List() {
		c.HelperDistricts = append(c.HelperDistricts, helperDistrict{
			From: c.FindStation(v.Need("from")), To: c.FindStation(v.Need("to")), Over: tons(v.Need("over-tons").Int(0)),
			Engines: v.Need("engines").Int(0), Each: v.Get("each").Int(1),
		})
	}
}

func (c *compiler) readEngines() {
	c.Assigned = map[string]int{}
	for _, class := range []string{"freight", "passenger", "local", "light"} {
		if v := c.root.Get("engines").Get(class); v.Given() {
			var ids []string
			for _, e := range c.Practice.Engines {
				ids = append(ids, e.ID)
			}
			c.Assigned[class] = v.OneOf(ids...)
		}
	}
}
