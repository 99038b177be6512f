package web

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"mime"
	"net/http"
	"strings"

	"github.com/go-chi/chi/v5"
	"github.com/go-chi/chi/v5/middleware"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/survey"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/web/internal/pages"
)

// maxFileBytes limits a request that carries a file.
const maxFileBytes = 4 << 20

func (s *Server) ownRailroadRoutes(r chi.Router) {
	r.Use(middleware.RequestSize(maxFileBytes), middleware.Compress(compressionLevel))

	r.Get("/railroad", s.owning("", s.railroadPage))
	r.Get("/api/territories", s.owning("", getTerritories))
	r.Get("/api/territories/{territory}", s.owning(pages.TerritoryFile, getTerritory))
	r.Post("/api/drafts/territory", s.keyed(checkTerritory))
	r.Post("/api/drafts/scenario", s.owning(pages.ScenarioFile, checkScenario))
	for _, kind := range []pages.FileKind{pages.TerritoryFile, pages.ScenarioFile} {
		id := "{" + string(kind) + "}"
		r.Get(kind.NewPath(), s.owning(kind, newFilePage))
		r.Post(kind.NewPath(), s.owning(kind, s.upload))
		r.Get(kind.EditorPath(id), s.owning(kind, editorPage))
		r.Post(kind.APIPath(), s.owning(kind, s.saveFile))
		r.Post(kind.APIPath()+"/"+id, s.owning(kind, s.saveFile))
		r.Post(kind.APIPath()+"/"+id+"/delete", s.owning(kind, s.deleteFile))
	}
}

// ownRequest is the instructor's request about one kind of file. The id is the one in its path, if there is one.
type ownRequest struct {
	*http.Request

	own  *ownRailroad
	kind pages.FileKind
	id   string
}

func (s *Server) owning(kind pages.FileKind, h func(http.ResponseWriter, ownRequest) error) http.HandlerFunc {
	return s.keyed(func(w http.ResponseWriter, r *http.Request) error {
		own, err := s.ownRailroad(r.Context())
		if err != nil {
			return err
		}
		return h(w, ownRequest{r, own, kind, strings.ToLower(chi.URLParam(r, string(kind)))})
	})
}

// saved returns the file that the path names, which must be one of the instructor's own.
func (r ownRequest) saved() (ownFile, error) {
	if f, ok := r.own.file(r.kind, r.id); ok {
		return f, nil
	}
	if r.own.source(r.kind, r.id) != "" {
		return ownFile{}, refuse(http.StatusForbidden, "the %s %q is built in and cannot be changed; start from a copy of it", r.kind, r.id)
	}
	return ownFile{}, refuse(http.StatusNotFound, "there is no %s %q", r.kind, r.id)
}

// alone does some work on the files as they now stand, while nobody else can change them.
func (s *Server) alone(r ownRequest, work func(ownRequest) error) (err error) {
	s.editing.Lock()
	defer s.editing.Unlock()
	if r.own, err = s.ownRailroad(r.Context()); err != nil {
		return err
	}
	return work(r)
}

func revision(text string) string {
	sum := sha256.Sum256([]byte(text))
	return hex.EncodeToString(sum[:8])
}

func getTerritories(w http.ResponseWriter, r ownRequest) error {
	type territoryJSON struct {
		ID       string `json:"id"`
		Name     string `json:"name"`
		Railroad string `json:"railroad"`
		Saved    bool   `json:"saved"`
	}
	var list []territoryJSON
	for _, t := range r.own.territories() {
		_, saved := r.own.file(pages.TerritoryFile, t.ID)
		list = append(list, territoryJSON{t.ID, t.Name, t.Practice.ID, saved})
	}
	writeJSON(w, http.StatusOK, list)
	return nil
}

func getTerritory(w http.ResponseWriter, r ownRequest) error {
	return sendFile(w, r.kind, r.id, r.own.source(r.kind, r.id))
}

