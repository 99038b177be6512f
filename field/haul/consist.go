package haul

import (
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Consist is what a train is made of, and where it is going.
type Consist struct {
	ID    string
	Class unit.Class
	// Engine indexes the practice's engines.
	Engine int
	Cars   int
	// Tons is the weight behind the tender.
	Tons unit.Tons
	// Helpers counts the engines that are coupled on to help. Each is taken to be as strong as its own.
	Helpers int `json:",omitzero"`
	// Branch is the branch line that it is bound for, or empty.
	Branch string `json:",omitzero"`
	// Stops are the stations at which it has yet to stop, in order.
	Stops []Stop `json:",omitempty"`
}

// Stop is a station at which a train has work.
type Stop struct {
	Station territory.StationID
	// Dwell is the least that it stands, and Leave the earliest that it may go.
	Dwell, Leave unit.Seconds `json:",omitzero"`
	// Final is true if the train's run ends here. It then clears into a yard track, and is gone.
	Final bool `json:",omitzero"`
	// Helpers is how many engines couple on here, or if it is negative cut off. Tons, unless 0, is its weight on leaving.
	Helpers int       `json:",omitzero"`
	Tons    unit.Tons `json:",omitzero"`
	// Spur, unless it is empty, names the spur that the train goes into for this work, or that its helpers do.
	Spur string `json:",omitzero"`
}

// Load returns what its engines have to move.
func (c *Consist) Load() Train {
	return Train{Class: c.Class, Engine: c.Engine, Helpers: c.Helpers, Cars: c.Cars, Tons: c.Tons}
}

// Length returns the train's length, engine included.
func (c *Consist) Length(p *territory.Practice) unit.Feet { return c.Load().Length(p) }

// Place returns where a stop is made.
func (s Stop) Place(t *territory.Territory) unit.Feet {
	if spur := t.SpurNamed(s.Spur); spur != nil {
		return spur.At
	}
	return t.Stations[s.Station].At
}
