package yamlfile

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/highball/highball/internal/typed"
)

// Find returns one of a folder's built-in files, each of which is named for its id. It may be asked for by that id,
// or by the name that it gives itself.
func Find(files fs.FS, folder, ref string) (id string, text []byte, found bool) {
	paths, _ := fs.Glob(files, folder+"/*.yaml") // The pattern is sound.
	idOf := func(file string) string { return strings.TrimSuffix(path.Base(file), ".yaml") }
	i := slices.IndexFunc(paths, func(file string) bool { return typed.Same(idOf(file), ref) })
	if i < 0 {
		i = slices.IndexFunc(paths, func(file string) bool {
			text, _ := fs.ReadFile(files, file) // It is embedded, so it can be read.
			root, err := Read(file, text)
			return err == nil && typed.Same(root.Get("name").Text(""), ref)
		})
	}
	if i < 0 {
		return "", nil, false
	}
	text, err := fs.ReadFile(files, paths[i])
	return idOf(paths[i]), text, err == nil
}
