package live

import (
	"errors"
	"testing"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
)

func TestAFailedSaveTellsOnlyOfTheDisk(t *testing.T) {
	for cause, want := range map[error]string{
		errDisk:                               ErrNotSaved.Error(),
		&store.DiskError{Cause: "it is full"}: ErrNotSaved.Error() + ": it is full",
	} {
		err := saveError{errors.Join(ErrNotSaved, cause)}
		refused, ok := errors.AsType[*refusal.Error](err)
		if !ok || *refused != (refusal.Error{Code: refusal.Unavailable, Message: want}) || Sentence(err) != want {
			t.Errorf("%T gave %+v, want %q", cause, refused, want)
		}
		if !errors.Is(err, ErrNotSaved) || !errors.Is(err, cause) {
			t.Errorf("%T was lost", cause)
		}
	}
}
