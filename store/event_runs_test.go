package store

import (
	"slices"
	"testing"

	"github.com/highball/highball/training"
)

var sampleRun = []training.Event{
	{Seq: 7, At: 90_000, Kind: training.EventTalk, Subject: "Zoë", Value: "a\x00b\xff"},
	{Seq: 8, At: 90_000, Kind: training.EventPosition, Subject: "23", Place: 10_560_000, Speed: 79},
	{Seq: 9, At: 89_999, Kind: training.EventTalk, Subject: "23", Value: "Zoë", Place: -500},
}

func TestARunThatIsCutShortOrHasAGapIsRefused(t *testing.T) {
	run, err := packRun(sampleRun)
	must(t, err)
	if got, err := unpackRun(nil, run, 9); err != nil || !slices.Equal(got, sampleRun) {
		t.Errorf("the run came back as %v, %v", got, err)
	}
	for n := range run {
		if got, err := unpackRun(nil, run[:n], 9); err == nil {
			t.Errorf("its first %d bytes were read as %v", n, got)
		}
	}
	if _, err := packRun([]training.Event{sampleRun[0], sampleRun[2]}); err == nil {
		t.Error("a run with a gap was packed")
	}
}

func FuzzRun(f *testing.F) {
	run, _ := packRun(sampleRun)
	f.Add(run)
	f.Fuzz(func(t *testing.T, run []byte) {
		events, err := unpackRun(nil, run, 1000)
		if err != nil {
			return
		}
		run, err = packRun(events)
		must(t, err)
		if again, err := unpackRun(nil, run, 1000); err != nil || !slices.Equal(again, events) {
			t.Errorf("%v came back as %v, %v", events, again, err)
		}
	})
}
