package refusal

import (
	"errors"
	"fmt"
	"testing"
)

func TestOrInvalidKeepsACodeThatIsThere(t *testing.T) {
	if err := OrInvalid(nil); err != nil {
		t.Errorf("no error became %v", err)
	}
	for err, want := range map[error]Error{
		errors.New("100% wrong"):                       {Invalid, "100% wrong"},
		Forbiddenf("not at desk %d", 2):                {Forbidden, "not at desk 2"},
		fmt.Errorf("cue: %w", New(NotFound, "no cue")): {NotFound, "no cue"},
	} {
		if got, refused := errors.AsType[*Error](OrInvalid(err)); !refused || *got != want {
			t.Errorf("%v became %v, want %v", err, got, want)
		}
	}
}
