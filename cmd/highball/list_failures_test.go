package main

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/highball/highball/field"
)

func TestEveryFailureIsListed(t *testing.T) {
	_, text, _ := highball(t, "list", "failures")
	_, asJSON, _ := highball(t, "list", "failures", "--json")
	var listed []map[string]any
	must(t, json.Unmarshal([]byte(asJSON), &listed))
	if len(listed) != len(field.Failures()) {
		t.Fatalf("%d of %d failures are listed", len(listed), len(field.Failures()))
	}
	for i, f := range field.Failures() {
		for key, want := range map[string]string{"id": f.ID, "cause": f.Cause, "symptom": f.Symptom, "response": f.Response} {
			if listed[i][key] != want || !strings.Contains(text, want) {
				t.Errorf("the %s of %s is not listed", key, f.ID)
			}
		}
	}
}