func sendFile(w http.ResponseWriter, kind pages.FileKind, id, text string) error {
	if text == "" {
		return refuse(http.StatusNotFound, "there is no %s %q", kind, id)
	}
	w.Header().Set("Content-Type", "application/yaml; charset=utf-8")
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": id + ".yaml"}))
	_, _ = w.Write([]byte(text)) //nolint:gosec // It is sent as an attachment, and never as a page.
	return nil
}

// saveFile adds a file, or replaces the one that the path names.
func (s *Server) saveFile(w http.ResponseWriter, r ownRequest) error {
	var body struct {
		Text     string `json:"text"`
		Revision string `json:"revision"`
	}
	if err := readJSON(r.Request, &body); err != nil {
		return err
	}
	f := ownFile{kind: r.kind, text: yamlfile.Decode([]byte(body.Text))}
	f.id = f.key("id")
	answer := savedJSON{ID: f.id, Revision: revision(f.text), Link: r.kind.APIPath() + "/" + f.id}
	err := s.alone(r, func(r ownRequest) error {
		t, err := r.admit(f, body.Revision)
		if err != nil {
			return err
		}
		if t == nil {
			return s.store.PutScenario(r.Context(), f.id, f.text)
		}
		following, err := r.own.scenariosFollowing(t)
		if err != nil {
			return err
		}
		for _, scenario := range following {
			answer.Followed = append(answer.Followed, ownFile{text: scenario.Text}.key("name"))
		}
		return s.store.PutTerritoryWith(r.Context(), f.id, f.text, following)
	})
	if err != nil {
		return err
	}
	status := http.StatusOK
	if r.id == "" {
		status = http.StatusCreated
	}
	writeJSON(w, status, answer)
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
func (r ownRequest) admit(f ownFile, seen string) (*territory.Territory, error) {
	if r.id != "" {
		old, err := r.saved()
		if err != nil {
			return nil, err
		}
		if seen != "" && seen != revision(old.text) {
			return nil, refuse(http.StatusConflict, "this %s was saved from another window since you opened it; "+
				"give yours another id to keep both, or discard your changes", r.kind)
		}
	}
	var t *territory.Territory
	var remarks []survey.Remark
	if r.kind == pages.TerritoryFile {
		t, remarks = survey.Territory("", []byte(f.text))
	} else {
		_, remarks = survey.Scenario("", []byte(f.text), r.own.territory)
	}
	for _, remark := range remarks {
		if !remark.Warning {
			return nil, refuse(http.StatusBadRequest, "the %s was not saved: line %d: %s", r.kind, remark.Line, remark.Text)
		}
	}
	if _, err := cleanName("the "+string(r.kind)+"'s name", f.key("name")); err != nil {
		return nil, err
	}
	switch {
	case r.id == "" && r.own.taken(f.id):
		return nil, refuse(http.StatusConflict, "the id %q is taken; choose another, like %s", f.id, r.own.freeID(f.id))
	case r.id != "" && f.id != r.id:
		return nil, refuse(http.StatusBadRequest, "the file's id is %q, not %q; save it as a new %s", f.id, r.id, r.kind)
	}
	return t, nil
}

func (s *Server) deleteFile(w http.ResponseWriter, r ownRequest) error {
	err := s.alone(r, func(r ownRequest) error {
		if _, err := r.saved(); err != nil {
			return err
		}
		if r.kind == pages.ScenarioFile {
			return s.store.DeleteScenario(r.Context(), r.id)
		}
		var names []string
		for _, f := range r.own.scenariosOn(r.id) {
			names = append(names, fmt.Sprintf("%q", f.key("name")))
		}
		if len(names) > 0 {
			return refuse(http.StatusConflict, "the territory is needed by the scenario %s; delete that first, or move it to another territory",
				strings.Join(names, " and "))
		}
		return s.store.DeleteTerritory(r.Context(), r.id)
	})
	if err == nil {
		writeJSON(w, http.StatusOK, map[string]string{"deleted": r.id})
	}
	return err
}
