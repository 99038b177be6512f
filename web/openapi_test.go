package web

import (
	"bytes"
	"errors"
	"fmt"
	"mime"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/go-chi/chi/v5"
	"github.com/goccy/go-yaml"
	"github.com/santhosh-tekuri/jsonschema/v6"
)

// description is the OpenAPI file, made strict: an object may have only the fields that it lists.
type description struct {
	tree any

	mu       sync.Mutex
	compiler *jsonschema.Compiler
}

var described = sync.OnceValues(func() (*description, error) {
	text, err := yaml.YAMLToJSON(openAPI)
	if err != nil {
		return nil, err
	}
	d := &description{compiler: jsonschema.NewCompiler()}
	if d.tree, err = jsonschema.UnmarshalJSON(bytes.NewReader(text)); err != nil {
		return nil, err
	}
	closeObjects(d.tree)
	return d, d.compiler.AddResource("urn:openapi", d.tree)
})

func closeObjects(tree any) {
	node, _ := tree.(map[string]any)
	for _, child := range node {
		closeObjects(child)
	}
	if node["properties"] != nil {
		node["additionalProperties"] = false
	}
}

func (d *description) at(keys ...string) map[string]any {
	node, _ := d.tree.(map[string]any)
	for _, key := range keys {
		node, _ = node[key].(map[string]any)
	}
	return node
}

// check holds a body against the request body or the response that some keys lead to.
func (d *description) check(kind, body string, keys ...string) error {
	keys = append(keys, "content", kind)
	if d.at(keys...) == nil {
		return fmt.Errorf("it has no %q", keys)
	}
	if kind != "application/json" {
		return nil
	}
	pointer := "urn:openapi#"
	for _, key := range keys {
		pointer += "/" + url.PathEscape(strings.ReplaceAll(key, "/", "~1"))
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	schema, err := d.compiler.Compile(pointer + "/schema")
	if err != nil {
		return err
	}
	value, err := jsonschema.UnmarshalJSON(strings.NewReader(body))
	if err != nil {
		return err
	}
	return schema.Validate(value)
}

// checkDescribed is called for every request of every test. A body that the server took must be one that is described.
func (s *site) checkDescribed(request *http.Request, sent string, got answer) {
	s.t.Helper()
	route := s.app.router.Find(chi.NewRouteContext(), request.Method, request.URL.EscapedPath())
	if _, timed := s.t.(*testing.B); timed || !isForPrograms(route) || got.header.Get("Content-Encoding") != "" {
		return
	}
	d, err := described()
	s.must(err)
	kind, _, _ := mime.ParseMediaType(got.header.Get("Content-Type"))
	if method := strings.ToLower(request.Method); got.status >= http.StatusBadRequest {
		err = d.check(kind, got.body, "components", "responses", "Refusal")
	} else if err = d.check(kind, got.body, "paths", route, method, "responses", fmt.Sprint(got.status)); sent != "" {
		err = errors.Join(err, d.check("application/json", sent, "paths", route, method, "requestBody"))
	}
	if err != nil {
		s.t.Errorf("%s is not as openapi.yaml describes it: %v", got.asked, err)
	}
}

func TestOpenAPIHasEveryRouteAndNoOther(t *testing.T) {
	s := newSite(t, PracticeClosed)
	s.script("").get("/api/openapi.yaml").want(http.StatusOK, string(openAPI))
	d, err := described()
	s.must(err)

	var routed, listed []string
	s.must(chi.Walk(s.app.router, func(method, route string, _ http.Handler, _ ...func(http.Handler) http.Handler) error {
		if isForPrograms(route) {
			routed = append(routed, strings.ToLower(method)+" "+route)
		}
		return nil
	}))
	for path := range d.at("paths") {
		for method := range d.at("paths", path) {
			if method == "parameters" {
				continue
			}
			listed = append(listed, method+" "+path)
			_, open := d.at("paths", path, method)["security"]
			if got := s.script("").request(strings.ToUpper(method), path, ""); open == (got.status == http.StatusUnauthorized) {
				t.Errorf("with no credential, %s gave %d", got.asked, got.status)
			}
		}
	}
	slices.Sort(routed)
	if slices.Sort(listed); !slices.Equal(listed, routed) {
		t.Errorf("the file has\n%s\nand the router\n%s", strings.Join(listed, "\n"), strings.Join(routed, "\n"))
	}
}

func TestAnAnswerThatIsNotDescribedIsNoticed(t *testing.T) {
	d, err := described()
	if err != nil {
		t.Fatal(err)
	}
	for body, right := range map[string]bool{`{"seq": 1}`: true, `{}`: false, `{"seq": "1"}`: false, `{"seq": 1, "more": 1}`: false} {
		if err := d.check("application/json", body, "paths", "/api/shifts/{id}/commands", "post", "responses", "200"); (err == nil) != right {
			t.Errorf("%s gave %v", body, err)
		}
	}
}
