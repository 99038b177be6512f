// Package migrations holds the database's schema, as the numbered SQL files that goose applies in order.
//
// A file that has been released is never edited: a change to the schema is a new file. There is no way down, since
// going back would discard records.
package migrations

import (
	"embed"
	"io/fs"
)

//go:embed *.sql
var files embed.FS

// Files returns the migrations.
func Files() fs.FS { return files }
