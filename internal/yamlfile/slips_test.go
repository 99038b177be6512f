package yamlfile_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/highball/highball/internal/yamlfile"
)

// readSample reads a name, a list of texts and a list of mappings, and returns what it found, or the problems.
func readSample(text string) string {
	v, err := yamlfile.Read("f", []byte("format: 1\n"+text+"\nlast: 1\n"))
	if err != nil {
		return err.Error()
	}
	got := []string{v.Keys("format", "name", "steps", "rows", "last").Get("name").Text("")}
	for _, step := range v.Get("steps").List() {
		got = append(got, step.Text(""))
	}
	for _, row := range v.Get("rows").List() {
		row.Keys("name", "feet", "tons", "milepost").Get("milepost").Thousandths(0, 99999)
		got = append(got, fmt.Sprint(row.Get("name").Text(""), " ", row.Get("feet").Int(100, 20000, 0), " ", row.Get("tons").Int(100, 20000, 0)))
	}
	if v.Err() != nil {
		return v.Err().Error()
	}
	return strings.Trim(strings.Join(got, "|"), "|")
}

func TestSlipsThatAreRead(t *testing.T) {
	for text, want := range map[string]string{
		"name: “Night: train #23”":                   "Night: train #23",
		"name: ‘O’Brien’ # his":                      "O’Brien",
		"name: “09:00\"":                             "09:00",
		"steps: [“a, b”, “c”, ‘d’]":                  "a, b|c|d",
		"rows: {name: “Pine, East”, feet: “6000”}":   "Pine, East 6000 0",
		"rows: {feet: 6,000, tons: 12,000, name: A}": "A 6000 12000",
		"rows:\n  - {feet: 6,000}\n  - feet: 7,000":  "6000 0| 7000 0",
		"name:\u00A0A\nsteps:\n\u00A0\u00A0- b":      "A|b",
		"rows: {name: Pine: East, feet:600}":         "Pine: East 600 0",
		// Prose keeps its own.
		"steps: [“Go”\n  is the word]":                   "“Go” is the word",
		"steps:\n  - “Go,” he said, “now”\n  - Say “go”": "“Go,” he said, “now”|Say “go”",
		"steps:\n  - “Go”\n    is the word":              "“Go” is the word",
		"name: |\n  “Go”\n  {tons: 6,000}":               "“Go”\n{tons: 6,000}",
		`name: "{tons: 6,000}"`:                          "{tons: 6,000}",
	} {
		if got := strings.TrimSpace(readSample(text)); got != want {
			t.Errorf("%q:\ngot  %s\nwant %s", text, got, want)
		}
	}
}

func TestAMarkdownFenceIsPassedOver(t *testing.T) {
	v, err := yamlfile.Read("f", []byte("```yaml\nname: A\n```\n"))
	if name := v.Get("name"); err != nil || name.Text("") != "A" || name.Line() != 2 {
		t.Errorf("got %q on line %d, and %v", name.Text(""), name.Line(), err)
	}
}

func TestSlipsThatAreNamed(t *testing.T) {
	for _, c := range [][3]string{
		{"name: Night: the storm", "f:2:1: a colon in a text", `name: "Night: the storm"`},
		{"steps:\n  - Note: go", `f:3:5: this item of steps should be a single value, but the colon after "Note"`, "quotes"},
		{"rows:\n  - {feet: 600}\n  -{feet: 700}", "f:4:1: the dash", "- {feet: 700}"},
		{"rows:\n  -{feet: 600}\n  - {feet: 700}", "f:3:1: the dash", "- {feet: 600}"},
		{"rows:\n  -name: A\n   feet: 700", "f:3:1: the dash", "- name: A"},
		{"rows:\n  -name: A", "f:3:1: the dash", "- name: A"},
		{"rows:\n  – {feet: 700}", "f:3:1: an item of a list begins with a plain hyphen", "- {feet: 700}"},
		{"name:Night", "f:2:1: the colon after a key", "name: Night"},
		{"name = Night", "f:2:1: a key is followed by a plain colon", "name: Night"},
		{"name Night", "f:2:1: a key needs a colon", "name: Night"},
		{"name:\u2003Night", "f:2:1: this line has a special space", "name: Night"},
		{"rows: {tons: 500 feet: 600}", "f:2:1: a comma is missing", "{tons: 500, feet: 600}"},
		{"rows: {name: Pine, East}", `f:2:20: "East" stands alone`, "quotes"},
		{"rows: {milepost: 7,5}", `f:2:18: milepost cannot be "7,5"`, "a point for decimals"},
		{"rows: {milepost: 12,500}", `f:2:18: milepost cannot be "12,500"`, "a point for decimals"},
		{"rows: {name: Mine #2, feet: 600}", "f:2:1: # begins a comment", `{name: "Mine #2", feet: 600}`},
		{"rows:\n  - {feet: 600\n  - {feet: 700}", "f:3:1: a brace is opened", "- {feet: 600}"},
		{"name: \"Night”", "f:2:1: a plain quote is closed by a curly one", `name: "Night"`},
		{"name: \"Night", "f:2:1: a quote is opened", `name: "Night"`},
		{"name: 'O'Brien'", "f:2:1: an apostrophe", `name: "O'Brien"`},
		{"steps:\n  - \"Go\" is the word", "f:3:1: a text that begins with a quote", `- "\"Go\" is the word"`},
	} {
		if got := readSample(c[0]); !strings.HasPrefix(got, c[1]) || !strings.HasSuffix(strings.TrimSuffix(got, ", or a list in [brackets]"), c[2]) || strings.Contains(got, "\n") {
			t.Errorf("%q:\ngot  %s\nwant %s ... %s", c[0], got, c[1], c[2])
		}
	}
}

func TestTextsThatAreMisread(t *testing.T) {
	for text, want := range map[string]string{
		"steps:\n  - Meet train #23 at Gage.":     `2 # begins a comment, so "#23 at Gage." is left out`,
		"steps:\n  - Meet train # 23":             "2 # begins",
		"steps:\n  - Meet train\n    #23 at Gage": "3 # begins",
		"steps:\n  - Meet the\n    train #23":     "3 # begins",
		"steps:\n  - say: Press the # key.":       "2 # begins",
		"name: #23 is late":                       "1 # begins",
		"rows:\n  - name: Mine #2":                "2 # begins",
		"steps:\n  -Meet him.\n  -Go on.":         "2 the dash",
		"steps:\n  • Meet him.\n  • Go on.":       "2 an item of a list",

		"steps: # in order\n  # first\n  - Go. # 2 minutes\n  - 'Meet #23' #why\n  #- Stop": "",
		"name: Night # a working title\nfeet: 600 #2":                                       "",
		"name: |\n  Meet train #23\n  -now":                                                 "",
	} {
		v, err := yamlfile.Read("f", []byte(text+"\n"))
		if err != nil {
			t.Errorf("%q: %v", text, err)
			continue
		}
		got := ""
		for _, p := range v.Misread("name", "steps") {
			got += fmt.Sprint(p.Line, " ", p.Text)
		}
		if !strings.HasPrefix(got, want) || want == "" && got != "" {
			t.Errorf("%q:\ngot  %s\nwant %s", text, got, want)
		}
	}
}
