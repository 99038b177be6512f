package view

import (
	"fmt"

	"github.com/a-h/templ"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/panel/view/internal/layout"
)

// Railroad draws the track, switches, signals and relay houses as they stand on the ground, to go over a [Machine] of
// the same width. It is drawn empty and dark, and so tells nothing of any shift.
//
// Each device carries its kind in data-kind ("circuit", "switch", "signal", "works", "spur" or "house") and its name in a command in
// data-name, and those of a kind are in the territory's order. Each rail has the places of its ends in data-west and
// data-east, so that whoever shows the state of a field can put a train on it. It needs [Parts].
func Railroad(t *territory.Territory) templ.Component { return railroad(layout.NewRailroad(t)) }

// device marks something that can be pointed at, and says where a note about it should point.
func device(kind string, x, y int) templ.OrderedAttributes {
	return templ.OrderedAttributes{{Key: "data-kind", Value: kind}, {Key: "data-x", Value: x}, {Key: "data-y", Value: y}}
}

func standing(w layout.Wayside) string {
	size := float64(w.Percent) / 100
	return fmt.Sprintf("matrix(%.2f 0 0 %.2f %d %d)", size*float64(w.Facing), size, w.X, w.Y)
}

// upright stands a letter on a signal, so far from its top, undoing the mirroring of one that faces left.
func upright(w layout.Wayside, drop int) string {
	return fmt.Sprintf("matrix(%d 0 0 1 %d 0)", w.Facing, -drop)
}
