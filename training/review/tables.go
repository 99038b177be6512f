package review

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/field/unit"
)

// Table is a part of a debrief in words, so that the page and the paper say the same.
type Table struct {
	Title string
	// None is said instead if there are no rows.
	None string
	// Columns is empty for a plain list.
	Columns []string
	Rows    [][]Cell
}

// Cell is some words, and the moment that they lead to, if any.
type Cell struct {
	Text   string
	Moment Moment
	Alarm  bool
}

// Section is a heading of the debrief.
type Section struct {
	ID, Title string
	Tables    []Table
}

// Sections returns the debrief in order: the rules, the work, par and the score.
func (d *Debrief) Sections() []Section {
	w := &d.Work
	par := []Table{d.parTable(), d.costliestTable()}
	if len(d.NotInPar) > 0 {
		par = append(par, d.list("Commands of the instructor's that par's railroad would not take", d.NotInPar))
	}
	rules := []Table{d.ruleTable()}
	if len(d.Uncharged) > 0 {
		rules = append(rules, d.unchargedTable())
	}
	return []Section{
		{"rules", "Rules", rules},
		{"work", "The work", []Table{
			d.delayTable(), d.meetTable(), d.list("Signals cleared late", w.Late), d.list("Signals taken away", w.TakenAway),
			d.list("Lost codes", w.Lost), d.list("Calls left waiting", w.Calls), d.failureTable(), d.list("Crews tied up", w.TiedUp),
		}},
		{"par", "Par", par},
		{"score", "Score", []Table{d.scoreTable()}},
	}
}

func (d *Debrief) when(m Moment) Cell { return Cell{Text: d.Time(m), Moment: m} }

