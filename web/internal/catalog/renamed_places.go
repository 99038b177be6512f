package catalog

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/internal/survey"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

// ScenariosFollowing returns the saved scenarios that must change to suit a territory's new names, as they will then be.
// It refuses a change to the territory that would stop one from running.
func (o *Files) ScenariosFollowing(t *territory.Territory) ([]store.Scenario, error) {
	var changed []store.Scenario
	var broken []string
	for _, f := range o.ScenariosOn(t.ID) {
		before, err := o.Scenario(f)
		if err != nil {
			continue
		}
		// One that cannot be written again is judged as it stands.
		text, err := training.Renaming{Places: renamedPlaces(before.Territory, t)}.Apply(f.Text, before.Territory)
		if err != nil {
			text = f.Text
		}
		scenario, remarks := survey.Scenario("", []byte(text), func(string) (*territory.Territory, error) { return t, nil })
		if i := slices.IndexFunc(remarks, func(r survey.Remark) bool { return !r.Warning }); scenario == nil {
			broken = append(broken, fmt.Sprintf("%q (its line %d: %s)", f.Key("name"), remarks[i].Line, remarks[i].Text))
		} else if text != f.Text {
			changed = append(changed, store.Scenario{ID: f.ID, Text: text})
		}
	}
	if len(broken) > 0 {
		return nil, refusal.New(refusal.Conflict, "the territory was not saved, since that would break the scenario %s. "+
			"Change the scenario first, or give the territory another id to keep both", strings.Join(broken, ", and "))
	}
	return changed, nil
}

// place is something that a scenario can name.
type place struct {
	name string
	at   unit.Milepost
}

// placesOn lists the stations, the branch lines, the spurs and the special works.
func placesOn(t *territory.Territory) (lists [4][]place) {
	for _, s := range t.Stations {
		lists[0] = append(lists[0], place{s.Name, s.Milepost})
	}
	for i := range t.Stretches {
		if s := &t.Stretches[i]; s.Branch != "" && !slices.ContainsFunc(lists[1], func(p place) bool { return p.name == s.Branch }) {
			lists[1] = append(lists[1], place{s.Branch, t.Stations[s.Station].Milepost})
		}
	}
	for i := range t.Spurs {
		lists[2] = append(lists[2], place{t.Spurs[i].Name, t.Milepost(t.Spurs[i].At)})
	}
	for i := range t.Works {
		lists[3] = append(lists[3], place{t.Works[i].Name, t.Milepost(t.Works[i].At)})
	}
	return lists
}

// renamedPlaces pairs each name that has gone with the new one at its milepost, or else between the same neighbors.
func renamedPlaces(old, edited *territory.Territory) map[string]string {
	names, after := map[string]string{}, placesOn(edited)
	for kind, before := range placesOn(old) {
		gone, come := onlyIn(before, after[kind]), onlyIn(after[kind], before)
		for neighbor, run := range gone {
			for i, p := range run {
				fresh := come[neighbor]
				if j := slices.IndexFunc(fresh, func(q place) bool { return q.at == p.at }); j >= 0 {
					names[p.name] = fresh[j].name
				} else if len(run) == len(fresh) && !slices.ContainsFunc(run, func(q place) bool { return q.at == fresh[i].at }) {
					names[p.name] = fresh[i].name
				}
			}
		}
	}
	return names
}

// onlyIn returns the runs of places whose names the other list lacks, each by the shared name that comes before it.
func onlyIn(places, other []place) map[string][]place {
	runs, shared := map[string][]place{}, ""
	for _, p := range places {
		if slices.ContainsFunc(other, func(q place) bool { return q.name == p.name }) {
			shared = p.name
		} else {
			runs[shared] = append(runs[shared], p)
		}
	}
	return runs
}
