package shiftform

import (
	"github.com/highball/highball/internal/stored"
	"github.com/highball/highball/internal/version"
)

// InputsFormat writes and reads [Inputs].
var InputsFormat = stored.Format[Inputs]{Name: "the papers", Steps: []stored.Step{nameVersions}}

// Inputs is what never changes in a shift. The database and the released names call them its papers.
type Inputs struct {
	Format int
	// Engine is the version that began the shift.
	Engine    int
	Territory Source
	// Scenario is the text of its file, or empty for an empty railroad.
	Scenario string
	Setup    Setup
}

// Source is a territory's files, and its plan with the version of the compiler that made it.
type Source struct {
	Territory string `json:"territory"`
	Practice  string `json:"practice"`
	Plan      string `json:"plan,omitempty"`
	Compiler  int    `json:"compiler"`
}

// Setup is how the shift began.
type Setup struct {
	Seed      int64
	Lamps     string
	Practice  bool
	Automatic bool  `json:",omitzero"`
	OnDutyAt  int32 `json:",omitzero"` // Seconds
	Span      int32 `json:",omitzero"` // Seconds
	Traffic   int   `json:",omitzero"`
}

// nameVersions leads to format 2. Inputs with no plan get theirs from the first release's compiler.
func nameVersions(inputs stored.Object) error {
	inputs["Engine"] = version.First
	for _, source := range stored.Objects(inputs, "Territory") {
		source["compiler"] = version.First
	}
	return nil
}
