package reply

import (
	"crypto/sha256"
	"fmt"
	"io/fs"
	"net/http"
	"path"

	"github.com/go-chi/chi/v5"
)

// staticTypes is not left to package mime, which on Windows believes the registry. A browser refuses a module or a
// style of the wrong type.
var staticTypes = map[string]string{".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8", ".svg": "image/svg+xml"}

// StaticFiles serves the embedded scripts and styles. They have no dates, so each is tagged by its content: a browser
// asks every time, is sent a file only once, and never runs an old release's script against a new server.
func StaticFiles(files fs.FS) (Handler, error) {
	tags := map[string]string{}
	err := fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		if staticTypes[path.Ext(name)] == "" {
			return fmt.Errorf("%s has no type", name)
		}
		content, err := fs.ReadFile(files, name)
		digest := sha256.Sum256(content)
		// The tag is weak because it stands for the compressed form too.
		tags[name] = fmt.Sprintf(`W/"%x"`, digest[:12])
		return err
	})
	if err != nil {
		return nil, fmt.Errorf("reading the static files: %w", err)
	}

	return func(w http.ResponseWriter, r *http.Request) error {
		name := chi.URLParam(r, "*")
		tag, ok := tags[name]
		if !ok {
			return ErrNoSuchPage
		}
		w.Header().Set("Cache-Control", "no-cache")
		w.Header().Set("Content-Type", staticTypes[path.Ext(name)])
		w.Header().Set("ETag", tag)
		// A range of the file would not be a range of what is sent, once that is compressed.
		r.Header.Del("Range")
		http.ServeFileFS(w, r, files, name)
		return nil
	}, nil
}
