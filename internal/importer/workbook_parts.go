package importer

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"github.com/xuri/excelize/v2"
)

// extras is what a worksheet holds that the library does not give as it reads row by row.
type extras struct {
	// unworked holds the formulas that have no result, which the library reads as empty.
	unworked map[place]string
	merged   []cellRange
}

type cellRange struct{ first, last place }

// contents gathers a workbook's parts, and the two lists that say which part is which sheet.
type contents struct {
	byPart     map[string]extras
	linkOf     map[string]string
	partByLink map[string]string
}

// inspect refuses a workbook that is too big or is cut short, for the library would read on as far as it could without
// a word. It returns the extras of each sheet by its name.
func inspect(data []byte) (map[string]extras, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, errNotWorkbook
	}
	// Package zip refuses to read a file past the size that it declares.
	var total uint64
	for _, f := range archive.File {
		if total += min(f.UncompressedSize64, maxUnzipped+1); total > maxUnzipped {
			return nil, fmt.Errorf("the workbook unzips to more than the limit of %d MiB; save the one sheet as CSV", maxUnzipped>>20)
		}
	}
	c := contents{map[string]extras{}, map[string]string{}, map[string]string{}}
	for _, f := range archive.File {
		wanted := strings.HasPrefix(f.Name, "xl/") && (strings.HasSuffix(f.Name, ".xml") || path.Dir(f.Name) == "xl/_rels" && path.Ext(f.Name) == ".rels")
		if wanted && c.read(f) != nil {
			return nil, errNotWorkbook
		}
	}
	bySheet := map[string]extras{}
	for name, link := range c.linkOf {
		bySheet[name] = c.byPart[c.partByLink[link]]
	}
	return bySheet, nil
}

func (c contents) read(f *zip.File) error {
	part, err := f.Open()
	if err != nil {
		return err
	}
	defer part.Close()
	e := extras{unworked: map[place]string{}}
	for decoder := xml.NewDecoder(part); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			c.byPart[f.Name] = e
			return nil
		} else if err != nil {
			return err
		}
		start, _ := token.(xml.StartElement)
		switch start.Name.Local {
		case "sheet":
			c.linkOf[attribute(start, "name")] = attribute(start, "id")
		case "Relationship":
			target, absolute := strings.CutPrefix(attribute(start, "Target"), "/")
			if !absolute {
				target = path.Join("xl", target)
			}
			c.partByLink[attribute(start, "Id")] = target
		case "mergeCell":
			e.addRange(attribute(start, "ref"))
		case "c":
			if err := e.addCell(decoder, start); err != nil {
				return err
			}
		}
	}
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// placeNamed reads a name like B2.
func placeNamed(name string) (place, bool) {
	column, row, err := excelize.CellNameToCoordinates(name)
	return place{row, column - 1}, err == nil
}

func (e *extras) addRange(name string) {
	from, to, _ := strings.Cut(name, ":")
	first, ok := placeNamed(from)
	if last, ok2 := placeNamed(to); ok && ok2 && first.column <= last.column {
		e.merged = append(e.merged, cellRange{first, last})
	}
}

func (e *extras) addCell(decoder *xml.Decoder, start xml.StartElement) error {
	var cell struct {
		Name    string  `xml:"r,attr"`
		Kind    string  `xml:"t,attr"`
		Formula *string `xml:"f"`
		Value   *string `xml:"v"`
	}
	if err := decoder.DecodeElement(&cell, &start); err != nil {
		return err
	}
	if cell.Formula != nil && (cell.Value == nil || *cell.Value == "" && cell.Kind != "str") {
		if at, ok := placeNamed(cell.Name); ok {
			e.unworked[at] = *cell.Formula
		}
	}
	return nil
}
