// Package chart lays out the train graph and the pen record. On both, time runs down the paper and the line runs
// across it the same way as on the machine.
package chart

import (
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel/view/internal/label"
)

const (
	leastWidth, leastHeight = 320, 120
	marginLeft, marginRight = 52, 26
	marginBottom            = 6
	headingSize             = 10
	headingY                = 9
	timeSize                = 10
)

// Paper is what both charts have: a heading, and a plot ruled by time.
type Paper struct {
	Width, Height int
	Plot          label.Box
	Heading       []label.Text
	Rules         []Rule
	Times         []label.Text
	// NowY is where the present falls.
	NowY int

	// from and to are the moments at the top and the bottom of the plot.
	from, to unit.Seconds
}

// Rule is a printed line across the paper.
type Rule struct {
	Y     int
	Heavy bool
}

func newPaper(width, height int) Paper {
	width, height = max(width, leastWidth), max(height, leastHeight)
	return Paper{
		Width: width, Height: height,
		Plot: label.Box{Left: marginLeft, Top: 3, Right: width - marginRight, Bottom: height - marginBottom},
	}
}

// head adds a band of names under those already in the heading.
func (p *Paper) head(names []label.Text) {
	for i := range names {
		names[i].Y = p.Plot.Top + headingY - 3
	}
	placed, height := label.Heading(names, 2, p.Width-2)
	p.Heading = append(p.Heading, placed...)
	p.Plot.Top += height + 1
}

// span returns how much time the plot holds at a speed of the paper.
func (p *Paper) span(pixelsPerHour int) unit.Seconds {
	return max(unit.Minute, unit.Seconds((p.Plot.Bottom-p.Plot.Top)*int(unit.Hour)/pixelsPerHour))
}

func (p *Paper) y(at unit.Seconds) float64 {
	return float64(p.Plot.Top) + float64(at-p.from)*float64(p.Plot.Bottom-p.Plot.Top)/float64(p.to-p.from)
}

// rule prints a line at each division of the clock, and a heavy one with its time at each of the greater divisions.
func (p *Paper) rule(start time.Time, division, heavy time.Duration) {
	top := start.Add(time.Duration(p.from) * time.Second)
	for clock := top.Truncate(division); ; clock = clock.Add(division) {
		at := unit.Seconds(clock.Sub(start) / time.Second)
		if at > p.to {
			return
		}
		if at < p.from {
			continue
		}
		rule := Rule{Y: int(p.y(at) + 0.5), Heavy: clock.Truncate(heavy).Equal(clock)}
		p.Rules = append(p.Rules, rule)
		if rule.Heavy {
			y := max(rule.Y, p.Plot.Top+timeSize*3/5)
			p.Times = append(p.Times, label.Text{Text: clock.Format("15:04"), X: marginLeft - 20, Y: y, Size: timeSize})
		}
	}
}
