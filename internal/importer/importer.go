// Package importer turns a spreadsheet of stations into a territory file, and one of trains into a scenario file.
package importer

import (
	"errors"

	"github.com/highball/highball/field/territory"
)

// Options say what a spreadsheet does not. Each may be left out.
type Options struct {
	// Name is the name shown. It defaults to the two ends of the line, or to the territory's name.
	Name string
	// ID defaults to the name in small letters.
	ID string
	// Railroad is the id of the practice that signals a territory. It defaults to santa-fe.
	Railroad string
	// Territory is how a scenario names its territory, if not by its id.
	Territory string
}

// Stations turns a CSV, TSV or xlsx file of stations into a territory file. The error has a line for each problem.
func Stations(string, []byte, Options) ([]byte, error) { return nil, errors.ErrUnsupported }

// Trains turns a CSV, TSV or xlsx file of trains into a scenario file. The error has a line for each problem.
func Trains(string, []byte, *territory.Territory, Options) ([]byte, error) {
	return nil, errors.ErrUnsupported
}
