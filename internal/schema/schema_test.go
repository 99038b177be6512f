package schema_test

import (
	"bytes"
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"
	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/highball/highball/internal/schema"
	"github.com/highball/highball/internal/survey"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func document(t *testing.T, format string) any {
	t.Helper()
	text, err := schema.Of(format)
	must(t, err)
	var doc any
	must(t, json.Unmarshal(text, &doc))
	return doc
}

func validator(t *testing.T) func(text []byte) error {
	t.Helper()
	compiler := jsonschema.NewCompiler()
	for _, format := range []string{"territory", "scenario"} {
		must(t, compiler.AddResource(format, document(t, format)))
	}
	schemas := map[bool]*jsonschema.Schema{false: compiler.MustCompile("territory"), true: compiler.MustCompile("scenario")}
	return func(text []byte) error {
		converted, err := yaml.YAMLToJSON(text)
		must(t, err)
		value, err := jsonschema.UnmarshalJSON(bytes.NewReader(converted))
		must(t, err)
		return schemas[survey.IsScenario(text)].Validate(value)
	}
}

// eachFile visits the files with an extension in a folder of the repository, and below it.
func eachFile(t *testing.T, folder, extension string, visit func(name string, text []byte)) {
	t.Helper()
	root := os.DirFS("../..")
	must(t, fs.WalkDir(root, folder, func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != extension {
			return err
		}
		text, err := fs.ReadFile(root, name)
		visit(name, text)
		return err
	}))
}

func TestEveryBuiltInFileAndExampleFits(t *testing.T) {
	validate, held := validator(t), 0
	check := func(name string, text []byte) {
		if !regexp.MustCompile(`(?m)^(stations|territory):`).Match(text) {
			return
		}
		held++
		if err := validate(text); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
	eachFile(t, "field", ".yaml", check)
	eachFile(t, "training", ".yaml", check)
	eachFile(t, "docs", ".md", func(name string, text []byte) {
		for _, example := range regexp.MustCompile("(?s)```yaml\n(format:.*?)```").FindAllSubmatch(text, -1) {
			check(name, example[1])
		}
	})
	if held < 20 {
		t.Errorf("only %d files were found", held)
	}
}

func TestMistakesDoNotFit(t *testing.T) {
	const good = "format: 1\nid: a\nname: A\nrailroad: frisco\nlimits: {passenger: 50, freight: 40}\n" +
		"stations: [{name: A, milepost: 0}, {name: B, milepost: 5, sidings: {feet: 5000, levers: [3, 5]}}, {name: C, milepost: 9}]"
	validate := validator(t)
	must(t, validate([]byte(good)))
	for old, bad := range map[string]string{"feet": "foot", "5000": "50", "frisco": "katy", "[3, 5]": "[4, 5]", ", milepost: 9": ""} {
		if validate([]byte(strings.Replace(good, old, bad, 1))) == nil {
			t.Errorf("%q passed in place of %q", bad, old)
		}
	}
}

func set(keys []string) string { return strings.Join(slices.Sorted(slices.Values(keys)), ", ") }

// objects notes the keys of each object that a schema describes.
func objects(node any, found map[string]bool) {
	switch n := node.(type) {
	case []any:
		for _, item := range n {
			objects(item, found)
		}
	case map[string]any:
		if properties, ok := n["properties"].(map[string]any); ok {
			found[set(slices.Collect(maps.Keys(properties)))] = true
		}
		objects(slices.Collect(maps.Values(n)), found)
	}
}

// keysTaken returns the arguments of each call of Keys in a function. A parser takes no key that is not among them.
func keysTaken(function *ast.FuncDecl) [][]string {
	var calls [][]string
	ast.Inspect(function, func(node ast.Node) bool {
		call, ok := node.(*ast.CallExpr)
		if !ok {
			return true
		}
		method, ok := call.Fun.(*ast.SelectorExpr)
		if !ok || method.Sel.Name != "Keys" {
			return true
		}
		if from, ok := method.X.(*ast.Ident); ok && from.Name == "maps" {
			return true
		}
		var keys []string
		for _, arg := range call.Args {
			if literal, ok := arg.(*ast.BasicLit); ok {
				keys = append(keys, strings.Trim(literal.Value, `"`))
			} else if name, ok := arg.(*ast.Ident); ok && name.Name == "classes" {
				keys = append(keys, "freight", "passenger", "local", "light")
			} else {
				keys = append(keys, "(a key that is not written out)")
			}
		}
		calls = append(calls, keys)
		return true
	})
	return calls
}

func TestTheSchemasHaveTheParsersKeys(t *testing.T) {
	// These read a railroad's practice and the glossary, which users do not write.
	otherFormats := regexp.MustCompile(`practice_file\.go|glossary\.go| read\w*Practice$| readHandwork$|_test\.go`)
	for format, folder := range map[string]string{"territory": "field/territory", "scenario": "training"} {
		described, taken := map[string]bool{}, map[string]bool{}
		objects(document(t, format), described)
		eachFile(t, folder, ".go", func(name string, text []byte) {
			file, err := parser.ParseFile(token.NewFileSet(), name, text, parser.SkipObjectResolution)
			must(t, err)
			for _, declaration := range file.Decls {
				function, ok := declaration.(*ast.FuncDecl)
				if !ok || otherFormats.MatchString(name+" "+function.Name.Name) {
					continue
				}
				for _, keys := range keysTaken(function) {
					if taken[set(keys)] = true; !described[set(keys)] {
						t.Errorf("%s takes %s; no object in %s.schema.json has just those", name, set(keys), format)
					}
				}
			}
		})
		for keys := range described {
			if !taken[keys] {
				t.Errorf("%s.schema.json has an object of %s, which the parser does not take", format, keys)
			}
		}
	}
}
