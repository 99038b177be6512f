package web_test

import (
	"encoding/xml"
	"fmt"
	"net/http"
	"strings"
	"testing"
)

func TestTheDesksGraphIsExportedAsTheOfficeKnowsIt(t *testing.T) {
	o := openOffice(t)
	id, _ := o.create("/api/shifts", `{"scenario": "first-meet", "trainee": "<A & B>"}`)
	o.give("/shifts/"+id, "switch 51 R", "signal 52 R", "code 52", "signal 56 L", "code 56", "skip 20m",
		"switch 51 N", "signal 52 L", "code 52", "switch 55 R", "signal 56 R", "code 56", "skip 340m")
	export := func() string {
		t.Helper()
		file := o.fetch(fmt.Sprintf("/shifts/%s/office-graph.svg", id))
		if file.Code != http.StatusOK || !strings.HasPrefix(file.Header().Get("Content-Disposition"), "attachment") {
			t.Fatalf("%d %v", file.Code, file.Header())
		}
		return file.Body.String()
	}
	file := export()
	var drawing struct {
		Heading []string `xml:"text"`
	}
	if err := xml.Unmarshal([]byte(file), &drawing); err != nil {
		t.Fatal(err)
	}
	for _, words := range []string{"Waynoka – Canadian", "<A & B>", "15:10 on March 11, 1947"} {
		if !strings.Contains(strings.Join(drawing.Heading, " "), words) {
			t.Errorf("the heading %q lacks %q", drawing.Heading, words)
		}
	}
	if !strings.Contains(file, "5035E met No. 23 at Goodwin") || strings.Contains(file, "var(") {
		t.Error("the file lacks the shift's first meet, or names a color that it does not hold")
	}
	if o.give("/shifts/"+id, "fail switch-motor 51"); export() != file {
		t.Error("a failure that the office cannot see changed the file")
	}
}
