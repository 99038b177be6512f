package version_test

import (
	"crypto/sha256"
	"fmt"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/version"
)

func TestTheCompilerChangesOnlyWithItsVersion(t *testing.T) {
	today := digests{"Compiler", version.Compiler, map[string]string{}}
	for name, source := range sources(t) {
		line, err := territory.Compile(territory.Source{Territory: source.Territory, Practice: source.Practice})
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		today.cases[name] = fmt.Sprintf("%.8x", sha256.Sum256([]byte(line.Kept().Plan)))
	}
	today.check(t)
}
