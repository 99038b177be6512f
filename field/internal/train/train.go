// Package train moves trains over the track graph, each driven by an engineman who acts only on what he can see.
//
// A step is one second. The engineman keeps a plan: the speed that he may run now, and the places ahead where he
// must be slower. He makes it again only when something gives him cause (his head or rear passes a joint, a signal
// comes into sight or changes), so most steps are a little arithmetic.
//
// Motion is in millionths of a foot, and along the train's own way: places grow as it moves, east or west.
package train

import (
	"github.com/highball/highball/field/haul"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Micro is a length, a speed or an acceleration, in millionths of a foot and in seconds.
type Micro int64

const (
	foot Micro = haul.Foot
	mph  Micro = haul.MPH
	// never is farther than any train runs, yet small enough to do sums with.
	never Micro = 1 << 50
)

func feet(f unit.Feet) Micro { return Micro(f) * foot }

// speedFor returns the speed that an engineman holds for a limit: just under it.
func speedFor(limit unit.MPH) Micro { return Micro(haul.Cruise(limit)) }

// Consist is what a train is made of.
type Consist = haul.Consist

// Stop is where a train has work.
type Stop = haul.Stop

// Mark is the last place at which something happened to a train, if it has.
type Mark struct {
	Made bool
	At   unit.Feet
}

// Since reports whether the mark was made after the train passed a place.
func (m Mark) Since(t *Train, place unit.Feet) bool { return m.Made && t.along(m.At) > t.along(place) }

// Train is a train on the line.
type Train struct {
	Consist

	Direction unit.Direction
	Head      Micro
	Speed     Micro
	// Brake is the retardation that the brakes give now. It follows the engineman's hand with a delay.
	Brake Micro
	// Segments are those under it, rear first. There is always one.
	Segments []territory.SegmentID
	// Grade is its pull against the train. It is good until the head reaches GradeUntil.
	Grade, GradeUntil Micro

	Engineman Engineman
	Plan      Plan

	// Held is true while the instructor has it stopped.
	Held bool
	// Stalled is true while it cannot lift its train.
	Stalled bool
	// Departed is true once it has passed its first signal.
	Departed bool
	// Yarded is true while a terminal has it: before it is offered to the line, or after it has arrived.
	Yarded bool
	// StandingSince is when it last came to a stand.
	StandingSince unit.Seconds
	// Checked is where it last fell below 3 mph against its will, and Worked where it last stood for its own work.
	Checked, Worked Mark
	Ailment         Ailment
	// Backing is true while it moves rear first. Direction and Head are then those of the movement.
	Backing bool
	// Doubling is true from its being taken up a hill in two cuts until it enters the next station.
	Doubling bool
	// MoreCuts counts the cuts beyond those two, on a hill that two were not enough for.
	MoreCuts int
	Crew     Crew

	body body
	gone bool
}

const (
	// LookInterval is how often the crews, and others on the ground, look up from what they are doing.
	LookInterval unit.Seconds = 5
	// LongestWalk is the farthest that a crew will go from its train to a switch.
	LongestWalk unit.Feet = 2000
)

// Crew is what the conductor and his brakemen are doing.
type Crew struct {
	// Waiting is true while the dispatcher has told them to stay where they are.
	Waiting bool
	// BusyUntil is when those who are on the ground will be back aboard.
	BusyUntil unit.Seconds
	// Flagging is true while a flagman is out, and Recalled while he is walking back.
	Flagging, Recalled bool
	// Told is what they last rang about, and RingAt the soonest that they will ring about it again.
	Told   string
	RingAt unit.Seconds
	// Standing is the reason for standing that was last recorded, and StandingFor the train that it named.
	Standing, StandingFor string
}

// Rear returns the place of the last wheel, along the train's way.
func (t *Train) Rear() Micro { return t.Head - t.body.length }

// Ends returns where the head and the rear are on the line.
func (t *Train) Ends() (head, rear unit.Feet) { return t.place(t.Head), t.place(t.Rear()) }

// MPH returns the speed, rounded up, so that only a standing train is at 0.
func (t *Train) MPH() unit.MPH { return unit.MPH((t.Speed + mph - 1) / mph) }

// HeadSegment returns the segment under the engine.
func (t *Train) HeadSegment() territory.SegmentID { return t.Segments[len(t.Segments)-1] }

func (t *Train) place(along Micro) unit.Feet { return unit.Feet(along/foot) * t.Direction.Sign() }

func (t *Train) along(place unit.Feet) Micro { return feet(place * t.Direction.Sign()) }

// entry and exit are where the train comes onto and leaves something with two ends.
func (t *Train) entry(ends [2]unit.Feet) Micro { return t.along(ends[1-t.Direction]) }
func (t *Train) exit(ends [2]unit.Feet) Micro  { return t.along(ends[t.Direction]) }
