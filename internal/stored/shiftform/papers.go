package shiftform

import (
	"github.com/highball/highball/internal/stored"
	"github.com/highball/highball/internal/version"
)

// PapersFormat writes and reads [Papers].
var PapersFormat = stored.Format[Papers]{Name: "the papers", Steps: []stored.Step{nameVersions}}

// Papers is what never changes in a shift.
type Papers struct {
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

// nameVersions leads to format 2. Papers with no plan get theirs from the first release's compiler.
func nameVersions(papers stored.Object) error {
	papers["Engine"] = version.First
	for _, source := range stored.Objects(papers, "Territory") {
		source["compiler"] = version.First
	}
	return nil
}
