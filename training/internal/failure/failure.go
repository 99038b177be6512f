package failure

import (
	"errors"
	"fmt"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
)

const (
	// Any leaves a failure's kind or target to the seed.
	Any = "any"
	// weatherLength is how long weather lasts that was left to the seed.
	weatherLength = 2 * unit.Hour
)

// Office is what an injector asks of its shift.
type Office interface {
	Now() unit.Seconds
	// IsLocal reports whether a device, by name, is a terminal's own.
	IsLocal(name string) bool
}

// Injector makes things fail in a field, and mends them.
type Injector struct {
	t      *territory.Territory
	seed   int64
	field  *field.Field
	panel  *panel.Panel
	office Office
}

// NewInjector returns one that draws what is left to chance from a seed. It reads the panel only for its lamps' names.
func NewInjector(t *territory.Territory, seed int64, f *field.Field, p *panel.Panel, office Office) *Injector {
	return &Injector{t: t, seed: seed, field: f, panel: p, office: office}
}

// Kinds lists the ids of the kinds of failure.
func Kinds() []string {
	var ids []string
	for _, kind := range field.Failures() {
		ids = append(ids, kind.ID)
	}
	return ids
}

// Parse picks a failure's parts out of any of its forms.
func Parse(args language.Args) (kind, target string, lasts unit.Seconds) {
	for _, arg := range args[1:] {
		if arg.Slot == language.Duration {
			lasts = arg.Seconds()
		} else if arg.Given() {
			target = arg.Text
		}
	}
	return args[0].Text, target, lasts
}

// Check refuses a command that could never be carried out on the territory.
func (in *Injector) Check(args language.Args) error {
	id, target, _ := Parse(args)
	kind, known := field.FindFailure(id)
	switch {
	case strings.EqualFold(id, Any) && target != "" && !strings.EqualFold(target, Any):
		return errors.New("a failure of any kind can have no target; write fail any")
	case strings.EqualFold(id, Any) || known && strings.EqualFold(target, Any):
		return nil
	case !known:
		return fmt.Errorf("there is no failure %q; use %s", id, strings.Join(Kinds(), ", "))
	}
	_, err := in.findTarget(kind, target)
	return err
}

// Fail carries out a fail command. If anything was left to the seed, the reply says what was drawn.
func (in *Injector) Fail(args language.Args) (string, error) {
	id, target, lasts := Parse(args)
	kind, named := field.FindFailure(id)
	drawn := !named || strings.EqualFold(target, Any)
	if drawn {
		var err error
		if kind, target, err = in.draw(id); err != nil {
			return "", err
		}
	}
	if !named && lasts == 0 && (kind.ID == "fog" || kind.ID == "sleet") {
		lasts = weatherLength
	}
	on, err := in.findTarget(kind, target)
	if err != nil {
		return "", err
	}
	if drawn && kind.ID == "broken-rail" && in.beyondSaving(territory.CircuitID(on.Of)) {
		kind, _ = field.FindFailure("track-occupied")
	}
	if drawn {
		kind = in.spareTrains(kind, on)
	}
	if err := in.field.Fail(kind, on, lasts); err != nil || !drawn {
		return "", err
	}
	return strings.TrimSpace("Failed: "+kind.ID+" "+target) + ".", nil
}

// Repair carries out a repair command.
func (in *Injector) Repair(args language.Args) error {
	id, target, _ := Parse(args)
	if kind, named := field.FindFailure(id); named && !strings.EqualFold(target, Any) {
		on, err := in.findTarget(kind, target)
		if err != nil {
			return err
		}
		return in.field.Repair(kind, on)
	}
	for _, fault := range in.field.View().Faults() {
		if kind, _ := field.FindFailure(fault.Kind); strings.EqualFold(id, Any) || strings.EqualFold(id, fault.Kind) {
			on, _ := in.findTarget(kind, fault.Target) // The field names only its own devices.
			_ = in.field.Repair(kind, on)
		}
	}
	return nil
}
