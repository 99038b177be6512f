package label

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestSpreadLeavesAloneWhatHasRoom(t *testing.T) {
	centers := []int{20, 60, 150}
	if got := Spread(centers, []int{20, 20, 20}, 0, 200); !slices.Equal(got, centers) {
		t.Errorf("got %v, want %v", got, centers)
	}
}

func TestSpreadPartsACrowdEvenly(t *testing.T) {
	if got, want := Spread([]int{100, 100, 100}, []int{20, 20, 20}, 0, 200), []int{80, 100, 120}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestSpreadNeverOverlapsOrLeavesItsBounds(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		const right = 600
		centers := rapid.SliceOfN(rapid.IntRange(-50, right+50), 1, 12).Draw(t, "centers")
		slices.Sort(centers)
		widths := rapid.SliceOfN(rapid.IntRange(1, 50), len(centers), len(centers)).Draw(t, "widths")
		edge := 0
		for i, x := range Spread(centers, widths, 0, right) {
			box := Around(x, 0, widths[i], 1)
			if box.Left < edge || box.Right > right {
				t.Fatalf("thing %d lies at %d to %d, but only %d to %d is free", i, box.Left, box.Right, edge, right)
			}
			edge = box.Right
		}
	})
}

func TestHeadingTakesASecondRowOnlyWhenCrowded(t *testing.T) {
	rows := func(pitch int) int {
		var names []Text
		for i := range 8 {
			names = append(names, Text{Text: "Mooreland", X: 100 + i*pitch, Size: 10})
		}
		placed, _ := Heading(names, 0, 1000)
		ys := map[int]bool{}
		for _, name := range placed {
			ys[name.Y] = true
		}
		return len(ys)
	}
	if roomy, tight := rows(80), rows(35); roomy != 1 || tight != 2 {
		t.Errorf("roomy names take %d rows and tight ones %d, want 1 and 2", roomy, tight)
	}
}
