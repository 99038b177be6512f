package newshift

import (
	"context"
	"testing"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/limit"
	"github.com/highball/highball/web/internal/webtest"
)

// shiftBook keeps the last shift that was stored.
type shiftBook struct {
	Store
	shift   *training.Shift
	trainee string
}

func (b *shiftBook) Create(_ context.Context, shift *training.Shift, trainee string) (string, error) {
	b.shift, b.trainee = shift, trainee
	return "new", nil
}

type builtinOnly struct{ Library }

func (builtinOnly) FindScenario(_ context.Context, id string, _ bool) (*training.Scenario, error) {
	return training.BuiltinScenario(id)
}

func TestAnOrderIsCheckedBeforeItIsStored(t *testing.T) {
	var book shiftBook
	maker := New(&book, nil, builtinOnly{}, limit.NewShifts)
	for phrase, order := range map[string]Order{
		"give either":           {},
		"lamps must be":         {Scenario: "first-meet", Lamps: "neon"},
		"no control characters": {Scenario: "first-meet", Trainee: "a\x1bb"},
	} {
		_, err := maker.Open(webtest.Post(t, ""), order)
		webtest.WantRefusal(t, err, refusal.Invalid, phrase)
	}
	if book.shift != nil {
		t.Fatal("a refused order was stored")
	}

	_, err := maker.Open(webtest.Post(t, ""), Order{Scenario: "first-meet", Seed: 7, Trainee: " Desk 1 ", Allow: (&AllowOrder{Why: true}).ForClass()})
	webtest.Must(t, err)
	if got := book.shift.Allowed(); book.trainee != "Desk 1" || book.shift.Setup().Seed != 7 || got != (training.Allowance{Why: true}) {
		t.Errorf("the shift is for %q, with seed %d and %+v", book.trainee, book.shift.Setup().Seed, got)
	}
}
