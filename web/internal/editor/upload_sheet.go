package editor

import (
	"encoding/base64"
	"fmt"
	"net/url"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/importer"
	"github.com/highball/highball/web/internal/pages"
)

// columnField begins the name of a form's field that chooses a column.
const columnField = "column."

// uploadedSheet is what came of reading a spreadsheet.
type uploadedSheet struct {
	importer.Result

	file uploadedFile
	err  error
	// territories are those on which its trains may run, and undecided is true if there are several.
	territories []*territory.Territory
	undecided   bool
}

func sheetOptions(form url.Values) importer.Options {
	o := importer.Options{Railroad: form.Get("railroad"), Sheet: form.Get("sheet"), Columns: map[string]string{}}
	// Columns that were chosen in one sheet of a workbook say nothing of another.
	if offered := form.Get("columns-of"); offered != "" && offered != o.Sheet {
		return o
	}
	for field := range form {
		if name, ok := strings.CutPrefix(field, columnField); ok {
			o.Columns[name] = form.Get(field)
		}
	}
	return o
}

func readSheet(r Request, file uploadedFile) uploadedSheet {
	o, sheet := sheetOptions(r.PostForm), uploadedSheet{file: file}
	if r.kind == pages.TerritoryFile {
		sheet.Result, sheet.err = importer.Stations(file.name, file.data, o)
		return sheet
	}
	id := r.PostForm.Get("territory")
	if id == "" {
		return readTrainsAnywhere(file, r.own.SavedFirst(), o)
	}
	t, err := r.own.Territory(id)
	if err != nil {
		return uploadedSheet{err: err}
	}
	return readTrains(file, t, o)
}

func readTrains(file uploadedFile, t *territory.Territory, o importer.Options) uploadedSheet {
	made, err := importer.Trains(file.name, file.data, t, o)
	return uploadedSheet{Result: made, file: file, err: err, territories: []*territory.Territory{t}}
}

// readTrainsAnywhere reads a sheet of trains on the one territory that suits it, or else tells of the one that comes nearest.
func readTrainsAnywhere(file uploadedFile, all []*territory.Territory, o importer.Options) uploadedSheet {
	var suited, failed []uploadedSheet
	for _, t := range all {
		if sheet := readTrains(file, t, o); sheet.err == nil {
			suited = append(suited, sheet)
		} else {
			failed = append(failed, sheet)
		}
	}
	if len(suited) > 0 {
		sheet := suited[0]
		names := []string{sheet.territories[0].Name}
		for _, other := range suited[1:] {
			sheet.territories, names = append(sheet.territories, other.territories[0]), append(names, other.territories[0].Name)
		}
		if len(suited) > 1 {
			sheet.err, sheet.undecided = fmt.Errorf("these trains could run on %s; choose the territory", strings.Join(names, " or ")), true
		}
		return sheet
	}
	nearest := slices.MinFunc(failed, func(a, b uploadedSheet) int { return a.problems() - b.problems() })
	if slices.ContainsFunc(failed, func(other uploadedSheet) bool { return other.err.Error() != nearest.err.Error() }) {
		nearest.err = fmt.Errorf("it was tried on %s, which comes nearest\n%w", nearest.territories[0].Name, nearest.err)
	}
	nearest.territories = nil
	return nearest
}

// problems is least on the territory that a sheet was meant for, since each station that is not there makes one.
func (s uploadedSheet) problems() int { return strings.Count(s.err.Error(), "\n") }

// choices is nil if there is nothing to choose.
func (s uploadedSheet) choices() *pages.SheetChoices {
	if len(s.Questions) == 0 && !s.undecided {
		return nil
	}
	c := &pages.SheetChoices{Filename: s.file.name}
	const roomForMenus = 64 << 10
	if base64.StdEncoding.EncodedLen(len(s.file.data)) < MaxFileBytes-roomForMenus {
		c.Content = base64.StdEncoding.EncodeToString(s.file.data)
	}
	for _, q := range s.Questions {
		menu := pages.Menu{Field: columnField + q.Column, Label: q.About, Chosen: q.Taken}
		if q.Column == "" {
			menu.Field, c.Sheet = "sheet", q.Taken
		}
		for _, answer := range q.Answers {
			menu.Choices = append(menu.Choices, pages.MenuChoice(answer))
		}
		c.Menus = append(c.Menus, menu)
	}
	if len(s.territories) > 0 {
		menu := pages.Menu{Field: "territory", Label: "On the territory"}
		for _, t := range s.territories {
			menu.Choices = append(menu.Choices, pages.MenuChoice{Value: t.ID, Label: t.Name})
		}
		c.Menus = append(c.Menus, menu)
	}
	return c
}
