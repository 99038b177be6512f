package interlocking

import (
	"slices"

	"github.com/highball/highball/field/territory"
)

// stands returns the condition that a signal's mechanism stands at. Its contacts work the signal behind and the
// indication, so those follow a stuck signal and not its circuits.
func (p *Plant) stands(id territory.SignalID) territory.Condition {
	switch fault := p.SignalFaults[id]; {
	case fault == 0:
	case p.outOfCorrespondence(id):
		return p.atRest(id)
	case fault&StuckGreen != 0:
		return territory.NextProceed
	case fault&StuckRed != 0 && p.Aspect(id).Lights[0] != "red":
		return p.atRest(id)
	}
	return p.Signals[id]
}

// outOfCorrespondence reports whether a signal's own relay finds that its mechanism disagrees with its control.
func (p *Plant) outOfCorrespondence(id territory.SignalID) bool {
	fault := p.SignalFaults[id]
	if fault&(StuckGreen|StuckRed) == 0 || !p.t.Practice.Correspondence {
		return false
	}
	top := p.Aspect(id).Lights[0]
	return fault&StuckGreen != 0 && top != "green" || fault&StuckRed != 0 && top != "red"
}

func (p *Plant) atRest(id territory.SignalID) territory.Condition {
	if p.t.Signals[id].Controlled() {
		return territory.AbsoluteStop
	}
	return territory.PermissiveStop
}

// Lights returns the units that an engineman would see lit, top first.
func (p *Plant) Lights(id territory.SignalID) []string {
	fault, lights := p.SignalFaults[id], slices.Clone(p.aspectFor(id, p.stands(id)).Lights)
	// The lower units are fed through the red above them, or its failure would leave a better aspect.
	if fault&Unpowered != 0 || fault&StuckGreen != 0 && p.outOfCorrespondence(id) || fault&TopOut != 0 && lights[0] == "red" {
		return nil
	}
	if fault&BottomOut != 0 && len(lights) > 1 {
		lights = lights[:len(lights)-1]
	}
	if fault&TopOut != 0 {
		lights = lights[1:]
	}
	if i := slices.Index(lights, "flashing-yellow"); i >= 0 && fault&NoFlasher != 0 {
		lights[i] = "yellow"
	}
	// If what is left would be taken for a better aspect, a light-out relay darkens the signal.
	if fault != 0 && p.Waived != LightOut && outranks(&p.t.Practice.Aspects[p.reading(id, lights)], p.aspectFor(id, p.stands(id))) {
		return nil
	}
	return lights
}

func outranks(a, b *territory.Aspect) bool {
	return a.Pass > b.Pass || a.Pass > territory.PaceRestricted && a.Next > b.Next
}

// Reads returns the aspect that an engineman takes a signal for, as an index into the practice's aspects. A signal
// that is dark, or shows what is in no rule, is taken for its most restrictive.
func (p *Plant) Reads(id territory.SignalID) int {
	if p.SignalFaults[id] == 0 {
		return p.t.Signals[id].Shows[p.Signals[id]]
	}
	return p.reading(id, p.Lights(id))
}

func (p *Plant) reading(id territory.SignalID, lights []string) int {
	shows := &p.t.Signals[id].Shows
	for _, i := range shows {
		if a := &p.t.Practice.Aspects[i]; (a.Pass != territory.PaceStop || a.Throw) && slices.Equal(a.Lights, lights) {
			return i
		}
	}
	return shows[p.atRest(id)]
}
