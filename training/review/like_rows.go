package review

import (
	"fmt"
	"regexp"
)

// mostLikeRows is how many rows of a table may say the same thing before the first stands for them all.
const mostLikeRows = 3

// lengthOfTime matches one as a sentence gives it: "1 h 5 min".
var lengthOfTime = regexp.MustCompile(`( \d+ (h|min|s)\b)+`)

// foldLikeRows takes a table whose rows begin with a time. Rows are alike if one column says the same, lengths of time
// apart. A row with an alarm is like only another with one.
func foldLikeRows(t Table, column int) Table {
	type likeness struct {
		words string
		alarm bool
	}
	like, of := map[likeness][]int{}, make([]likeness, len(t.Rows))
	for i, row := range t.Rows {
		of[i].words = lengthOfTime.ReplaceAllString(row[column].Text, "")
		for _, cell := range row {
			of[i].alarm = of[i].alarm || cell.Alarm
		}
		like[of[i]] = append(like[of[i]], i)
	}
	var rows [][]Cell
	for i, row := range t.Rows {
		switch all := like[of[i]]; {
		case len(all) <= mostLikeRows:
			rows = append(rows, row)
		case all[0] == i:
			row[column].Text += fmt.Sprintf(" And %d more like it, the last at %s.", len(all)-1, t.Rows[all[len(all)-1]][0].Text)
			rows = append(rows, row)
		}
	}
	t.Rows = rows
	return t
}
