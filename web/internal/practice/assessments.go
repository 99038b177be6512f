package practice

import (
	"net/url"
	"strings"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/catalog"
	"github.com/highball/highball/web/internal/newshift"
)

// Anyone who may practice can sit the course's assessed lesson. What is here keeps that from telling them what will
// fail in a try that counts, whether their own or a class's.

// lessonSeed is drawn anew for each try at an assessed lesson. The coach's words in the others suit one seed.
func lessonSeed(lesson *training.Scenario) int64 {
	if catalog.IsAssessed(lesson) {
		return drawSeed()
	}
	return newshift.DefaultSeed
}

// checkNotGivenAway refuses a practice form that would have an assessed lesson worked for its sender, or worked on a
// seed that a class may have.
func checkNotGivenAway(scenario *training.Scenario, form url.Values) error {
	if catalog.IsAssessed(scenario) && (form.Has("watch") || strings.TrimSpace(form.Get("start")+form.Get("seed")) != "") {
		return refusal.New(refusal.Forbidden, "%q is assessed, so it cannot be watched, started late or given a seed; take it from the course", scenario.Name)
	}
	return nil
}
