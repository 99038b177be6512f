// Package course holds the lessons for beginners, and the glossary of their terms.
package course

import (
	"embed"
	"fmt"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training"
)

//go:embed lessons glossary.yaml
var files embed.FS

// Lessons returns the course, in order. Each is a scenario that has a Lesson.
func Lessons() ([]*training.Scenario, error) {
	entries, err := files.ReadDir("lessons")
	if err != nil {
		return nil, err
	}
	compiled := map[string]*territory.Territory{}
	find := func(id string) (t *territory.Territory, err error) {
		if compiled[id] == nil {
			compiled[id], err = territory.Builtin(id)
		}
		return compiled[id], err
	}
	lessons := make([]*training.Scenario, len(entries))
	for i, entry := range entries {
		text, err := files.ReadFile("lessons/" + entry.Name())
		if err != nil {
			return nil, err
		}
		if lessons[i], err = training.ParseScenario(entry.Name(), text, find); err != nil {
			return nil, err
		}
		if lessons[i].Lesson == nil {
			return nil, fmt.Errorf("%s has no lesson", entry.Name())
		}
	}
	return lessons, nil
}
