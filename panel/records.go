package panel

import (
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// OS is the office's record of a train passing a control point. Its times are those of the indications, so they
// run a few seconds behind the train.
type OS struct {
	Train        string
	Class        unit.Class
	ControlPoint territory.ControlPointID
	Direction    unit.Direction
	// Track is "main", or "siding" if the train left the main track here, came onto it, or stayed off it.
	Track string
	// Left is StillOn until the lamp goes out.
	Entered, Left unit.Seconds
}

// StillOn is the OS.Left of a train that has not yet cleared the OS.
const StillOn unit.Seconds = -1

// Deflection is where a pen of the recorder stands.
type Deflection int8

// The three places of a pen.
const (
	PenLeft   Deflection = -1
	PenCenter Deflection = 0
	PenRight  Deflection = 1
)

// Stroke is a movement of the pen that belongs to a control point. Every control point with a signal lever has one.
type Stroke struct {
	At           unit.Seconds
	ControlPoint territory.ControlPointID
	To           Deflection
}

// Graph is the train graph at one moment.
type Graph struct {
	Now    unit.Seconds
	Traces []Trace
}

// Trace is one train's line on the graph.
type Trace struct {
	Train     string
	Class     unit.Class
	Direction unit.Direction
	// Run is where the office has seen the train, in time order.
	Run []Point
	// Ahead begins at the last point of Run, and shows where the train is expected if nothing more holds it.
	// It is empty once the train has left the territory.
	Ahead []Point
}

// Point is a time and a place on the graph.
type Point struct {
	At    unit.Seconds
	Place unit.Feet
}

// Tag is a train's token on the track diagram. It shows where the office believes the train to be.
type Tag struct {
	Train string `json:"train"`
	// Label is the train as it is spoken of: "No. 23", "5035E".
	Label string     `json:"label"`
	Class unit.Class `json:"class"`
	// Direction is "east" or "west".
	Direction string `json:"direction"`
	// Track is the Name of the territory.Stretch that holds the train's head.
	Track string `json:"track"`
}

// TrainLabel is [unit.TrainLabel].
func TrainLabel(id string) string { return unit.TrainLabel(id) }
