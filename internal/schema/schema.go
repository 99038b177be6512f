// Package schema holds the JSON Schemas of territory and scenario files, which help an editor to complete and check them.
package schema

import "embed"

//go:embed *.schema.json
var files embed.FS

// Of returns the schema of "territory" or "scenario" files.
func Of(format string) ([]byte, error) { return files.ReadFile(format + ".schema.json") }
