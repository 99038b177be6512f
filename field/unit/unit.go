// Package unit holds the measures that the whole railroad shares.
//
// All are integers, so that a shift comes out the same on every processor.
package unit

import "fmt"

// Feet is a length, or a place on the line measured eastward from the territory's west end.
type Feet int32

// Mile is one statute mile.
const Mile Feet = 5280

// Milepost is a place as the railroad numbers it, in thousandths of a mile.
type Milepost int32

// Miles returns the milepost for display.
func (m Milepost) Miles() float64 { return float64(m) / 1000 }

// String writes the milepost to a tenth of a mile, as a timetable does.
func (m Milepost) String() string { return fmt.Sprintf("%.1f", m.Miles()) }

// Seconds is a duration, or a moment counted from the start of the shift.
type Seconds int32

// Common durations.
const (
	Minute Seconds = 60
	Hour           = 60 * Minute
	Day            = 24 * Hour
)

// String writes the duration for a sentence: "2 min 10 s".
func (s Seconds) String() string {
	switch {
	case s < Minute:
		return fmt.Sprintf("%d s", s)
	case s < Hour && s%Minute == 0:
		return fmt.Sprintf("%d min", s/Minute)
	case s < Hour:
		return fmt.Sprintf("%d min %d s", s/Minute, s%Minute)
	case s%Hour < Minute:
		return fmt.Sprintf("%d h", s/Hour)
	}
	return fmt.Sprintf("%d h %d min", s/Hour, s%Hour/Minute)
}

// MPH is a speed in miles an hour.
type MPH int32

// Tons is a weight in short tons.
type Tons int32

// Direction is the timetable's east or west. West and East index arrays of two.
type Direction int8

// The directions. Neither is a signal lever at center, or track with no traffic set.
const (
	West Direction = iota
	East
	Neither
)

// Directions lists West and East, for ranging over.
func Directions() [2]Direction { return [2]Direction{West, East} }

// Opposite returns the other direction. Neither has no opposite, and is returned as it is.
func (d Direction) Opposite() Direction {
	if d == Neither {
		return d
	}
	return 1 - d
}

// Sign is +1 eastward and -1 westward: the way that Feet change under a moving train.
func (d Direction) Sign() Feet { return Feet(2*d - 1) }

// String returns "west", "east" or "neither".
func (d Direction) String() string { return [...]string{"west", "east", "neither"}[d] }

// Class is a kind of train.
type Class string

// The classes of train.
const (
	Freight   Class = "freight"
	Passenger Class = "passenger"
	Local     Class = "local"
	Light     Class = "light"
)

// TrainLabel returns a train as it is spoken of. A train whose id is all digits runs on the timetable, as "No. 23".
func TrainLabel(id string) string {
	for _, r := range id {
		if r < '0' || r > '9' {
			return id
		}
	}
	return "No. " + id
}
