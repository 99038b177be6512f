package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/highball/highball/field"
)

type failureListing struct {
	ID        string           `json:"id"`
	Target    field.TargetKind `json:"target"`
	Cause     string           `json:"cause"`
	Symptom   string           `json:"symptom"`
	Response  string           `json:"response"`
	WrongSide bool             `json:"wrong_side"`
}

func (f failureListing) cells() []string {
	heading := f.ID
	if f.Target != field.OnNothing {
		heading += ", on a " + string(f.Target)
	}
	if f.WrongSide {
		heading += " (wrong-side)"
	}
	return []string{heading, "  Cause:    " + f.Cause, "  Symptom:  " + f.Symptom, "  Response: " + f.Response}
}

func listFailures() []listing {
	var listings []listing
	for _, f := range field.Failures() {
		listings = append(listings, failureListing{f.ID, f.Target, f.Cause, f.Symptom, f.Response, f.WrongSide})
	}
	return listings
}

// writeFailures gives each failure a paragraph, since its cells are sentences that no table could fit side by side.
func writeFailures(w io.Writer) error {
	var paragraphs []string
	for _, f := range listFailures() {
		paragraphs = append(paragraphs, strings.Join(f.cells(), "\n"))
	}
	_, err := fmt.Fprintln(w, strings.Join(paragraphs, "\n\n"))
	return err
}
