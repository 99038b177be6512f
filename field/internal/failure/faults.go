package failure

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/internal/codeline"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
)

// Railroad is what the faults need from the rest of the field.
type Railroad interface {
	// Chance returns the stream of chance for one purpose.
	Chance(purpose string) chance.Stream
	// AddDamage adds what people have done, such as a switch put on hand or a gang on the track.
	AddDamage(d *Damage)
	// Damaged lets the railroad answer, once its devices have been given a new sum of damage.
	Damaged()
	// FaultBegan and FaultEnded name a kind of failure and its target as a command would.
	FaultBegan(kind, target string, at unit.Feet)
	FaultEnded(kind, target string)
}

// State is everything that Faults remembers between steps.
type State struct {
	// Standing is oldest first.
	Standing []*Fault `stored:"Faults"`
	// ChangeAt is when a fault will next pass or change by itself, or 0.
	ChangeAt unit.Seconds `stored:"FaultsChangeAt"`
	// Standby is true while the standby carrier equipment is cut in.
	Standby bool
	// Dangers runs parallel to the fleet's hazards.
	Dangers    []Danger
	DeadPhones []territory.StationID
}

// Faults is all that is wrong on one railroad.
type Faults struct {
	State

	t        *territory.Territory
	plant    *interlocking.Plant
	line     *codeline.Line
	fleet    *train.Fleet
	railroad Railroad
}

// New returns a railroad's faults, of which there are none yet.
func New(t *territory.Territory, plant *interlocking.Plant, line *codeline.Line, fleet *train.Fleet, railroad Railroad) *Faults {
	return &Faults{t: t, plant: plant, line: line, fleet: fleet, railroad: railroad}
}

// Step lets one second pass.
func (f *Faults) Step() {
	if f.plant.Now == f.ChangeAt {
		f.age()
	}
}

// Fail makes something fail, for a time or, if that is 0, until it is mended. Failing it again only sets its time.
func (f *Faults) Fail(kind Failure, on Target, lasts unit.Seconds) {
	added := f.find(kind, on)
	if added == nil {
		added = &Fault{Target: on, Kind: kind.ID, Since: f.plant.Now}
		added.Under = kind.Target == OnTrack && f.plant.Circuits[on.Of].Shunted
		added.Chance = f.railroad.Chance(fmt.Sprint(kind.ID, on, f.plant.Now))
		f.Standing = append(f.Standing, added)
		f.railroad.FaultBegan(kind.ID, f.TargetName(added), f.Place(added))
	}
	if lasts == 0 {
		lasts = kind.passing
	}
	if added.Until = 0; lasts > 0 {
		added.Until = f.plant.Now + lasts
	}
	f.age()
}

// Repair mends a failure at once.
func (f *Faults) Repair(kind Failure, on Target) error {
	found := f.find(kind, on)
	if found == nil {
		return fmt.Errorf("there is no such failure to repair: %s", strings.TrimSpace(kind.ID+" "+f.TargetName(&Fault{Target: on, Kind: kind.ID})))
	}
	f.Mend(func(other *Fault) bool { return other == found })
	return nil
}

func (f *Faults) find(kind Failure, on Target) *Fault {
	for _, each := range f.Standing {
		if each.Kind == kind.ID && each.Of == on.Of && strings.EqualFold(each.Name, on.Name) {
			return each
		}
	}
	return nil
}

// Drop ends some faults, and leaves it to the caller to Apply what remains.
func (f *Faults) Drop(which func(*Fault) bool) (dropped bool) {
	f.Standing = slices.DeleteFunc(f.Standing, func(each *Fault) bool {
		if !which(each) {
			return false
		}
		f.railroad.FaultEnded(each.Kind, f.TargetName(each))
		dropped = true
		return true
	})
	return dropped
}

// Mend ends some faults.
func (f *Faults) Mend(which func(*Fault) bool) {
	if f.Drop(which) {
		f.Apply()
	}
}

// age ends the faults whose time is up, and flips the intermittent ones.
func (f *Faults) age() {
	now := f.plant.Now
	f.Drop(func(each *Fault) bool { return each.Until != 0 && each.Until <= now })
	for _, each := range f.Standing {
		if each.Kind != "track-intermittent" || each.FlipAt > now {
			continue
		}
		if each.Open = !each.Open; each.Open {
			each.FlipAt = now + chance.Between(&each.Chance, 10, 3*unit.Minute/2)
		} else {
			each.FlipAt = now + chance.Between(&each.Chance, unit.Minute, 8*unit.Minute)
		}
	}
	f.Apply()
}

// MendTrain mends one kind of failure of a train, if it has it.
func (f *Faults) MendTrain(kind, id string) {
	f.Mend(func(each *Fault) bool { return each.Kind == kind && each.Name == id })
}
