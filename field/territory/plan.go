package territory

import (
	"fmt"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/stored"
	"github.com/highball/highball/internal/stored/planform"
)

// planCopier carries the exported fields. An unexported one is copied by hand below, or else worked out again.
var planCopier = stored.NewCopier[Territory, planform.Plan]()

func (t *Territory) form() *planform.Plan {
	form := planCopier.Store(t)
	form.Assigned = map[string]int{}
	for class, engine := range t.assigned {
		form.Assigned[string(class)] = engine
	}
	for i := range t.Practice.Aspects {
		form.Practice.Aspects[i].Conditions = converted[int8](t.Practice.Aspects[i].conditions)
	}
	return form
}

func fromForm(form *planform.Plan) (t *Territory, err error) {
	t = &Territory{assigned: map[unit.Class]int{}}
	planCopier.Restore(t, form)
	for class, engine := range form.Assigned {
		t.assigned[unit.Class(class)] = engine
	}
	if form.Practice != nil {
		for i := range form.Practice.Aspects {
			t.Practice.Aspects[i].conditions = converted[Condition](form.Practice.Aspects[i].Conditions)
		}
	}
	if err := t.checkPlan(); err != nil {
		return nil, err
	}
	// Parts that are each sound may still not fit together.
	defer func() {
		if cause := recover(); cause != nil {
			t, err = nil, fmt.Errorf("its parts do not fit together: %v", cause)
		}
	}()
	t.tabulateClimb()
	t.indexNames()
	return t, nil
}

func converted[To, From ~int8](from []From) (to []To) {
	for _, n := range from {
		to = append(to, To(n))
	}
	return to
}
