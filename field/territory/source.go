package territory

import (
	"cmp"
	"fmt"

	firstrelease "github.com/highball/highball/internal/firstrelease/compiler"
	"github.com/highball/highball/internal/stored/planform"
	"github.com/highball/highball/internal/version"
)

// Source is all the text that a territory is compiled from. A shift keeps its own copy, with the plan that came of it.
type Source struct {
	Territory string `json:"territory"`
	Practice  string `json:"practice"`
	// Plan is the compiled territory as JSON, or empty. Only [Compile] should read it.
	Plan string `json:"plan,omitempty"`
	// Compiler is the version of the compiler that made the plan, or 0 for text that this release is to compile.
	Compiler int `json:"compiler,omitempty"`
}

// Compile rebuilds a territory from its own Source, whatever the built-in railroads have since become.
//
// A source with a Plan is loaded from that, and its text is not read. One with no Plan that names Compiler 1 is compiled
// as the first release did it.
func Compile(source Source) (*Territory, error) {
	switch {
	case source.Plan != "":
	case source.Compiler == 0:
		return parse("territory", []byte(source.Territory), source.Practice)
	case source.Compiler == version.First:
		plan, err := firstrelease.Plan(source.Territory, source.Practice)
		if err != nil {
			return nil, err
		}
		source.Plan = string(plan)
	default:
		return nil, fmt.Errorf("the territory's plan, which compiler %d made, is missing", source.Compiler)
	}
	return load(source)
}

// Kept returns the territory's source with its Plan and Compiler. From that, [Compile] gives this same territory in any
// later release, index for index.
func (t *Territory) Kept() Source {
	if t.kept != nil {
		return *t.kept
	}
	kept := t.Source
	kept.Plan, kept.Compiler = string(planform.Format.Encode(t.form())), version.Compiler
	return kept
}

func load(source Source) (*Territory, error) {
	form, err := planform.Format.Decode([]byte(source.Plan))
	if err != nil {
		return nil, err
	}
	t, err := fromForm(form)
	if err != nil {
		return nil, fmt.Errorf("the territory's plan is damaged: %w", err)
	}
	if form.Format != planform.Format.Number() {
		source.Plan = string(planform.Format.Encode(form))
	}
	source.Compiler = cmp.Or(source.Compiler, version.First)
	t.Source, t.kept = Source{Territory: source.Territory, Practice: source.Practice}, &source
	return t, nil
}
