package web

import (
	"net/http"
	"net/url"
	"strings"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

// Anyone who may practice can sit the course's assessed lesson. What is here keeps that from telling them what will
// fail in a try that counts, whether their own or a class's.

func isAssessed(scenario *training.Scenario) bool {
	return scenario != nil && scenario.Lesson != nil && scenario.Lesson.Assessed()
}

// lessonSeed is drawn anew for each try at an assessed lesson. The coach's words in the others suit one seed.
func lessonSeed(lesson *training.Scenario) int64 {
	if isAssessed(lesson) {
		return drawSeed()
	}
	return defaultSeed
}

// isFreePractice reports whether a shift's dispatcher may see the truth while it runs, and try again from any moment.
func (c *catalog) isFreePractice(shift store.Summary) bool {
	return shift.Practice && !isAssessed(c.scenario(shift.Scenario))
}

// checkNotGivenAway refuses a practice form that would have an assessed lesson worked for its sender, or worked on a
// seed that a class may have.
func (c *catalog) checkNotGivenAway(id string, form url.Values) error {
	if scenario := c.scenario(id); isAssessed(scenario) && (form.Has("watch") || strings.TrimSpace(form.Get("start")+form.Get("seed")) != "") {
		return refuse(http.StatusForbidden, "%q is assessed, so it cannot be watched, started late or given a seed; take it from the course", scenario.Name)
	}
	return nil
}
