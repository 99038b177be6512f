package territory

import (
	"embed"
	"fmt"
	"strings"

	"github.com/highball/highball/internal/yamlfile"
)

//go:embed builtin
var builtin embed.FS

const (
	territoryFolder = "builtin/territories"
	railroadFolder  = "builtin/railroads"
)

// IDs lists the built-in territories.
func IDs() []string { return idsIn(territoryFolder) }

// Builtin compiles the built-in territory with that id or name.
func Builtin(id string) (*Territory, error) {
	text, ok := builtinFile(territoryFolder, id)
	if !ok {
		return nil, fmt.Errorf("there is no territory %q; the built-in ones are %s", id, strings.Join(IDs(), ", "))
	}
	return Parse(id+".yaml", text)
}

func idsIn(folder string) []string {
	entries, _ := builtin.ReadDir(folder) // The folder is embedded, so it is there.
	ids := make([]string, len(entries))
	for i, entry := range entries {
		ids[i] = strings.TrimSuffix(entry.Name(), ".yaml")
	}
	return ids
}

func builtinFile(folder, ref string) ([]byte, bool) {
	_, text, found := yamlfile.Find(builtin, folder, ref)
	return text, found
}

// BuiltinPractice returns the practice of the railroad with that id.
func BuiltinPractice(id string) (*Practice, error) {
	text, ok := builtinFile(railroadFolder, id)
	if !ok {
		return nil, fmt.Errorf("there is no railroad %q; use one of %s", id, strings.Join(idsIn(railroadFolder), ", "))
	}
	return parsePractice(id+".yaml", text)
}
