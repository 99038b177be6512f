package export

import (
	"fmt"
	"strings"

	"github.com/highball/highball/training/review"
)

// table prints a table, with its columns' names again on each page.
func (p *paper) table(t review.Table) {
	if t.Title != "" {
		p.heading(t.Title, 9.5)
	}
	if len(t.Rows) == 0 {
		p.write(t.None, regular, textSize)
		return
	}
	widths := p.columnWidths(t)
	names := make([]review.Cell, len(t.Columns))
	for i, name := range t.Columns {
		names[i] = review.Cell{Text: name, Alarm: true}
	}
	for i, row := range t.Rows {
		_, height := p.layRow(row, widths)
		if _, above := p.layRow(names, widths); (p.need(height+above) || i == 0) && len(names) > 0 {
			p.row(names, widths, 0)
		}
		p.row(row, widths, 200)
	}
}

// columnWidths gives each column what its longest word needs, and shares out the rest by what more each could use.
func (p *paper) columnWidths(t review.Table) []float64 {
	const longestWord = 90
	least, most := make([]float64, len(t.Rows[0])), make([]float64, len(t.Rows[0]))
	note := func(i int, text string) {
		most[i] = max(most[i], p.measure(text)+2*padding+1)
		for word := range strings.FieldsSeq(text) {
			least[i] = max(least[i], min(p.measure(word), longestWord)+2*padding+1)
		}
	}
	p.font(bold, textSize)
	for i, name := range t.Columns {
		note(i, name)
	}
	for _, row := range t.Rows {
		for i, cell := range row {
			if note(i, cell.Text); p.measure(cell.Text) < longestWord*2/3 {
				least[i] = max(least[i], p.measure(cell.Text)+2*padding+1)
			}
		}
	}
	spare, wanted := p.width, 0.0
	for i := range least {
		spare, wanted = spare-least[i], wanted+most[i]-least[i]
	}
	for i := range least {
		switch {
		case spare < 0:
			least[i] *= p.width / (p.width - spare)
		case wanted > spare:
			least[i] += (most[i] - least[i]) * spare / wanted
		default:
			least[i] = most[i] + min((spare-wanted)/float64(len(least)), 16)
		}
	}
	return least
}

func (p *paper) cellFont(c review.Cell) {
	if p.font(regular, textSize); c.Alarm {
		p.font(bold, textSize)
	}
}

func (p *paper) layRow(row []review.Cell, widths []float64) (lines [][]string, height float64) {
	for i, cell := range row {
		p.cellFont(cell)
		lines = append(lines, p.wrap(cell.Text, widths[i]-2*padding))
		height = max(height, float64(len(lines[i]))*leading+padding)
	}
	return lines, height
}

func (p *paper) row(row []review.Cell, widths []float64, gray int) {
	lines, _ := p.layRow(row, widths)
	x := float64(margin)
	// A line at a time, since a long comment may be taller than a page.
	for n, more := 0, true; more; n++ {
		p.need(leading)
		x, more, p.y = margin, false, p.y+leading
		for i, cell := range row {
			if p.cellFont(cell); n < len(lines[i]) {
				p.pdf.Text(x+padding, p.y-1.5, lines[i][n])
			}
			x, more = x+widths[i], more || n+1 < len(lines[i])
		}
	}
	p.y += padding
	p.rule(margin, p.y, x, p.y, gray)
}

func noteTable(title string, notes []review.Note, clock func(review.Moment) string) review.Table {
	t := review.Table{Title: title, None: "None."}
	for _, n := range notes {
		t.Rows = append(t.Rows, []review.Cell{{Text: clock(n.About)}, {Text: string(n.Seat)}, {Text: n.Text}})
	}
	return t
}

func (p *paper) debrief(d *review.Debrief) {
	p.newPage()
	p.write("Debrief", bold, 18)
	p.write(p.about, regular, 11)
	p.write(fmt.Sprintf("%s, %s to %s. %s", d.Start().Format(review.LongDate), d.Time(d.From), d.Time(d.Until), d.Outcome), regular, textSize)
	if duty := d.Duty(); duty != "" {
		p.write(duty, regular, textSize)
	}
	score := fmt.Sprintf("%d out of 100, with a pass mark of %d", d.Grade.Score, d.Grade.PassMark)
	if d.Grade.Unscored {
		score = "no score"
	}
	p.heading(d.Grade.Verdict.Title()+": "+score, 13)
	p.write(d.Grade.Why, regular, textSize)
	if d.Caveat != "" {
		p.write(d.Caveat, bold, textSize)
	}
	for _, section := range d.Sections() {
		p.heading(section.Title, 13)
		for _, t := range section.Tables {
			p.table(t)
		}
	}
	p.heading("The instructor's comments", 13)
	p.table(noteTable("", d.Comments, d.Time))
}
