package chart

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/panel/view/internal/label"
)

var start = time.Date(1947, time.March, 11, 9, 0, 0, 0, time.UTC)

func santaFe(t *testing.T) *territory.Territory {
	t.Helper()
	line, err := territory.Builtin("waynoka-canadian")
	if err != nil {
		t.Fatal(err)
	}
	return line
}

// through returns a train that passes a place at a moment, at 44 ft a second, as the office has seen it until now.
func through(train string, d unit.Direction, place unit.Feet, at, now unit.Seconds) panel.Trace {
	point := func(when unit.Seconds) panel.Point {
		return panel.Point{At: when, Place: place + d.Sign()*44*unit.Feet(when-at)}
	}
	return panel.Trace{
		Train: train, Class: unit.Freight, Direction: d,
		Run: []panel.Point{point(0), point(now)}, Ahead: []panel.Point{point(now), point(now + 30*unit.Minute)},
	}
}

func TestAMeetIsExpectedUntilItIsMade(t *testing.T) {
	line := santaFe(t)
	const goodwin, at = 5, 20 * unit.Minute
	place := line.Stations[goodwin].At
	for now, want := range map[unit.Seconds]string{
		10 * unit.Minute: "5035E and No. 23 are due to meet near Goodwin at 09:20",
		25 * unit.Minute: "5035E met No. 23 at Goodwin, 09:20",
	} {
		traces := []panel.Trace{through("5035E", unit.East, place, at, now), through("23", unit.West, place, at, now)}
		c := NewTrainGraph(line, start, panel.Graph{Now: now, Traces: traces}, 800, 200)
		if len(c.Meets) != 1 {
			t.Fatalf("after %s there are %d meets, want 1", now, len(c.Meets))
		}
		meet := c.Meets[0]
		if meet.About != want || meet.Made != (now > at) || meet.Made != (meet.Y < c.NowY) || meet.X != c.Stations[goodwin].X {
			t.Errorf("after %s the meet is %+v, want %q at x %d", now, meet, want, c.Stations[goodwin].X)
		}
	}
}

func TestTrainsGoingApartDoNotMeet(t *testing.T) {
	traces := []panel.Trace{through("1E", unit.East, 60*unit.Mile, 0, 600), through("2W", unit.West, 50*unit.Mile, 0, 600)}
	if c := NewTrainGraph(santaFe(t), start, panel.Graph{Now: 600, Traces: traces}, 800, 200); len(c.Meets) != 0 {
		t.Errorf("got meets %+v", c.Meets)
	}
}

func TestNoLabelsOverlapAtAnySize(t *testing.T) {
	line := santaFe(t)
	const now = 40 * unit.Minute
	graph := panel.Graph{Now: now}
	for i := range 10 {
		graph.Traces = append(graph.Traces, through(fmt.Sprint(5000+i, "X"), unit.Direction(i%2), unit.Feet(28+6*i)*unit.Mile, now, now))
	}
	for _, size := range [][2]int{{560, 160}, {830, 170}, {1320, 340}, {1320, 700}} {
		g := NewTrainGraph(line, start, graph, size[0], size[1])
		labels := slices.Concat(g.Heading, g.Times)
		for _, l := range g.Lines {
			if l.Name.Text == "" && size[0] > 800 {
				t.Errorf("at %v train %s has no name", size, l.Train)
			} else if l.Name.Text != "" {
				labels = append(labels, l.Name)
			}
		}
		checkApart(t, &g.Paper, labels)
		p := NewPenRecord(line, start, now, nil, size[0], size[1])
		checkApart(t, &p.Paper, slices.Concat(p.Heading, p.Times))
	}
}

func checkApart(t *testing.T, p *Paper, labels []label.Text) {
	t.Helper()
	for i, a := range labels {
		if !(label.Box{Right: p.Width, Bottom: p.Height}).Holds(a.Box()) {
			t.Errorf("at %dx%d %q is off the paper", p.Width, p.Height, a.Text)
		}
		for _, b := range labels[:i] {
			if a.Box().Overlaps(b.Box()) {
				t.Errorf("at %dx%d %q overlaps %q", p.Width, p.Height, a.Text, b.Text)
			}
		}
	}
}

func TestThePaperMovesThreeInchesAnHour(t *testing.T) {
	c := NewPenRecord(santaFe(t), start, 5*unit.Hour, nil, 800, 500)
	const divisionsAnHour = 30
	if got := c.Rules[divisionsAnHour].Y - c.Rules[0].Y; got != 3*96 {
		t.Errorf("thirty divisions take %d px, want 288", got)
	}
}

func TestAPenDrawsOnlyItsOwnStrokes(t *testing.T) {
	line := santaFe(t)
	point, err := line.FindControlPoint("Goodwin.W")
	if err != nil {
		t.Fatal(err)
	}
	const now = 3 * unit.Hour
	c := NewPenRecord(line, start, now, []panel.Stroke{
		{At: unit.Minute, ControlPoint: point, To: panel.PenRight},
		{At: now - unit.Minute, ControlPoint: point, To: panel.PenLeft},
	}, 800, 200)
	for _, pen := range c.Pens {
		var top int
		if _, err := fmt.Sscanf(pen.Path, "M%d", &top); err != nil {
			t.Fatal(err)
		}
		swings := strings.Count(pen.Path, "H")
		if pen.Name != "Goodwin.W" && (swings != 0 || top != pen.X) {
			t.Errorf("pen %s has moved: %s", pen.Name, pen.Path)
		}
		// The first stroke has run off the paper, but the pen still stands where that one left it.
		if pen.Name == "Goodwin.W" && (swings != 1 || top <= pen.X || pen.Tip >= pen.X) {
			t.Errorf("pen %s rests at %d and draws %s, want one swing from right to left", pen.Name, pen.X, pen.Path)
		}
	}
}
