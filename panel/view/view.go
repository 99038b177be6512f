// Package view draws the machine and its charts as SVG, from a territory's track graph alone.
//
// The machine and the overview are drawn once, dark and with every lever at rest. Each lamp, lever and toggle carries
// its [panel.Key] in a data-key attribute, and whoever shows a [panel.Face] sets data-state beside it. Colors and
// movement belong to the page's style sheets: nothing here has an inline style, so a strict content security policy
// can stand.
//
// The train graph and the pen record are drawn afresh, at the size that they will be shown.
package view

import (
	"time"

	"github.com/a-h/templ"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/panel/view/internal/chart"
	"github.com/highball/highball/panel/view/internal/layout"
)

// Options says how a machine is fitted out. The zero value is a normally-dark machine that can only be watched.
type Options struct {
	Lamps panel.Scheme
	// Workable is true if its levers, toggles and buttons answer.
	Workable bool
	// Why puts a "Why?" button on each column.
	Why bool
}

// Parts draws nothing, but defines the jewels, plates and handles that a [Machine] or a [Lamp] is made of.
// A page needs it once.
func Parts() templ.Component { return parts() }

// Machine draws the whole machine in one row: the track diagram, and under each switch its column.
func Machine(t *territory.Territory, o Options) templ.Component {
	return machine(layout.New(t, o.Lamps), o)
}

// OfficePanel draws the fittings that belong to no column: the power lamp, the lamp test and the carrier's standby switch.
func OfficePanel(o Options) templ.Component { return officePanel(o) }

// Overview draws the whole line as a strip that stretches to any width, in the same proportions as the [Machine].
func Overview(t *territory.Territory) templ.Component {
	return overview(layout.New(t, panel.NormallyDark))
}

// Lamp draws one jewel lamp by itself, for a key. Its state is [panel.Dark], [panel.Lit] or [panel.Flashing].
func Lamp(color, state string) templ.Component { return loneLamp(color, state) }

// TrainGraph draws time against distance, with each train projected ahead and each meet marked.
// The shift began at start. A taller graph covers more time.
func TrainGraph(t *territory.Territory, start time.Time, g panel.Graph, width, height int) templ.Component {
	return trainGraph(chart.NewTrainGraph(t, start, g, width, height))
}

// PenRecord draws the latest of the recorder's paper, two minutes to a division.
func PenRecord(t *territory.Territory, start time.Time, now unit.Seconds, strokes []panel.Stroke, width, height int) templ.Component {
	return penRecord(chart.NewPenRecord(t, start, now, strokes, width, height))
}
