package stored_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/internal/kept"
	"github.com/highball/highball/internal/stored"
	"github.com/highball/highball/internal/stored/debriefform"
	"github.com/highball/highball/internal/stored/fieldform"
	"github.com/highball/highball/internal/stored/panelform"
	"github.com/highball/highball/internal/stored/planform"
	"github.com/highball/highball/internal/stored/shiftform"
)

// Each format has a list of its own, so a field can go or change only with a new step. The old list is then deleted.
func TestKeptForms(t *testing.T) {
	keep(t, "field", fieldform.Format)
	keep(t, "panel", panelform.Format)
	keep(t, "shift", shiftform.Format)
	keep(t, "inputs", shiftform.InputsFormat)
	keep(t, "plan", planform.Format)
	keep(t, "debrief", debriefform.Format)
	keep(t, "par", debriefform.ParFormat)
}

func keep[F any](t *testing.T, name string, format stored.Format[F]) {
	t.Helper()
	fields := slices.DeleteFunc(kept.JSON(name, reflect.TypeFor[F]()), func(entry string) bool { return !strings.Contains(entry, " = ") })
	kept.Check(t, fmt.Sprintf("%s-%d", name, format.Number()), fields)
}
