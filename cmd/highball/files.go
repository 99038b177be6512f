package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training"
)

// maxFileBytes is hundreds of times the longest territory. It stops a wrong argument from filling memory.
const maxFileBytes = 4 << 20

// readFile reads a territory, a scenario or a drill. Its errors start with the file's name, as the parsers' do.
func readFile(name string) ([]byte, error) {
	file, err := os.Open(name)
	if err != nil {
		return nil, fileError(name, err)
	}
	defer file.Close()
	text, err := io.ReadAll(io.LimitReader(file, maxFileBytes+1))
	if err != nil {
		return nil, fileError(name, err)
	}
	if len(text) > maxFileBytes {
		return nil, fmt.Errorf("%s: the file is larger than the limit of %d MiB", name, maxFileBytes>>20)
	}
	return text, nil
}

func fileError(name string, err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return fmt.Errorf("%s: %w", name, err)
}

// territoriesBeside finds the territory that a file names: a built-in one, else a file beside the one that names it,
// else a file in the working directory, else a built-in one by its name.
func territoriesBeside(naming string) training.TerritoryFinder {
	return func(ref string) (*territory.Territory, error) {
		if id := strings.ToLower(ref); slices.Contains(territory.IDs(), id) {
			return territory.Builtin(id)
		}
		places := []string{ref}
		if !filepath.IsAbs(ref) {
			places = []string{filepath.Join(filepath.Dir(naming), ref), ref}
		}
		for _, name := range places {
			text, err := readFile(name)
			if errors.Is(err, fs.ErrNotExist) {
				continue
			}
			if err != nil {
				return nil, err
			}
			return territory.Parse(name, text)
		}
		if named, err := territory.Builtin(ref); err == nil {
			return named, nil
		}
		return nil, fmt.Errorf("there is no territory %q; name a file, or one of %s", ref, strings.Join(territory.IDs(), ", "))
	}
}
