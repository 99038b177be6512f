package compiler

import (
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
)

func (c *compiler) readHelpers() {
	station := func(v yamlfile.Value, turns bool) StationID {
		id, err := c.FindStation(v.Text(""))
		if err != nil {
			v.Fail("%v", err)
		} else if !c.Stations[id].Yard && c.Stations[id].SidingFeet == 0 && (!turns || c.WyeAt(id) == nil) {
			v.Fail("%s has no siding, so no helper can stand there; choose another station", c.Stations[id].Name)
		}
		return id
	}
	for _, v := range c.root.Get("helpers").List() {
		v.Keys("from", "to", "over-tons", "engines", "each")
		d := HelperDistrict{From: station(v.Need("from"), false), To: station(v.Need("to"), true), Over: unit.Tons(v.Need("over-tons").Int(0, 15000, 0))}
		d.Engines = v.Need("engines").Int(1, 50, 1)
		if d.Each = v.Get("each").Int(1, d.Engines, 1); d.From == d.To && d.From != None {
			v.Fail("the helpers couple on and cut off at one station; name the foot of the grade and its top")
		}
		c.HelperDistricts = append(c.HelperDistricts, d)
	}
}
