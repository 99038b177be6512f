package main

import (
	"fmt"
	"slices"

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

	Column map[string]string `help:"The column that gives a value, by its heading or its number, or none: station=Name. May be repeated." mapsep:"none" placeholder:"VALUE=HEADING"`
}

type importStationsCommand struct {
	spreadsheetFlags

	Railroad     string `default:"santa-fe" help:"Whose practice signals it: santa-fe, southern-pacific, frisco or western-pacific."`
	PassengerMPH int    `default:"60" help:"The limit for passenger trains." name:"passenger-mph" type:"mph"`
	FreightMPH   int    `default:"45" help:"The limit for freight trains." name:"freight-mph" type:"mph"`
}

type importTrainsCommand struct {
	spreadsheetFlags

	Territory string `help:"A built-in territory's id, or a territory file." required:""`
}

// Run prints the territory.
func (k *importStationsCommand) Run(c console) error {
	return k.convert(c, func(data []byte, o importer.Options) (importer.Result, error) {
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
	return k.convert(c, func(data []byte, o importer.Options) (importer.Result, error) {
		o.Territory = k.Territory
		return importer.Trains(k.File, data, t, o)
	})
}

func (k *spreadsheetFlags) convert(c console, convert func([]byte, importer.Options) (importer.Result, error)) error {
	data, err := readFile(k.File)
	if err != nil {
		return err
	}
	made, err := convert(data, importer.Options{Name: k.Name, ID: k.ID, Sheet: k.Sheet, Columns: k.Column})
	if err != nil {
		fmt.Fprintln(c.err, err)
	}
	for _, line := range slices.Concat(made.Notes, made.Warnings, choices(made.Questions)) {
		fmt.Fprintf(c.err, "%s: %s\n", k.File, line)
	}
	if err != nil {
		return errReported
	}
	_, err = c.out.Write(made.Text)
	return err
}

// choices says how to answer each question that is open.
func choices(questions []importer.Question) []string {
	var lines []string
	for _, q := range questions {
		switch {
		case q.Settled:
		case q.Column == "":
			lines = append(lines, "To choose the sheet, add --sheet NAME.")
		default:
			lines = append(lines, fmt.Sprintf("To choose the column for %[1]s, add --column \"%[1]s=HEADING\".", q.Column))
		}
	}
	return lines
}
