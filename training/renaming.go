package training

import (
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training/internal/coach"
	"github.com/highball/highball/training/internal/fact"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/scenario"
)

// Renaming gives new names for old. Places are stations, branch lines, spurs and special works.
type Renaming struct{ Places, Trains map[string]string }

// Apply returns the text of a scenario with every reference to an old name changed. A train's own id stays as it is,
// and so do comments and whatever is only to be read. The territory is the one that has the old names.
func (names Renaming) Apply(text string, t *territory.Territory) (string, error) {
	reader, err := New(Setup{Scenario: EmptyScenario(t)})
	if err != nil {
		return "", err
	}
	return scenario.Renamer{
		Places: names.Places, Trains: names.Trains, Commands: reader.words().forms, Facts: append(coach.PointerForms(), fact.Forms()...),
		Respell: func(forms []language.Form, line string) string {
			spelled, _ := reader.respell(forms, line) // What is in doubt stays as it was typed.
			return spelled
		},
	}.Apply(text)
}
