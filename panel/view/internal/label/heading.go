package label

const (
	headingGap      = 4
	headingMostRows = 4
)

// Heading sets names along the top of a chart, each as near over its own X as the others allow. It staggers them over
// as few rows as keep every name over its line. Names must be in order of X, and their Y is that of the first row.
// It returns the names as placed, and the height that they take.
func Heading(names []Text, left, right int) ([]Text, int) {
	if len(names) == 0 {
		return nil, 0
	}
	rowHeight := names[0].Size*6/5 + 1
	for rows := 1; ; rows++ {
		placed := stagger(names, rows, rowHeight, left, right)
		if rows == headingMostRows || overTheirLines(names, placed, left) {
			return placed, rows * rowHeight
		}
	}
}

func stagger(names []Text, rows, rowHeight, left, right int) []Text {
	placed := append([]Text(nil), names...)
	for row := range rows {
		var centers, widths []int
		for i := row; i < len(names); i += rows {
			centers = append(centers, names[i].X)
			widths = append(widths, Width(names[i].Text, names[i].Size)+headingGap)
		}
		for n, x := range Spread(centers, widths, left, right) {
			name := &placed[row+n*rows]
			name.X = x
			name.Y += row * rowHeight
		}
	}
	return placed
}

func overTheirLines(wanted, placed []Text, left int) bool {
	for i, name := range placed {
		box := name.Box()
		slack := (box.Right - box.Left) / 8
		if wanted[i].X < box.Left+slack || wanted[i].X > box.Right-slack || box.Left < left {
			return false
		}
	}
	return true
}

// Spread moves things along a line until none overlaps the next, keeping their order. Things that crowd each other
// part evenly about their common center. They stay between left and right if there is room.
func Spread(centers, widths []int, left, right int) []int {
	// A huddle is a run of things that touch. Its pull is the sum of where each would have the huddle start.
	type huddle struct{ first, count, width, pull int }
	start := func(h huddle) int { return min(max(h.pull/h.count, left), right-h.width) }

	var huddles []huddle
	for i, center := range centers {
		h := huddle{i, 1, widths[i], center - widths[i]/2}
		for len(huddles) > 0 {
			before := huddles[len(huddles)-1]
			if start(before)+before.width <= start(h) {
				break
			}
			huddles = huddles[:len(huddles)-1]
			h = huddle{before.first, before.count + h.count, before.width + h.width, before.pull + h.pull - h.count*before.width}
		}
		huddles = append(huddles, h)
	}

	spread := make([]int, len(centers))
	for _, h := range huddles {
		x := start(h)
		for i := h.first; i < h.first+h.count; i++ {
			spread[i] = x + widths[i]/2
			x += widths[i]
		}
	}
	return spread
}
