package pages

import (
	"slices"

	"github.com/highball/highball/training/review"
)

// byTrainee keeps one try for each trainee: the latest that passed or failed, or else the latest. They come oldest first.
func byTrainee(shifts []Graded) (counted []Graded) {
	decided := func(g Graded) bool { return g.Grade.Verdict == review.Passed || g.Grade.Verdict == review.Failed }
	for _, each := range shifts {
		i := slices.IndexFunc(counted, func(g Graded) bool { return g.Shift.Trainee == each.Shift.Trainee })
		if i < 0 {
			counted = append(counted, each)
		} else if decided(each) || !decided(counted[i]) {
			counted[i] = each
		}
	}
	return counted
}