func plain(texts ...string) []Cell {
	cells := make([]Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	return cells
}

// Minutes writes a length of time to a tenth of a minute.
func Minutes(s unit.Seconds) string { return fmt.Sprintf("%.1f", float64(s)/float64(unit.Minute)) }

func (d *Debrief) list(title string, findings []Finding) Table {
	t := Table{Title: title, None: "None."}
	for _, f := range findings {
		t.Rows = append(t.Rows, []Cell{d.when(f.When), {Text: f.What}})
	}
	return foldLikeRows(t, 1)
}

func (d *Debrief) ruleTable() Table {
	t := Table{None: "No rule was broken.", Columns: []string{"Time", "Rule", "What happened", "What was right"}}
	for _, b := range d.Rules {
		if b.Fatal {
			b.Rule += " (fails the shift)"
		}
		t.Rows = append(t.Rows, []Cell{d.when(b.When), {Text: b.Rule, Alarm: b.Fatal}, {Text: b.What}, {Text: b.Right}})
	}
	return foldLikeRows(t, 2)
}

func (d *Debrief) unchargedTable() Table {
	t := Table{Title: "Broken by others, and not counted", Columns: []string{"Time", "By", "Rule", "What happened"}}
	for _, b := range d.Uncharged {
		t.Rows = append(t.Rows, append([]Cell{d.when(b.When)}, plain(DeskName(b.Seat), b.Rule, b.What)...))
	}
	return foldLikeRows(t, 3)
}

func (d *Debrief) delayTable() Table {
	t := Table{Title: "Delay by cause, in minutes", None: "No train was called.", Columns: []string{"Train", "Called"}}
	causes := d.Causes
	if causes == nil {
		causes = allCauses()
	}
	causes = without(causes, func(c Cause) bool {
		return !slices.ContainsFunc(d.Work.Delay, func(delay Delay) bool { return delay.Causes[c.ID] > 0 })
	})
	for _, cause := range causes {
		if !cause.Charged {
			cause.Name += " (not counted)"
		}
		t.Columns = append(t.Columns, cause.Name)
	}
	t.Columns = append(t.Columns, "Delay", "Par")
	for _, delay := range d.Work.Delay {
		row := []Cell{{Text: delay.Label}, d.when(delay.Called)}
		for _, cause := range causes {
			if row = append(row, Cell{}); delay.Causes[cause.ID] > 0 {
				row[len(row)-1].Text = Minutes(delay.Causes[cause.ID])
			}
		}
		t.Rows = append(t.Rows, append(row, plain(Minutes(delay.Total), Minutes(delay.Par))...))
	}
	return t
}

func (m Meet) trains() string { return m.Eastward + " and " + m.Westward }

func (m Meet) how() string {
	switch {
	case m.NonStop && m.Cost >= unit.Minute:
		return "non-stop, but stood " + m.Cost.String() + " on the way"
	case m.NonStop:
		return "non-stop"
	case m.Cost == 0:
		return "stopped"
	}
	return "stood " + m.Cost.String()
}

func (d *Debrief) meetTable() Table {
	t := Table{Title: "Meets", None: "None.", Columns: []string{"Time", "Station", "Trains", "How"}}
	if tally := d.Work.Tally; tally.Meets > 0 {
		t.Title = fmt.Sprintf("Meets: %d of %d non-stop", tally.NonStop, tally.Meets)
	}
	for _, m := range d.Work.Meets {
		t.Rows = append(t.Rows, append([]Cell{d.when(m.When)}, plain(m.Station, m.trains(), m.how())...))
	}
	return t
}

func (d *Debrief) failureTable() Table {
	t := Table{Title: "Failures", None: "None.", Columns: []string{"Began", "What", "Noticed after", "Answered after", "Par", "Over", "What was right"}}
	for _, f := range d.Work.Failures {
		after := func(m Moment) Cell {
			switch {
			case isWeather(f.Kind):
				return Cell{}
			case m.IsZero():
				return Cell{Text: "never"}
			}
			return Cell{Text: (m.At - f.Began.At).String(), Moment: m}
		}
		what, answered := f.Title+".", after(f.Answered)
		if answered.Alarm = f.Slow; len(f.Trains) > 0 {
			what += " Trains: " + strings.Join(f.Trains, ", ") + "."
		}
		t.Rows = append(t.Rows, []Cell{
			d.when(f.Began), {Text: what}, after(f.Noticed), answered, {Text: after(f.ParAnswered).Text}, d.when(f.Ended), {Text: f.Right},
		})
	}
	return foldLikeRows(t, 1)
}

func (d *Debrief) parTable() Table {
	own, par := d.Work.Tally, d.Par
	count := func(name string, own, par int) []Cell { return plain(name, strconv.Itoa(own), strconv.Itoa(par)) }
	nonStop := func(t Tally) string { return fmt.Sprintf("%d of %d", t.NonStop, t.Meets) }
	return Table{Title: "The automatic dispatcher, on the same trains and failures", Columns: []string{"Measure", "This shift", "Par"}, Rows: [][]Cell{
		count("Trains arrived", own.Arrived, par.Arrived),
		plain("Delay, in minutes", Minutes(own.Delay), Minutes(par.Delay)),
		plain("Train time, in minutes", Minutes(own.TrainTime), Minutes(par.TrainTime)),
		plain("Non-stop meets", nonStop(own), nonStop(par)),
		count("Signals cleared late", own.Late, par.Late),
		count("Signals taken away", own.TakenAway, par.TakenAway),
		count("Codes refused", own.Lost, par.Lost),
		count("Calls left waiting", own.Calls, par.Calls),
		count("Crews tied up", own.TiedUp, par.TiedUp),
	}}
}

func (d *Debrief) costliestTable() Table {
	t := Table{Title: "The meets that cost most", None: "No train stood for a meet.", Columns: []string{"Time", "Trains", "This shift", "Par"}}
	for _, m := range d.Costliest {
		par := "They did not meet on the line"
		if m.Par != nil {
			par = m.Par.Station + ", " + m.Par.how()
		}
		t.Rows = append(t.Rows, append([]Cell{d.when(m.When)}, plain(m.trains(), m.Station+", "+m.how(), par)...))
	}
	return t
}

func (d *Debrief) scoreTable() Table {
	if d.Grade.Unscored {
		return Table{None: "There is no score. " + d.Grade.Why}
	}
	t := Table{Rows: [][]Cell{plain("Full marks", strconv.Itoa(fullMarks))}}
	for _, each := range d.Deductions {
		t.Rows = append(t.Rows, plain(each.For, "−"+strconv.Itoa(each.Points)))
	}
	t.Rows = append(t.Rows, plain("Score", d.Grade.Points()), plain("Pass mark", strconv.Itoa(d.Grade.PassMark)))
	return t
}
