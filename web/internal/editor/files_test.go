package editor

import (
	"context"
	"fmt"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/web/internal/catalog"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/webtest"
)

// oneTerritory has room for one saved territory.
type oneTerritory struct {
	Store
	saved []store.Territory
}

func (s *oneTerritory) Territories(context.Context) ([]store.Territory, error) { return s.saved, nil }

func (*oneTerritory) Scenarios(context.Context) ([]store.Scenario, error) { return nil, nil }

func (s *oneTerritory) PutTerritoryWith(_ context.Context, id, text string, _ []store.Scenario) error {
	s.saved = []store.Territory{{ID: id, Text: text}}
	return nil
}

func TestSavingOverwritesNothingUnseen(t *testing.T) {
	db, builtin := &oneTerritory{}, &catalog.Builtin{}
	h := New(db, nil, nil, catalog.NewLibrary(db, builtin, nil), builtin)
	save := func(id, text, seen string) error {
		r := webtest.WithParam(webtest.Post(t, fmt.Sprintf(`{"text": %q, "revision": %q}`, text, seen)), "territory", id)
		return h.WithFiles(pages.TerritoryFile, h.SaveFile)(httptest.NewRecorder(), r)
	}
	first := fmt.Sprintf(BlankTerritory, "mine")
	second := strings.Replace(first, "Midway", "Halfway", 1)

	webtest.Must(t, save("", first, ""))
	webtest.WantRefusal(t, save("", second, ""), refusal.Conflict, "like mine-2")
	webtest.Must(t, save("mine", second, revision(first)))
	webtest.WantRefusal(t, save("mine", first, revision(first)), refusal.Conflict, "another window")
	webtest.WantRefusal(t, save("mine", "id: mine", ""), refusal.Invalid, "was not saved: line")
	if db.saved[0].Text != second {
		t.Errorf("the saved text is %s", db.saved[0].Text)
	}
}
