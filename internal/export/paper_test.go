package export

import (
	"bytes"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
)

func TestACaveatIsInEachFileOfTheDebrief(t *testing.T) {
	debrief := &review.Debrief{Caveat: "Par came later.", Grade: review.Grade{Verdict: review.Passed}}
	if file, err := indented(debrief); err != nil || !bytes.Contains(file, []byte(`"caveat": "Par came later."`)) {
		t.Errorf("the JSON is %s, with the error %v", file, err)
	}
	p := newPaper(&review.Shift{Setup: training.Setup{Scenario: &training.Scenario{}}}, "Debrief", portrait, "letter", time.Time{})
	p.pdf.SetCompression(false)
	p.debrief(debrief)
	want, _ := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().Bytes([]byte(debrief.Caveat))
	if file, err := p.bytes(); err != nil || !bytes.Contains(file, want) {
		t.Errorf("the PDF has no caveat, with the error %v", err)
	}
}
