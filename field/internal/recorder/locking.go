package recorder

import (
	"strings"

	"github.com/highball/highball/field/territory"
)

func (r *Recorder) recordLocking() {
	routes, stretches := r.routes.Near(r.places), r.stretches.Near(r.places)
	if r.everywhere {
		routes, stretches = r.routes.All(), r.stretches.All()
	}
	for _, i := range routes {
		if note := r.plant.Routes[i].State(); note != r.Routes[i] {
			r.Routes[i] = note
			r.log.Route(i, note)
		}
	}
	for _, i := range stretches {
		if d := r.plant.HeldToward(i); d != r.Traffic[i] {
			r.Traffic[i] = d
			r.log.Traffic(i, d)
		}
	}
}

func (r *Recorder) recordDevices() {
	for i, fault := range r.plant.SignalFaults {
		if fault == 0 && r.Lights[i] == "" {
			continue
		}
		// The note of a dark signal must differ from that of a sound one, which is empty.
		lights, note := "", ""
		if fault != 0 {
			lights = strings.Join(r.plant.Lights(territory.SignalID(i)), " ")
			note = "(" + lights + ")"
		}
		if note != r.Lights[i] {
			r.Lights[i] = note
			r.log.Lights(territory.SignalID(i), lights, fault != 0)
		}
	}
	for i := range r.Hands {
		if on := r.plant.SwitchOnHand(territory.SwitchID(i)); on != r.Hands[i] {
			r.Hands[i] = on
			r.log.Hand(territory.SwitchID(i), on)
		}
	}
}
