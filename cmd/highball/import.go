package main

import (
	"fmt"

	"github.com/highball/highball/internal/importer"
)

type importCommand struct {
	Stations importStationsCommand `cmd:"" help:"Print a territory made from a spreadsheet of stations."`
	Trains   importTrainsCommand   `cmd:"" help:"Print a scenario made from a spreadsheet of trains."`
}

type spreadsheetFlags struct {
	File  string `arg:"" help:"A CSV, TSV or xlsx file."`
	Name  string `help:"The name shown."`
	ID    string `help:"The id. Default: the name in small letters."`
	Sheet string `help:"The sheet of a workbook, if more than one would do."`
}

type importStationsCommand struct {
	spreadsheetFlags

	Railroad     string `default:"santa-fe" help:"Whose practice signals it: santa-fe, southern-pacific, frisco or western-pacific."`
	PassengerMPH int    `default:"60" help:"The limit for passenger trains." name:"passenger-mph"`
	FreightMPH   int    `default:"45" help:"The limit for freight trains." name:"freight-mph"`
}

type importTrainsCommand struct {
	spreadsheetFlags

	Territory string `help:"A built-in territory's id, or a territory file." required:""`
}

// Run prints the territory.
func (k *importStationsCommand) Run(c console) error {
	return k.convert(c, func(data []byte, o importer.Options) ([]byte, error) {
		o.Railroad, o.PassengerMPH, o.FreightMPH = k.Railroad, k.PassengerMPH, k.FreightMPH
		return importer.Stations(k.File, data, o)
	})
}

// Run prints the scenario.
func (k *importTrainsCommand) Run(c console) error {
	t, err := territoriesBeside(".")(k.Territory)
	if err != nil {
		return err
	}
	return k.convert(c, func(data []byte, o importer.Options) ([]byte, error) {
		o.Territory = k.Territory
		return importer.Trains(k.File, data, t, o)
	})
}

func (k *spreadsheetFlags) convert(c console, convert func([]byte, importer.Options) ([]byte, error)) error {
	data, err := readFile(k.File)
	if err != nil {
		return err
	}
	text, err := convert(data, importer.Options{Name: k.Name, ID: k.ID, Sheet: k.Sheet, Note: func(note string) { fmt.Fprintln(c.err, note) }})
	if err != nil {
		fmt.Fprintln(c.err, err)
		return errReported
	}
	_, err = c.out.Write(text)
	return err
}
