package editor

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"mime"
	"net/http"
	"strings"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/internal/survey"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/web/internal/catalog"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// MaxFileBytes limits a request that carries a file.
const MaxFileBytes = 4 << 20

// Request is the instructor's request about one kind of file. The id is the one in its path, if there is one.
type Request struct {
	*http.Request

	own  *catalog.Files
	kind pages.FileKind
	id   string
}

// WithFiles reads the saved files for a handler. It checks no key.
func (h *Handlers) WithFiles(kind pages.FileKind, next func(http.ResponseWriter, Request) error) reply.Handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		own, err := h.library.Files(r.Context())
		if err != nil {
			return err
		}
		return next(w, Request{r, own, kind, strings.ToLower(chi.URLParam(r, string(kind)))})
	}
}

// saved returns the file that the path names, which must be one of the instructor's own.
func (r Request) saved() (catalog.File, error) {
	if f, ok := r.own.File(r.kind, r.id); ok {
		return f, nil
	}
	if r.own.Source(r.kind, r.id) != "" {
		return catalog.File{}, refusal.New(refusal.Forbidden, "the %s %q is built in and cannot be changed; start from a copy of it", r.kind, r.id)
	}
	return catalog.File{}, refusal.New(refusal.NotFound, "there is no %s %q", r.kind, r.id)
}

// alone does some work on the files as they now stand, while nobody else can change them.
func (h *Handlers) alone(r Request, work func(Request) error) (err error) {
	h.editing.Lock()
	defer h.editing.Unlock()
	if r.own, err = h.library.Files(r.Context()); err != nil {
		return err
	}
	return work(r)
}

func revision(text string) string {
	sum := sha256.Sum256([]byte(text))
	return hex.EncodeToString(sum[:8])
}

// GetTerritories lists the territories that run.
func GetTerritories(w http.ResponseWriter, r Request) error {
	type territoryJSON struct {
		ID       string `json:"id"`
		Name     string `json:"name"`
		Railroad string `json:"railroad"`
		Saved    bool   `json:"saved"`
	}
	var list []territoryJSON
	for _, t := range r.own.Territories() {
		_, saved := r.own.File(pages.TerritoryFile, t.ID)
		list = append(list, territoryJSON{t.ID, t.Name, t.Practice.ID, saved})
	}
	reply.JSON(w, http.StatusOK, list)
	return nil
}

// GetTerritory sends a territory's file.
func GetTerritory(w http.ResponseWriter, r Request) error {
	return sendFile(w, r.kind, r.id, r.own.Source(r.kind, r.id))
}

func sendFile(w http.ResponseWriter, kind pages.FileKind, id, text string) error {
	if text == "" {
		return refusal.New(refusal.NotFound, "there is no %s %q", kind, id)
	}
	w.Header().Set("Content-Type", "application/yaml; charset=utf-8")
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": id + ".yaml"}))
	_, _ = w.Write([]byte(text)) //nolint:gosec // It is sent as an attachment, and never as a page.
	return nil
}

// SaveFile adds a file, or replaces the one that the path names.
func (h *Handlers) SaveFile(w http.ResponseWriter, r Request) error {
	var body struct {
		Text     string `json:"text"`
		Revision string `json:"revision"`
	}
	if err := reply.ReadJSON(r.Request, &body); err != nil {
		return err
	}
	f := catalog.File{Kind: r.kind, Text: yamlfile.Decode([]byte(body.Text))}
	f.ID = f.Key("id")
	answer := savedJSON{ID: f.ID, Revision: revision(f.Text), Link: r.kind.APIPath() + "/" + f.ID}
	err := h.alone(r, func(r Request) error {
		t, err := r.admit(f, body.Revision)
		if err != nil {
			return err
		}
		if t == nil {
			return h.store.PutScenario(r.Context(), f.ID, f.Text)
		}
		following, err := r.own.ScenariosFollowing(t)
		if err != nil {
			return err
		}
		for _, scenario := range following {
			answer.Followed = append(answer.Followed, catalog.File{Text: scenario.Text}.Key("name"))
		}
		return h.store.PutTerritoryWith(r.Context(), f.ID, f.Text, following)
	})
	if err != nil {
		return err
	}
	status := http.StatusOK
	if r.id == "" {
		status = http.StatusCreated
	}
	reply.JSON(w, status, answer)
	return nil
}

type savedJSON struct {
	ID       string `json:"id"`
	Revision string `json:"revision"`
	Link     string `json:"link"`
	// Followed names the scenarios that were given a territory's new names.
	Followed []string `json:"followed,omitzero"`
}

// admit says why a file cannot be saved, or returns the territory if it is one. Seen is the revision that it was made
// from, if the caller cares.
func (r Request) admit(f catalog.File, seen string) (*territory.Territory, error) {
	if r.id != "" {
		old, err := r.saved()
		if err != nil {
			return nil, err
		}
		if seen != "" && seen != revision(old.Text) {
			return nil, refusal.New(refusal.Conflict, "this %s was saved from another window since you opened it; "+
				"give yours another id to keep both, or discard your changes", r.kind)
		}
	}
	var t *territory.Territory
	var remarks []survey.Remark
	if r.kind == pages.TerritoryFile {
		t, remarks = survey.Territory("", []byte(f.Text))
	} else {
		_, remarks = survey.Scenario("", []byte(f.Text), r.own.Territory)
	}
	for _, remark := range remarks {
		if !remark.Warning {
			return nil, refusal.New(refusal.Invalid, "the %s was not saved: line %d: %s", r.kind, remark.Line, remark.Text)
		}
	}
	if _, err := reply.CleanName("the "+string(r.kind)+"'s name", f.Key("name")); err != nil {
		return nil, err
	}
	switch {
	case r.id == "" && r.own.Taken(f.ID):
		return nil, refusal.New(refusal.Conflict, "the id %q is taken; choose another, like %s", f.ID, r.own.FreeID(f.ID))
	case r.id != "" && f.ID != r.id:
		return nil, refusal.New(refusal.Invalid, "the file's id is %q, not %q; save it as a new %s", f.ID, r.id, r.kind)
	}
	return t, nil
}

// DeleteFile deletes a saved file, unless another needs it.
func (h *Handlers) DeleteFile(w http.ResponseWriter, r Request) error {
	err := h.alone(r, func(r Request) error {
		if _, err := r.saved(); err != nil {
			return err
		}
		if r.kind == pages.ScenarioFile {
			return h.store.DeleteScenario(r.Context(), r.id)
		}
		var names []string
		for _, f := range r.own.ScenariosOn(r.id) {
			names = append(names, fmt.Sprintf("%q", f.Key("name")))
		}
		if len(names) > 0 {
			return refusal.New(refusal.Conflict, "the territory is needed by the scenario %s; delete that first, or move it to another territory",
				strings.Join(names, " and "))
		}
		return h.store.DeleteTerritory(r.Context(), r.id)
	})
	if err == nil {
		reply.JSON(w, http.StatusOK, map[string]string{"deleted": r.id})
	}
	return err
}
