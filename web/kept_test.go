package web

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/internal/kept"
	"github.com/highball/highball/training"
)

// anyNames drops the names of a route's parameters, which no caller sees.
func anyNames(route string) string {
	return regexp.MustCompile(`\{\w+\}`).ReplaceAllString(route, "{}")
}

func TestKeptRoutes(t *testing.T) {
	s := newSite(t, PracticeClosed)
	var entries []string
	s.must(chi.Walk(s.app.router, func(method, route string, _ http.Handler, _ ...func(http.Handler) http.Handler) error {
		entries = append(entries, anyNames(route)+" "+method)
		return nil
	}))
	kept.Check(t, "routes", entries)
}

// The entries come from openapi.yaml, against which every other test's requests and answers are checked.
func TestKeptAPIFields(t *testing.T) {
	d, err := described()
	if err != nil {
		t.Fatal(err)
	}
	var entries []string
	for path := range d.at("paths") {
		for method := range d.at("paths", path) {
			operation, name := d.at("paths", path, method), anyNames(path)+" "+strings.ToUpper(method)
			parameters, _ := operation["parameters"].([]any)
			for _, p := range parameters {
				entries = append(entries, fmt.Sprintf("%s %s %s", name, d.follow(p)["in"], d.follow(p)["name"]))
			}
			entries = append(entries, d.bodyEntries(name+" takes", operation["requestBody"], true)...)
			for status, response := range d.follow(operation["responses"]) {
				entries = append(entries, d.bodyEntries(name+" "+status, response, false)...)
			}
		}
	}
	kept.Check(t, "api-fields", entries)
}

// follow returns an object, or the one that it refers to.
func (d *description) follow(value any) map[string]any {
	node, _ := value.(map[string]any)
	if ref, ok := node["$ref"].(string); ok {
		return d.follow(d.at(strings.Split(ref, "/")[1:]...))
	}
	return node
}

func (d *description) bodyEntries(name string, body any, request bool) []string {
	var entries []string
	for kind, content := range d.follow(d.follow(body)["content"]) {
		entries = append(entries, name+" "+kind)
		entries = append(entries, d.schemaEntries(name+" body", d.follow(content)["schema"], request)...)
	}
	return entries
}

func (d *description) schemaEntries(name string, value any, request bool) []string {
	schema := d.follow(value)
	if schema == nil {
		return nil
	}
	entries := slices.Concat(
		d.schemaEntries(name+"[]", schema["items"], request),
		d.schemaEntries(name+".*", schema["additionalProperties"], request))
	for key, words := range map[string]string{"type": "", "const": "", "default": " default"} {
		if value, ok := schema[key]; ok {
			entries = append(entries, fmt.Sprintf("%s%s = %v", name, words, value))
		}
	}
	choices, _ := schema["enum"].([]any)
	for _, choice := range choices {
		entries = append(entries, fmt.Sprintf("%s may be %v", name, choice))
	}
	required, _ := schema["required"].([]any)
	for field, property := range d.follow(schema["properties"]) {
		entries = append(entries, d.schemaEntries(name+"."+field, property, request)...)
		switch always := slices.Contains(required, any(field)); {
		case request && !always:
			entries = append(entries, name+"."+field+" may be left out")
		case !request && always:
			entries = append(entries, name+"."+field+" is always there")
		}
	}
	return entries
}

// The test draws every type of message from a real socket. Package live keeps the fields that not every one has.
func TestKeptSocketMessages(t *testing.T) {
	s := newSite(t, PracticeClosed)
	shift, key := s.create(firstMeetOrder), s.script(siteKey)
	socket := s.script(shift.Seats[training.Dispatcher]).connect(shift.ID)
	await := func(kind string) {
		for m := socket.next(); m.Type != kind; m = socket.next() {
			if m.N > 30 {
				t.Fatalf("no %s message came", kind)
			}
		}
	}
	socket.send("code 52", "nonsense")
	key.branch(shift.ID, `{"seconds": 0}`)
	await("branched")
	key.post("/api/shifts/"+shift.ID+"/seats/revoke", `{"seat": "dispatcher"}`).want(http.StatusOK)
	await("revoked")

	var entries []string
	// The ack shows that the server took a command.
	heard := map[string]bool{"command": true}
	for messages := json.NewDecoder(strings.NewReader(socket.heard.String())); messages.More(); {
		var message map[string]any
		s.must(messages.Decode(&message))
		heard[fmt.Sprint(message["type"])] = true
		for field := range message {
			entries = append(entries, fmt.Sprintf("%s.%s", message["type"], field))
		}
	}
	kept.Check(t, "socket", entries)

	page, err := os.ReadFile("../docs/socket.md")
	s.must(err)
	var documented []string
	for _, row := range regexp.MustCompile("(?m)^\\| `(.+)` \\| (?:The server|You) \\|").FindAllStringSubmatch(string(page), -1) {
		documented = append(documented, strings.Split(row[1], "`, `")...)
	}
	slices.Sort(documented)
	if drawn := slices.Sorted(maps.Keys(heard)); !slices.Equal(drawn, documented) {
		t.Errorf("this test draws %q, and docs/socket.md lists %q", drawn, documented)
	}
}
