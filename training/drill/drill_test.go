package drill

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
)

func TestDrills(t *testing.T) {
	names, err := filepath.Glob("testdata/*.drill")
	if err != nil || len(names) == 0 {
		t.Fatalf("no drills: %v", err)
	}
	deeper, _ := filepath.Glob("testdata/*/*.drill") // The pattern is good.
	for _, name := range append(names, deeper...) {
		t.Run(filepath.Base(name), func(t *testing.T) {
			text, err := os.ReadFile(name)
			if err == nil {
				err = Run(name, text, beside(name))
			}
			if err != nil {
				t.Error(err)
			}
		})
	}
}

// beside finds a built-in territory, or a file in the drill's folder.
func beside(drill string) func(string) (*territory.Territory, error) {
	return func(ref string) (*territory.Territory, error) {
		if text, err := fs.ReadFile(os.DirFS(filepath.Dir(drill)), ref); err == nil {
			return territory.Parse(ref, text)
		}
		return territory.Builtin(ref)
	}
}

func TestEveryKindOfFailureHasADrill(t *testing.T) {
	for _, kind := range field.Failures() {
		text, err := os.ReadFile("testdata/failures/" + kind.ID + ".drill")
		if err != nil || !strings.Contains(string(text), "\nfail "+kind.ID) {
			t.Errorf("no drill fails %s: %v", kind.ID, err)
		}
	}
}

func TestAFailedLineSaysWhereAndWhy(t *testing.T) {
	for lines, want := range map[string]string{
		"wait 90s\nexpect switch 51 reverse":   `x.drill:3: at 08:01:30 (1 min 30 s in), expected "switch 51 reverse", but switch 51 was normal`,
		"until signal 52R proceed within 1m":   `within 1 min, but 52R showed stop`,
		"switch 51 R\nkeep panel dark for 10s": "these were lit: Goodwin.W/transit",
		"refuse code 52":                       "but it was accepted",
		"code 999":                             `no control point "999"`,
		"keep panel dark":                      "keep FACT for DURATION",
		"wait soon":                            "not a duration",
		"expect weather fine":                  "is not a fact",

		// An unknown name or value is an error even under "not".
		"expect not switch 51 sideways":  `"sideways" cannot follow`,
		"expect not aspect 52R purple":   `no aspect "purple"`,
		"expect not lights 52R red/blue": `"blue"`,
		"expect not signal 99Q stop":     `no signal "99Q"`,
		"expect not train Z moving":      `no train "Z"`,
		"expect not lamp 2 normal lit":   "has no normal lamp",
		"expect not track Gage.x clear":  `no track "Gage.x"`,
	} {
		err := Run("x.drill", []byte("territory waynoka-canadian\n"+lines), territory.Builtin)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %q", lines, err, want)
		}
	}
	for _, text := range []string{"", "# nothing", "code 52", "territory nowhere"} {
		if err := Run("x.drill", []byte(text), territory.Builtin); err == nil || !strings.HasPrefix(err.Error(), "x.drill:1: ") {
			t.Errorf("%q gave %v", text, err)
		}
	}
}
