package panel

import (
	"github.com/highball/highball/field/territory"
)

// LampUnlocked belongs to a spur, and is lit while its switch is not closed and locked.
const LampUnlocked Part = "unlocked"

// SpurKey names a spur's lamp in a Face.
func SpurKey(s *territory.Spur) string { return Key(territory.Hyphenated(s.Name), LampUnlocked) }

func (p *Panel) lightSpurs() {
	for i, lamp := range p.parts.spurs {
		p.light(lamp, p.heard[territory.SpurUnlocked][i])
	}
}

// unlockedIn returns a spur on a stretch that is indicated unlocked, or nil.
func (p *Panel) unlockedIn(stretch territory.StretchID) *territory.Spur {
	for i := range p.t.Spurs {
		if p.t.Spurs[i].Stretch == stretch && p.heard[territory.SpurUnlocked][i] {
			return &p.t.Spurs[i]
		}
	}
	return nil
}
