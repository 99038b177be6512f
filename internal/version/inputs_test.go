package version_test

import (
	"archive/zip"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training"
)

// The cases run on copies, so that editing a built-in file is not taken for a change of the engine or the compiler.
// The first release's are in one archive. Add a case as a plain file in testdata, in a folder named as in the archive:
// territories (a territory.Source as JSON, from Kept if shifts are to run on it), scenarios, lessons or drills.

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func stem(name string) string { return strings.TrimSuffix(path.Base(name), path.Ext(name)) }

// inputs returns the files of a folder, by their names without the ending.
func inputs(t *testing.T, folder string) map[string][]byte {
	t.Helper()
	archive, err := zip.OpenReader("testdata/first-release.zip")
	must(t, err)
	defer archive.Close()
	texts := map[string][]byte{}
	for _, files := range []fs.FS{archive, os.DirFS("testdata")} {
		names, err := fs.Glob(files, folder+"/*")
		must(t, err)
		for _, name := range names {
			texts[stem(name)], err = fs.ReadFile(files, name)
			must(t, err)
		}
	}
	return texts
}

func sources(t *testing.T) map[string]territory.Source {
	t.Helper()
	all := map[string]territory.Source{}
	for name, text := range inputs(t, "territories") {
		var source territory.Source
		must(t, json.Unmarshal(text, &source))
		all[name] = source
	}
	return all
}

// keptTerritories finds each territory as a stored shift would, without today's compiler.
func keptTerritories(t *testing.T) training.TerritoryFinder {
	t.Helper()
	all, loaded := sources(t), map[string]*territory.Territory{}
	return func(name string) (_ *territory.Territory, err error) {
		if name = stem(name); all[name].Compiler == 0 {
			return nil, fmt.Errorf("testdata has no kept territory %q", name)
		}
		if loaded[name] == nil {
			loaded[name], err = territory.Compile(all[name])
		}
		return loaded[name], err
	}
}
