package export

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/training/review"
)

const (
	// spine is the width of the stations down the middle, and trainsEachSide how many columns stand on either side.
	spine          = 150
	trainsEachSide = 6
	smallLeading   = 8
	stationHeight  = 2*smallLeading + 3
)

func (p *paper) sheet(sheet *review.Sheet) {
	for n := range sheet.Days() {
		day := sheet.Day(n)
		westward := slices.Clone(day.Westward)
		slices.Reverse(westward)
		parts := max(1, (max(len(westward), len(day.Eastward))+trainsEachSide-1)/trainsEachSide)
		for part := range parts {
			share := func(trains []review.Train) []review.Train {
				return trains[min(part*trainsEachSide, len(trains)):min((part+1)*trainsEachSide, len(trains))]
			}
			p.newPage()
			p.write(fmt.Sprintf("Dispatcher's record of train movements · %s · part %d of %d", day.Date.Format("Monday, "+review.LongDate), part+1, parts), bold, 11)
			p.write(fmt.Sprintf("%s. Office: %s. Timetable: %s.", day.Railroad, day.Office, day.Timetable), regular, 8)
			p.write(review.Legend, regular, 6.5)
			p.y += padding
			(&grid{p, day, [2][]review.Train{share(westward), share(day.Eastward)}}).draw()
		}
		p.sheetFoot(day)
	}
}

// grid is one page's share of a day's trains: the westward ones, then the eastward, each with the first nearest the spine.
type grid struct {
	*paper

	day   review.Day
	sides [2][]review.Train
}

func (g *grid) columnWidth() float64 { return (g.width - spine) / (2 * trainsEachSide) }

func (g *grid) middle() float64 { return margin + g.width/2 }

// each calls a function with every train, and the middle of its column.
func (g *grid) each(do func(t review.Train, x float64)) {
	for side, trains := range g.sides {
		for i, t := range trains {
			do(t, g.middle()+float64(2*side-1)*(spine/2+(float64(i)+0.5)*g.columnWidth()))
		}
	}
}

// band rules a line of the sheet, lets it be filled in, and moves down.
func (g *grid) band(height float64, gray int, fill func()) {
	for i := range trainsEachSide + 1 {
		for _, sign := range [...]float64{-1, 1} {
			x := g.middle() + sign*(spine/2+float64(i)*g.columnWidth())
			g.rule(x, g.y, x, g.y+height, min(i*170, 170))
		}
	}
	fill()
	g.y += height
	g.rule(margin, g.y, margin+g.width, g.y, gray)
}

func (g *grid) names() {
	g.font(bold, 7)
	g.fit("WESTWARD · read down", g.middle()-(g.width+spine)/4, g.y+7, g.width/3)
	g.fit("EASTWARD · read up", g.middle()+(g.width+spine)/4, g.y+7, g.width/3)
	g.y += 10
	g.rule(margin, g.y, margin+g.width, g.y, 0)
	g.band(12, 0, func() {
		g.font(bold, 8)
		g.fit("Train", g.middle(), g.y+9, spine)
		g.each(func(t review.Train, x float64) { g.fit(t.Label, x, g.y+9, g.columnWidth()-2) })
	})
}

func (g *grid) draw() {
	g.names()
	for _, particular := range g.day.Particulars() {
		lines := 1
		g.each(func(t review.Train, _ float64) { lines = max(lines, len(particular.Of(t))) })
		g.need(float64(lines) * smallLeading)
		g.band(float64(lines)*smallLeading+1.5, 200, func() {
			g.font(regular, 7)
			g.fit(particular.Name, g.middle(), g.y+7, spine)
			g.each(func(t review.Train, x float64) {
				for i, line := range particular.Of(t) {
					g.fit(line.Text, x, g.y+7+float64(i)*smallLeading, g.columnWidth()-2)
				}
			})
		})
	}
	g.band(10, 0, func() { g.spineLine("Miles", "Station", "Call", "MP", g.y+7.5, 6.5) })
	for row, station := range g.day.Stations {
		if g.need(stationHeight) {
			g.names()
		}
		g.band(stationHeight, 170, func() {
			miles := ""
			if row > 0 {
				miles = fmt.Sprintf("%.1f", station.Miles)
			}
			g.spineLine(miles, station.Name, station.Call, fmt.Sprintf("%.1f", station.Milepost), g.y+12, 8)
			g.each(func(t review.Train, x float64) { g.passing(t.Times[row], t.Direction == "east", x) })
		})
	}
}

func (g *grid) spineLine(miles, name, call, milepost string, y, size float64) {
	left := g.middle() - spine/2
	g.font(regular, 6.5)
	g.fit(miles, left+13, y, 22)
	g.fit(call, left+113, y, 16)
	g.fit(milepost, left+136, y, 24)
	g.font(bold, size)
	g.fit(name, left+64, y, 76)
}

func (g *grid) passing(at review.Passing, readsUp bool, x float64) {
	lines := []string{g.day.Time(at.Arrived), g.day.Time(at.Departed)}
	if readsUp {
		slices.Reverse(lines)
	}
	width := g.columnWidth()
	if len(at.Met) > 0 {
		g.pdf.SetFillColor(232, 232, 232)
		g.pdf.Rect(x-width/2+0.5, g.y+0.5, width-1, stationHeight-1, "F")
	}
	g.font(regular, 7)
	for i, line := range lines {
		g.fit(line, x-width*0.24, g.y+smallLeading*float64(i+1), width*0.48)
	}
	marks := ""
	if at.Siding {
		marks = "S"
	}
	if len(at.Met) > 0 {
		marks = strings.TrimSpace(marks + " ×")
	}
	g.font(bold, 6)
	// A second train goes beside the marks, and any more with the first.
	split := min(1, max(len(at.Met)-1, 0))
	g.fit(strings.TrimSpace(marks+" "+strings.Join(at.Met[:split], "")), x+width/4, g.y+smallLeading, width*0.47)
	g.fit(strings.Join(at.Met[split:], " "), x+width/4, g.y+2*smallLeading, width*0.47)
}

func (p *paper) sheetFoot(day review.Day) {
	row := func(texts ...string) (cells []review.Cell) {
		for _, text := range texts {
			cells = append(cells, review.Cell{Text: text})
		}
		return cells
	}
	turns := review.Table{Title: "Dispatchers, " + day.Date.Format(review.LongDate), Columns: []string{"On", "Off", "Name", "Stations"}}
	for _, turn := range day.Dispatchers {
		turns.Rows = append(turns.Rows, row(day.Time(turn.From), day.Time(turn.Until), turn.Name, turn.Stations))
	}
	weather := review.Table{Title: "Weather", None: "No report."}
	for _, w := range day.Weather {
		weather.Rows = append(weather.Rows, row(day.Time(w.When), w.Report))
	}
	unusual := review.Table{Title: "Unusual events", None: "None.", Columns: []string{"Time", "What", "Trains affected"}}
	for _, u := range day.Unusual {
		unusual.Rows = append(unusual.Rows, row(day.Time(u.When), u.What, strings.Join(u.Trains, ", ")))
	}
	for _, t := range []review.Table{turns, weather, unusual, noteTable("Remarks", day.Remarks, day.Time)} {
		p.table(t)
	}
}
