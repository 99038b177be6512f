package editor

import (
	"net/http"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/internal/survey"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/internal/yamledit"
	"github.com/highball/highball/panel/view"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/catalog"
	"github.com/highball/highball/web/internal/reply"
)

// mostEdits is how many changes one request may make. Each reads the file again.
const mostEdits = 50

// draftJSON is what an editor shows of a text that is not saved. What cannot be made of a wrong text is left out.
type draftJSON struct {
	Text    string            `json:"text"`
	Remarks []remarkJSON      `json:"remarks"`
	Outline *yamledit.Outline `json:"outline,omitzero"`
	Machine string            `json:"machine,omitzero"`
	Choices *choicesJSON      `json:"choices,omitzero"`
}

type remarkJSON struct {
	Line    int    `json:"line"`
	Warning bool   `json:"warning"`
	Text    string `json:"text"`
}

// choicesJSON is what a scenario's forms offer on its territory.
type choicesJSON struct {
	Territory string              `json:"territory"`
	Stations  []string            `json:"stations"`
	Branches  []string            `json:"branches"`
	Failures  []failureChoiceJSON `json:"failures"`
}

type failureChoiceJSON struct {
	ID      string   `json:"id"`
	Cause   string   `json:"cause"`
	OnTrain bool     `json:"on_train"`
	Targets []string `json:"targets"`
}

func newDraft(text string, remarks []survey.Remark) draftJSON {
	draft := draftJSON{Text: text, Remarks: []remarkJSON{}}
	for _, r := range remarks {
		draft.Remarks = append(draft.Remarks, remarkJSON{max(r.Line, 1), r.Warning, r.Text})
	}
	if outline, err := yamledit.Read(text); err == nil {
		draft.Outline = &outline
	}
	return draft
}

// CheckTerritory tells the editor what is wrong with a territory, and draws its machine.
func CheckTerritory(w http.ResponseWriter, r *http.Request) error {
	var body struct {
		Text string `json:"text"`
	}
	if err := reply.ReadJSON(r, &body); err != nil {
		return err
	}
	t, remarks := survey.Territory("", []byte(body.Text))
	draft := newDraft(body.Text, remarks)
	if t != nil {
		var machine strings.Builder
		if err := view.Machine(t, view.Options{}).Render(r.Context(), &machine); err != nil {
			return err
		}
		draft.Machine = machine.String()
	}
	reply.JSON(w, http.StatusOK, draft)
	return nil
}

// formEdit is a change made in a scenario's forms.
type formEdit struct {
	yamledit.Edit

	// Was is the id that a train had, if the edit gives it another. Whatever names the train follows.
	Was string `json:"was"`
}

func (e formEdit) apply(text string, find training.TerritoryFinder) (string, error) {
	text, err := yamledit.Apply(text, e.Edit)
	if err != nil || e.Was == "" {
		return text, err
	}
	t, err := find(catalog.File{Text: text}.Key("territory"))
	if err != nil {
		return "", err
	}
	return training.Renaming{Trains: map[string]string{typed.Train(e.Was): typed.Train(e.Text)}}.Apply(text, t)
}

// CheckScenario makes the forms' changes in a scenario, and tells the editor what is wrong with it.
func CheckScenario(w http.ResponseWriter, r Request) error {
	var body struct {
		Text  string     `json:"text"`
		Edits []formEdit `json:"edits"`
		// Known is the territory whose choices the caller has already.
		Known string `json:"known"`
	}
	err := reply.ReadJSON(r.Request, &body)
	if err != nil {
		return err
	}
	if len(body.Edits) > mostEdits {
		return refusal.New(refusal.Invalid, "send at most %d edits at a time", mostEdits)
	}
	for _, edit := range body.Edits {
		if body.Text, err = edit.apply(body.Text, r.own.Territory); err != nil {
			return refusal.New(refusal.Invalid, "the forms could not make that change (%v); make it in the YAML", err)
		}
	}
	_, remarks := survey.Scenario("", []byte(body.Text), r.own.Territory)
	draft := newDraft(body.Text, remarks)
	if t, missing := r.own.Territory(catalog.File{Text: body.Text}.Key("territory")); missing == nil && t.ID != body.Known {
		if draft.Choices, err = choicesOn(t); err != nil {
			return err
		}
	}
	reply.JSON(w, http.StatusOK, draft)
	return nil
}

func choicesOn(t *territory.Territory) (*choicesJSON, error) {
	shift, err := training.New(training.Setup{Scenario: training.EmptyScenario(t)})
	if err != nil {
		return nil, err
	}
	choices := &choicesJSON{Territory: t.ID, Branches: []string{}}
	for _, station := range t.Stations {
		choices.Stations = append(choices.Stations, station.Name)
	}
	for i := range t.Stretches {
		if branch := t.Stretches[i].Branch; branch != "" && !slices.Contains(choices.Branches, branch) {
			choices.Branches = append(choices.Branches, branch)
		}
	}
	for _, kind := range field.Failures() {
		targets, onTrain := append([]string{}, shift.FailureTargets(kind.ID)...), kind.Target == field.OnTrain
		if kind.Possible(t) && (len(targets) > 0 || onTrain || kind.Target == field.OnNothing) {
			choices.Failures = append(choices.Failures, failureChoiceJSON{kind.ID, kind.Cause, onTrain, targets})
		}
	}
	return choices, nil
}
