// Package fieldform is the stored form of the field.
// A number is followed by the name of the live type that says what it means.
package fieldform

import (
	"github.com/highball/highball/internal/stored"
)

// Format writes and reads the form.
var Format = stored.Format[Field]{Name: "the saved field"}

// Field is the railroad between two steps.
type Field struct {
	Format int `stored:"-"`

	Plant *interlockingState
	Line  *codelineState
	Fleet *trainState
	Rest  *fieldState
}
