package pages

import (
	"fmt"
	"slices"

	"github.com/highball/highball/training"
	"github.com/highball/highball/training/course"
	"github.com/highball/highball/training/review"
)

// CourseData is what the course's page shows.
type CourseData struct {
	Trainee  string
	Lessons  []LessonRow
	Glossary *course.Glossary
}

// LessonRow is a lesson, and how far a trainee has gone with it.
type LessonRow struct {
	*training.Scenario

	Done bool
	// Resume is the id of a shift that was left unfinished, and Graded of the one that Grade is for.
	Resume, Graded string
	Grade          review.Grade
}

func (l LessonRow) result() string {
	if l.Grade.Unscored {
		return l.Grade.Verdict.Title() + "."
	}
	return fmt.Sprintf("%s, with %d.", l.Grade.Verdict.Title(), l.Grade.Score)
}

// CoachData places a lesson in the course.
type CoachData struct {
	// Number counts from 1. It is 0 for a lesson that is no part of the course.
	Number int
	// Next is nil after the last.
	Next *training.Scenario
}

// next returns the index of the first lesson that is not done, or -1.
func (d CourseData) next() int {
	return slices.IndexFunc(d.Lessons, func(l LessonRow) bool { return !l.Done })
}

func (d CourseData) done() int {
	return len(slices.DeleteFunc(slices.Clone(d.Lessons), func(l LessonRow) bool { return !l.Done }))
}

func lessonPath(lesson *training.Scenario) string { return "/course/" + lesson.ID }
